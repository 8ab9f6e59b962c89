// Keeps the machine that runs `generate` out of the files, so that `--check` agrees everywhere.
import { homedir } from 'node:os';
import { dirname } from 'node:path';
import type { Spec } from '../../spec/types.js';

/** The program inherits these. yargs, for one, translates its own rows into the user's language. */
export function pinEnvironment(): void {
  Object.assign(process.env, { LC_ALL: 'C.UTF-8', LANG: 'C.UTF-8', LANGUAGE: '', TZ: 'UTC' });
}

/** What these fields hold is inserted or run, so it must stay as it is. */
const VALUES = ['complete', 'choices', 'watch', 'completion'];

function withShortFolder(text: string, folder: string, short: string): string {
  if (dirname(folder) === folder) return text;
  // A default may be shown as JSON, which doubles the backslashes of Windows.
  const pattern = folder.replace(/[$()*+.?[\]^{|}]|(\\)/g, (char, slash) => (slash ? '\\\\+' : `\\${char}`));
  const path = new RegExp(`(?<![\\w.~/-])${pattern}(?![\\w-]|\\.\\w)((?:\\\\+[\\w.-]+)*)`, 'g');
  return text.replace(path, (_, rest: string) => short + rest.replace(/\\+/g, '/'));
}

function shortened(value: unknown): unknown {
  if (typeof value === 'string') return withShortFolder(withShortFolder(value, process.cwd(), '.'), homedir(), '~');
  if (Array.isArray(value)) return value.map(shortened);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, field]) => [key, VALUES.includes(key) ? field : shortened(field)]),
  );
}

/** Writes the working folder as `.` and the home as `~`, in defaults and other texts. */
export function withoutLocalPaths(spec: Spec): Spec {
  return shortened(spec) as Spec;
}
