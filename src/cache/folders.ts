import { accessSync, constants, existsSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Shell } from '../spec/types.js';
import { debug } from '../system/debug.js';
import { causeOf } from '../system/errors.js';
import { namesIn, nearestEntry, removeIfEmpty } from '../system/files.js';
import type { System } from '../system/folders.js';
import { cacheFolder } from '../system/folders.js';
import type { Copy } from './watch.js';
import { belongsTo, readWatch } from './watch.js';

// The cache's layout: a folder `tabwright/<program>/`, in which each entry's name begins with the name of a shell.

/** The name of a table's folder ends with this many characters of the executable's path. */
const KEY_LENGTH = 80;
/** In milliseconds. A folder that has had no table for this long is left over from a request that failed. */
const ABANDONED_AFTER = 24 * 60 * 60 * 1000;

export function programFolder(name: string, shell: Shell, system: System): string {
  return join(cacheFolder(system, shell), 'tabwright', name);
}

function entriesIn(folder: string, prefix = ''): string[] {
  return namesIn(folder)
    .filter((name) => name.startsWith(prefix))
    .map((name) => join(folder, name));
}

/** Only a table's folder has a `%`, which stands for a slash of the executable's path. */
const isTableFolder = (path: string): boolean => basename(path).includes('%');

/** The end of a path, as a part of a file's name. */
export function pathKey(path: string): string {
  return [...path.replace(/[/\\:]/g, '%')].slice(-KEY_LENGTH).join('');
}

/** The folder in which a loader looks for this copy's table: the one that already holds it, or the first unused one. */
export function tableFolder(name: string, shell: Shell, copy: Copy, system: System): string {
  const { executable, project = '' } = copy;
  const parent = programFolder(name, shell, system);
  const key = pathKey(project + executable);
  const usual = join(parent, shell + key);
  const others = entriesIn(parent, shell).filter((folder) => folder.endsWith(`%${basename(executable)}`));
  const holdsIt = (folder: string): boolean => {
    const watch = readWatch(folder);
    return watch !== undefined && belongsTo(watch, copy);
  };
  // Two long paths that end alike have the same key.
  let free = usual;
  for (let number = 2; existsSync(join(free, 'watch')); number++) free = join(parent, `${shell}${number}${key}`);
  return [usual, ...others].find(holdsIt) ?? free;
}

/** Removes cache paths. Errors are only logged, so that no install or TAB fails; `cacheProblems` reports them. */
export function removeEach(paths: readonly string[], isUnwanted: (path: string) => boolean = () => true): void {
  for (const path of paths) {
    try {
      if (isUnwanted(path)) rmSync(path, { recursive: true, force: true });
    } catch (error) {
      debug('a part of the cache stays', error);
    }
  }
}

function isOrphan(folder: string): boolean {
  const watch = readWatch(folder);
  if (watch) return [watch.realExecutable, watch.binFolder, watch.project].some((path) => path && !existsSync(path));
  return !existsSync(join(folder, 'table')) && Date.now() - statSync(folder).mtimeMs > ABANDONED_AFTER;
}

/** Removes the tables, of every program, whose executable or project has been deleted. */
export function removeOrphans(shell: Shell, system: System): void {
  const programs = entriesIn(programFolder('', shell, system));
  removeEach(programs.flatMap((program) => entriesIn(program)).filter(isTableFolder), isOrphan);
}

export function removeCache(name: string, shell: Shell, system: System): void {
  // On Windows, older releases kept every shell's files where PowerShell does.
  for (const parent of [programFolder(name, shell, system), programFolder(name, 'powershell', system)]) {
    removeEach(entriesIn(parent, shell));
    removeIfEmpty(parent);
    removeIfEmpty(dirname(parent));
  }
}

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
  const parent = programFolder(name, shell, system);
  const fault = [parent, ...entriesIn(parent, shell).filter(isTableFolder)].map(faultOf).find(Boolean);
  return fault ? [`Tables cannot be cached, because ${fault}, or set XDG_CACHE_HOME.`] : [];
}
