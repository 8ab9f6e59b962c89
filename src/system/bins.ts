import { readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { upFrom } from './paths.js';

/** A command that a package publishes. */
interface Bin {
  readonly name: string;
  /** The command starts the script that was asked about. */
  readonly isScript: boolean;
}

/** Undefined if the script is no file on disk, as in a compiled executable. */
export function fileBehind(script: string): string | undefined {
  try {
    return script ? realpathSync(script) : undefined;
  } catch {
    return undefined;
  }
}

/** The running script if it is a file on disk, and otherwise the executable, which it may be compiled into. */
export function runningFile(): string {
  const [, script = ''] = process.argv;
  // Deno's embedded files pass for real ones, and Node's single executable gives its name as it was typed.
  const { Deno } = globalThis as { Deno?: { build?: { standalone?: boolean } } };
  const real = isAbsolute(script) && !Deno?.build?.standalone && fileBehind(script);
  return real && real !== process.execPath ? script : process.execPath;
}

/** The commands of the nearest package around `script` that has any. `script` may be a link into that package. */
export function binsAround(script: string): Bin[] {
  const real = fileBehind(script);
  if (real === undefined) return [];
  for (const folder of upFrom(dirname(real))) {
    try {
      const { name, bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
      if (!bin) continue;
      const bins = Object.entries<string>(typeof bin === 'string' ? { [basename(name)]: bin } : bin);
      return bins.map(([key, file]) => ({ name: basename(key), isScript: resolve(folder, file) === real }));
    } catch {
      // This folder has no usable package.json.
    }
  }
  return [];
}

/** The names under which the nearest package.json publishes `script`. */
export function binNames(script: string): string[] {
  return binsAround(script).flatMap(({ name, isScript }) => (isScript ? [name] : []));
}
