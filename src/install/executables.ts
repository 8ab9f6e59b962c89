import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { System } from './system.js';

const SHELL_TIME_LIMIT = 20_000;

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return statSync(file).isFile();
  } catch {
    return false;
  }
}

/** The executables of that name in `folders`; by default those of PATH. */
export function findExecutables(name: string, { env }: Pick<System, 'env'>, folders?: readonly string[]): string[] {
  const endings = process.platform === 'win32' ? ['.exe', '.cmd', '.bat'] : [''];
  return (folders ?? (env.PATH ?? env.Path ?? '').split(delimiter).filter(Boolean))
    .flatMap((folder) => endings.map((ending) => join(folder, name + ending)))
    .filter(isExecutable);
}

/** A shell's answer: what it prints inside `<tabwright>` tags, whatever its start-up files print. */
export function askShell(executable: string, args: readonly string[], system: System): string | undefined {
  const [file] = findExecutables(executable, system);
  if (!file) return undefined;
  // In a session of its own, an interactive shell cannot take over the user's terminal.
  const options = { detached: process.platform !== 'win32', killSignal: 'SIGKILL', timeout: SHELL_TIME_LIMIT } as const;
  const { stdout } = spawnSync(file, args, { ...options, env: system.env, stdio: ['ignore', 'pipe', 'ignore'] });
  return /<tabwright>(.*)<\/tabwright>/s.exec(String(stdout))?.[1];
}
