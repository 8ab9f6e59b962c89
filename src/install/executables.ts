import { spawnSync } from 'node:child_process';
import { accessSync, constants, lstatSync, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { System } from './system.js';

const SHELL_TIME_LIMIT = 20_000;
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

function pathFolders(env: System['env']): string[] {
  if (process.platform !== 'win32') return (env.PATH ?? '').split(delimiter);
  // Windows ignores the case of a variable's name, and quotes around a folder.
  const path = env.PATH ?? Object.entries(env).find(([name]) => /^path$/i.test(name))?.[1];
  return (path ?? '').replaceAll('"', '').split(delimiter);
}

/** The executables of that name in `folders`; by default those of PATH. */
export function findExecutables(name: string, { env }: Pick<System, 'env'>, folders?: readonly string[]): string[] {
  const isWhole = process.platform !== 'win32' || WINDOWS_ENDINGS.some((ending) => name.toLowerCase().endsWith(ending));
  return (folders ?? pathFolders(env).filter(Boolean))
    .flatMap((folder) => (isWhole ? [''] : WINDOWS_ENDINGS).map((ending) => join(folder, name + ending)))
    .filter(isExecutable);
}

/**
 * What one PowerShell sets for its children misleads another: with the module path of version 7, 5.1 cannot load its
 * own commands, and the policy given to this session is not that of a new one.
 */
const POWERSHELL_SESSION = /^(PSModulePath|PSExecutionPolicyPreference)$/i;
/** Node cannot start a script by itself, and the bash.exe of Windows opens another system, WSL. */
const NOT_A_SHELL = /\.(cmd|bat|ps1)$|\\(System32|WindowsApps)\\bash\.exe$/i;

/** A shell's answer: what it prints inside `<tabwright>` tags, whatever its start-up files print. */
export function askShell(executable: string, args: readonly string[], system: System): string | undefined {
  const file = findExecutables(executable, system).find((found) => !NOT_A_SHELL.test(found));
  if (!file) return undefined;
  const env = Object.fromEntries(Object.entries(system.env).filter(([name]) => !POWERSHELL_SESSION.test(name)));
  // In a session of its own, an interactive shell cannot take over the user's terminal.
  const options = { detached: process.platform !== 'win32', killSignal: 'SIGKILL', timeout: SHELL_TIME_LIMIT } as const;
  const { stdout } = spawnSync(file, args, { ...options, env, stdio: ['ignore', 'pipe', 'ignore'] });
  return /<tabwright>(.*)<\/tabwright>/s.exec(String(stdout))?.[1];
}
