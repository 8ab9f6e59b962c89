import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';
import type { Shell } from '../spec/types.js';

/** The user environment to work in. Each field defaults to this process's value. */
export interface SystemOptions {
  readonly env?: Readonly<Record<string, string | undefined>>;
  /** As `process.platform` names it. */
  readonly platform?: string;
  readonly home?: string;
}

export interface System extends Required<SystemOptions> {
  readonly path: typeof posix;
}

export function systemOf({ env = process.env, platform = process.platform, home }: SystemOptions): System {
  const isWindows = platform === 'win32';
  // Git Bash, which sets MSYSTEM, may have a home of its own.
  const folder = home ?? ((isWindows ? (env.MSYSTEM && env.HOME) || env.USERPROFILE : env.HOME) || homedir());
  return { env: { ...env, HOME: folder }, platform, home: folder, path: isWindows ? win32 : posix };
}

/** The XDG specification says to ignore a relative path. */
function xdgFolder({ env, path }: System, variable: string): string | undefined {
  const given = env[variable];
  return given && path.isAbsolute(given) ? given : undefined;
}

export function dataFolder(system: System): string {
  return xdgFolder(system, 'XDG_DATA_HOME') ?? system.path.join(system.home, '.local/share');
}

export function configFolder(system: System): string {
  return xdgFolder(system, 'XDG_CONFIG_HOME') ?? system.path.join(system.home, '.config');
}

/** The cache folder. This must match the folder that the shell's loader computes. */
export function cacheFolder(system: System, shell?: Shell): string {
  const { env, home, path } = system;
  return (
    xdgFolder(system, 'XDG_CACHE_HOME') ?? ((shell === 'powershell' && env.LOCALAPPDATA) || path.join(home, '.cache'))
  );
}
