import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { upFrom } from '../system/paths.js';

export interface Variable {
  readonly name: string;
  readonly value: string;
  /** It is the project's own setting, as in `.env`, and not one of the many that every process inherits. */
  readonly isLoaded?: boolean;
}

/** These describe the package or where the user was before, so an ordinary default often equals them. */
const PUBLIC = /^(npm_(package|lifecycle)_.*|OLDPWD|_)$/i;
const ENV_FILE = /^\.env(?!.*\b(example|sample|template|dist)\b)(\..+)?$/;
const ASSIGNMENT = /^[ \t\ufeff]*(?:export +)?([\w.-]+)[ \t]*=[ \t]*(?:"([^"]*)"|'([^']*)'|`([^`]*)`|(.*))/gm;
const LARGEST_FILE = 1 << 20;

/** A folder may not be listed, and a file may not be read. The program could not do so either. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch {
    return [];
  }
}

function variablesIn(file: string): Variable[] {
  // A password manager may put a pipe there, which would ask the user.
  const stats = statSync(file);
  if (!stats.isFile() || stats.size > LARGEST_FILE) return [];
  return [...readFileSync(file, 'utf8').matchAll(ASSIGNMENT)].map(
    ([, name = '', double, single, ticked, bare = '']) => ({
      name,
      value: double ?? single ?? ticked ?? bare.replace(/(^|\s)#.*/, '').trim(),
      isLoaded: true,
    }),
  );
}

/**
 * The variables that a run of `script` in `folder` may have read. A program can parse `.env` and set no variable, so
 * the files that it would find count too.
 */
export function variablesAround(folder: string, script: string = process.argv[1] ?? ''): Variable[] {
  const folders = new Set([...upFrom(folder), ...orNone(() => upFrom(dirname(realpathSync(script))))]);
  const files = [...folders].flatMap((each) =>
    orNone(() => readdirSync(each).flatMap((name) => (ENV_FILE.test(name) ? join(each, name) : []))),
  );
  return [
    ...Object.entries(process.env).flatMap(([name, value = '']) => (PUBLIC.test(name) ? [] : { name, value })),
    ...files.flatMap((file) => orNone(() => variablesIn(file))),
  ];
}
