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

/** Removes the temporary files that killed runs have left beside the files of `plan` and of the ledger. */
export function removeLeftovers(plan: ChangeSet, locations: readonly Location[], system: System): void {
  const { installations } = readLedger(system);
  const loaders = [...locations.map(({ file }) => file), ...installations.flatMap(({ files }) => files)];
  const others = [
    ...plan.changes.map(({ path }) => path),
    ...installations.flatMap(({ startupFiles }) => startupFiles),
  ];
  const leftovers = (prefix: string): string[] =>
    numbersAfter(prefix).flatMap((pid) => (isRunning(pid) ? [] : prefix + pid));
  for (const path of new Set([...loaders, ...others, ledgerFile(system)])) {
    try {
      // What a forced uninstall was about to remove may be the only copy of a file of the user's.
      const removed = leftovers(removedPrefix(path)).filter(
        (file) => !loaders.includes(path) || occupantOf(file)?.isOurs,
      );
      for (const file of [...leftovers(temporaryPrefix(realFile(path))), ...removed]) rmSync(file);
    } catch (error) {
      debug('a temporary file stays', error);
    }
  }
}
