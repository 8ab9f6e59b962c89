import { accessSync, constants, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Shell } from '../complete/shells.js';
import { causeOf, namesIn, nearestEntry } from '../system/files.js';
import { cacheFolder, type System } from '../system/folders.js';
import { removeCache } from './folders.js';

/** Why files cannot be kept in `folder`, which need not exist yet. */
function faultOf(folder: string): string | undefined {
  const entry = nearestEntry(folder);
  try {
    if (!statSync(entry).isDirectory()) return `${entry} is not a folder. Move it away`;
    accessSync(entry, constants.W_OK | constants.X_OK);
    return undefined;
  } catch (error) {
    return `${entry} is not a folder that you can write to: ${causeOf(error)}. Make it one`;
  }
}

/** A sentence for the user if the program's tables cannot be cached, without which a loader completes nothing. */
export function cacheProblems(name: string, shell: Shell, system: System): string[] {
  const own = join(cacheFolder(system, shell), 'tabwright', name);
  // A table's folder is named after the shell and the executable's path, with % for each slash.
  const tables = namesIn(own).filter((entry) => entry.startsWith(shell) && entry.includes('%'));
  const fault = [own, ...tables.map((entry) => join(own, entry))].map(faultOf).find(Boolean);
  return fault ? [`Tables cannot be cached, because ${fault}, or set XDG_CACHE_HOME.`] : [];
}

/** Removes the program's cache as far as that is possible. */
export function dropCache(name: string, shell: Shell, system: System): void {
  try {
    removeCache(name, shell, system);
  } catch {
    // The user's files have been changed by now, so an unusable cache must not turn that into a failure.
  }
}
