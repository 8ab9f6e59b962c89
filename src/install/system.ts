import { spawnSync } from 'node:child_process';
import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join, type PlatformPath, posix, win32 } from 'node:path';
import type { SystemOptions } from './types.js';

export interface System extends Required<SystemOptions> {
  readonly path: PlatformPath;
}

const SHELL_TIME_LIMIT = 20_000;

export function systemOf({ env = process.env, platform = process.platform, home }: SystemOptions): System {
  const isWindows = platform === 'win32';
  const folder = home ?? ((isWindows ? env.USERPROFILE : env.HOME) || homedir());
  return { env: { ...env, HOME: folder }, platform, home: folder, path: isWindows ? win32 : posix };
}

/** The XDG specification says to ignore a relative path. */
function xdgFolder({ env, home, path }: System, variable: string, fallback: string): string {
  const given = env[variable];
  return given && path.isAbsolute(given) ? given : path.join(home, fallback);
}

export const dataFolder = (system: System): string => xdgFolder(system, 'XDG_DATA_HOME', '.local/share');
export const configFolder = (system: System): string => xdgFolder(system, 'XDG_CONFIG_HOME', '.config');

/** As the loaders find it. */
export function cacheFolder({ env, home, path }: System): string {
  return env.XDG_CACHE_HOME || env.LOCALAPPDATA || path.join(home, '.cache');
}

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
