import { accessSync, constants, lstatSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

type Environment = Readonly<Record<string, string | undefined>>;

const WINDOWS_ENDINGS = ['.exe', '.com', '.cmd', '.bat', '.ps1'];

function isExecutable(file: string): boolean {
  try {
    // What the Microsoft Store puts on PATH, such as its pwsh.exe, can be started but not followed.
    if (process.platform === 'win32') return !lstatSync(file).isDirectory();
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

function pathFolders(env: Environment): string[] {
  if (process.platform !== 'win32') return (env.PATH ?? '').split(delimiter);
  // Windows ignores the case of a variable's name, and quotes around a folder.
  const path = env.PATH ?? Object.entries(env).find(([name]) => /^path$/i.test(name))?.[1];
  return (path ?? '').replaceAll('"', '').split(delimiter);
}

/** The executables of that name in `folders`; by default those of PATH. */
export function findExecutables(
  name: string,
  { env }: { readonly env: Environment },
  folders?: readonly string[],
): string[] {
  const isWhole = process.platform !== 'win32' || WINDOWS_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));
  return (folders ?? pathFolders(env).filter(Boolean))
    .flatMap((folder) => (isWhole ? [''] : WINDOWS_ENDINGS).map((ending) => join(folder, name + ending)))
    .filter(isExecutable);
}
