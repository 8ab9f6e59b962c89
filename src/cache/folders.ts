import { existsSync, readdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Shell } from '../complete/shells.js';
import { removeIfEmpty } from '../system/files.js';
import { cacheFolder, type System } from '../system/folders.js';
import { isWatchOf, type Origin, readWatch } from './watch.js';

/** A folder's name ends with this much of the executable's path. */
const KEY_LENGTH = 80;

function programFolder(name: string, shell: Shell, system: System): string {
  return join(cacheFolder(system, shell), 'tabwright', name);
}

function foldersOf(shell: Shell, parent: string): string[] {
  const entries = existsSync(parent) ? readdirSync(parent) : [];
  return entries.filter((entry) => entry.startsWith(shell)).map((entry) => join(parent, entry));
}

/** Where a loader looks for the executable's table: under this spelling of its path, or under another. */
export function tableFolder(name: string, shell: Shell, origin: Origin, system: System): string {
  const { executable, project = '' } = origin;
  const parent = programFolder(name, shell, system);
  const key = [...(project + executable).replace(/[/\\:]/g, '%')].slice(-KEY_LENGTH).join('');
  const own = join(parent, shell + key);
  const others = foldersOf(shell, parent).filter((folder) => folder.endsWith(`%${basename(executable)}`));
  const holdsIt = (folder: string): boolean => {
    const watch = readWatch(folder);
    return watch !== undefined && isWatchOf(watch, origin);
  };
  // Two long paths that end alike have the same key.
  let free = own;
  for (let number = 2; existsSync(join(free, 'watch')); number++) free = join(parent, `${shell}${number}${key}`);
  return [own, ...others].find(holdsIt) ?? free;
}

/** Removes what a new table in `folder` outdates: cached values, and the tables of executables that are gone. */
export function removeOutdated(folder: string, shell: Shell): void {
  for (const other of foldersOf(shell, dirname(folder))) {
    const executable = readWatch(other)?.realExecutable;
    const isOutdated = executable ? !existsSync(executable) : basename(other) === `${shell}-values`;
    if (isOutdated && other !== folder) rmSync(other, { recursive: true, force: true });
  }
}

export function removeCache(name: string, shell: Shell, system: System): void {
  // Format 1 on Windows, and the relay for Nushell and Elvish, kept things where PowerShell does.
  for (const parent of [programFolder(name, shell, system), programFolder(name, 'powershell', system)]) {
    for (const folder of foldersOf(shell, parent)) rmSync(folder, { recursive: true, force: true });
    removeIfEmpty(parent);
    removeIfEmpty(dirname(parent));
  }
}
