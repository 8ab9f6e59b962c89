import { mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { onExit } from 'signal-exit';
import { debug } from '../../../system/debug.js';
import { canWrite } from '../../../system/files.js';

/**
 * Runs `tidy` after `work`, or when an exit or a signal cuts that short. A child in its own process group gets no Ctrl-C.
 * `alwaysLast` is for a folder, which such a child may still be writing to.
 */
export async function withTidying<T>(tidy: () => void, work: () => Promise<T>, alwaysLast = false): Promise<T> {
  const forget = onExit(tidy, { alwaysLast });
  try {
    return await work();
  } finally {
    forget();
    tidy();
  }
}

export function withTemporaryFolder<T>(work: (folder: string) => Promise<T>, parent: string = tmpdir()): Promise<T> {
  const folder = realpathSync(mkdtempSync(join(parent, '.tabwright-')));
  const remove = (): void => {
    try {
      rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
    } catch (error) {
      debug('a temporary folder stays', error);
    }
  };
  return withTidying(remove, () => work(folder), true);
}

function isPrivate(folder: string | undefined): folder is string {
  return folder !== undefined && canWrite(folder) && (statSync(folder).mode & 0o002) === 0;
}

/**
 * Runs `work` in an empty folder, under a parent that is not world-writable if there is one. Programs also load code
 * and settings from parent folders, and anyone can write to /tmp/node_modules.
 */
export function withNeutralFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const parents = process.platform === 'win32' ? [] : [tmpdir(), process.env.XDG_RUNTIME_DIR, homedir()];
  return withTemporaryFolder(work, parents.find(isPrivate));
}
