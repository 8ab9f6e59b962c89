import { rmSync } from 'node:fs';
import { debug } from '../../system/debug.js';
import { numbersAfter, realFile, temporaryPrefix } from '../../system/files.js';
import type { System } from '../../system/folders.js';
import { ledgerFile, readLedger } from '../ledger.js';
import type { Location } from '../shells/location.js';
import { removedPrefix } from './apply.js';
import type { ChangeSet } from './change-set.js';
import { occupantOf } from './completion-file.js';
import { isRunning } from './lock.js';

/** In a container, the killed run may have had the number that this process has. */
const leftovers = (prefix: string): string[] =>
  numbersAfter(prefix).flatMap((pid) => (pid !== process.pid && isRunning(pid) ? [] : prefix + pid));

/** Removes what killed runs have left beside `path`. `mayGo` decides for a file that such a run was removing. */
export function removeTemporaryFiles(path: string, mayGo: (file: string) => boolean = () => true): void {
  try {
    for (const file of [...leftovers(temporaryPrefix(realFile(path))), ...leftovers(removedPrefix(path)).filter(mayGo)])
      rmSync(file);
  } catch (error) {
    debug('a temporary file stays', error);
  }
}

/** Removes the temporary files that killed runs have left beside the files of `plan` and of the ledger. */
export function removeLeftovers(plan: ChangeSet, locations: readonly Location[], system: System): void {
  const { installations } = readLedger(system);
  const loaders = [...locations.map(({ file }) => file), ...installations.flatMap(({ files }) => files)];
  const others = [
    ...plan.changes.map(({ path }) => path),
    ...installations.flatMap(({ startupFiles }) => startupFiles),
  ];
  // What a forced uninstall was about to remove may be the only copy of a file of the user's.
  for (const path of new Set([...loaders, ...others, ledgerFile(system)]))
    removeTemporaryFiles(path, (file) => !loaders.includes(path) || Boolean(occupantOf(file)?.isOurs));
}
