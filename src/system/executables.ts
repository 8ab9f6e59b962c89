import { accessSync, constants, existsSync, lstatSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import type { Shell } from '../spec/types.js';
import type { System } from './folders.js';

const WINDOWS_ENDINGS = ['.exe', '.com', '.cmd', '.bat', '.ps1'];

function isExecutable(file: string): boolean {
  try {
    // The Microsoft Store's aliases on PATH, such as pwsh.exe, can be run, but `stat` cannot follow them.
    if (process.platform === 'win32') return !lstatSync(file).isDirectory();
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

export function pathFolders(env: NodeJS.ProcessEnv): string[] {
  if (process.platform !== 'win32') return (env.PATH ?? '').split(delimiter);
  // Windows ignores the case of a variable's name, and quotes around a folder.
  const path = env.PATH ?? Object.entries(env).find(([name]) => /^path$/i.test(name))?.[1];
  return (path ?? '').replaceAll('"', '').split(delimiter);
}

/** The executables called `name` in `folders`, which default to the folders on PATH. */
export function findExecutables(
  name: string,
  { env }: { readonly env: NodeJS.ProcessEnv },
  folders?: readonly string[],
): string[] {
  const isWhole = process.platform !== 'win32' || WINDOWS_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));
  return (folders ?? pathFolders(env).filter(Boolean))
    .flatMap((folder) => (isWhole ? [''] : WINDOWS_ENDINGS).map((ending) => join(folder, name + ending)))
    .filter(isExecutable);
}

/** The executable that `shell` runs for `name`. On Windows, npm puts a shim for Git Bash beside the others. */
export function findOnPath(name: string, shell: Shell, system: System): string | undefined {
  const [found] = findExecutables(name, system);
  const withoutEnding = found && join(dirname(found), name);
  return shell !== 'powershell' && withoutEnding && existsSync(withoutEnding) ? withoutEnding : found;
}

/** Whether the command is on the user's own PATH. What npx or another launcher adds to PATH is gone when it ends. */
export function isAlwaysOnPath(name: string, system: System): boolean {
  const isLaunched = Boolean(system.env.npm_config_user_agent);
  const isAdded = (file: string): boolean =>
    /[/\\](_npx|dlx)[/\\]/.test(file) || (isLaunched && file.includes(join('node_modules', '.bin')));
  return findExecutables(name, system).some((file) => !isAdded(file));
}
