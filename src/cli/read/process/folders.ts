import { mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';
import { debug } from '../../../system/debug.js';
import { canWrite } from '../../../system/files.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const pending = new Set<() => void>();

function tidyAll(): void {
  for (const tidy of [...pending].reverse()) tidy();
  pending.clear();
}

function onSignal(signal: NodeJS.Signals): void {
  tidyAll();
  listen('off');
  // Windows cannot raise a signal; 130 is what shells report after Ctrl-C.
  if (process.platform === 'win32') process.exit(130);
  process.kill(process.pid, signal);
}

function listen(verb: 'on' | 'off'): void {
  process[verb]('exit', tidyAll);
  for (const signal of SIGNALS) process[verb](signal, onSignal);
}

/** Runs `tidy` after `work`, or on an earlier exit or signal. A child in its own process group gets no Ctrl-C. */
export async function withTidying<T>(tidy: () => void, work: () => Promise<T>): Promise<T> {
  if (pending.size === 0) listen('on');
  pending.add(tidy);
  try {
    return await work();
  } finally {
    pending.delete(tidy);
    if (pending.size === 0) listen('off');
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
  return withTidying(remove, () => work(folder));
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
