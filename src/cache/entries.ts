import { mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { digest } from '../complete/values/digest.js';
import type { ValueCache } from '../complete/values/dynamic-values.js';
import type { Prediction } from '../complete/values/predict.js';
import { specFromJson, specToJson } from '../spec/json.js';
import type { Shell, Spec } from '../spec/types.js';
import { runningFile } from '../system/bins.js';
import { isBorrowedByRoot } from '../system/borrowed-home.js';
import { debug } from '../system/debug.js';
import { namesIn, replaceQuickly } from '../system/files.js';
import { type System, systemOf } from '../system/folders.js';
import { programFolder, removeEach } from './folders.js';
import { arePathsUnchanged, recordPaths } from './paths.js';
import type { Copy, Inputs, Watch } from './watch.js';
import { isCurrent, watchOf } from './watch.js';

// The engine's values and the relay's specs are kept as JSON files, each with its watch list.

/** Reads a cache entry. Undefined if the file is missing, damaged or out of date. */
function readEntry<T>(file: string, copy: Copy): (T & { readonly watch: Watch }) | undefined {
  try {
    const entry = JSON.parse(readFileSync(file, 'utf8'));
    return isCurrent(entry.watch, copy) && arePathsUnchanged(entry.paths ?? [], process.cwd()) ? entry : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Writes a cache entry. `watched` is the author's `watch` list.
 * Errors are only logged: without the cache, a TAB is slower but still works.
 */
function writeEntry(file: string, content: object, copy: Copy, inputs: Inputs, watched?: readonly string[]): void {
  try {
    const system = systemOf({});
    if (isBorrowedByRoot(file, system)) return;
    const paths = recordPaths(watched, process.cwd(), system.home);
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    replaceQuickly(file, JSON.stringify({ ...content, watch: watchOf(copy, inputs), paths }));
  } catch (error) {
    debug('not cached', error);
  }
}

interface SpecEntry<Method> {
  readonly spec: string;
  readonly method: Method;
  /** The process id of the shell that asked. */
  readonly askedBy: number;
}

interface FreshSpec<Method> {
  readonly spec: Spec;
  readonly method: Method;
  readonly inputs: Inputs;
  /** The author's `watch` list. */
  readonly watched: readonly string[] | undefined;
}

/**
 * The spec of `executable` from the cache, or else from `read`. `method` (how it was read) is cached with it.
 * Nushell and Elvish need this: they have no table, and ask the relay on every TAB.
 */
export async function cachedSpec<Method>(
  name: string,
  shell: Shell,
  executable: string,
  read: () => Promise<FreshSpec<Method>>,
): Promise<{ readonly spec: Spec; readonly method: Method }> {
  const file = join(programFolder(name, shell, systemOf({})), `${shell}.json`);
  const saved = readEntry<SpecEntry<Method>>(file, { executable });
  // As with a table, each new shell asks a program behind a version manager's shim once.
  if (saved && (!saved.watch.isShim || saved.askedBy === process.ppid))
    return { spec: specFromJson(saved.spec), method: saved.method };
  const { spec, method, inputs, watched } = await read();
  writeEntry(file, { spec: specToJson(spec), method, askedBy: process.ppid }, { executable }, inputs, watched);
  return { spec, method };
}

/** With more files than this, the folder is emptied: each is short-lived, and cheap to make again. */
const MAX_FILES = 200;

interface ValuesEntry {
  readonly key: string;
  readonly time: number;
  readonly prediction: Prediction;
}

/** A walker keeps its own files in the same folder, in its own format. */
function valuesFolder(name: string, shell: Shell, system: System): string {
  return join(programFolder(name, shell, system), `${shell}-values`);
}

/** Removes a program's cached values in one shell: the engine's and the walker's. */
export function removeValues(name: string, shell: Shell, system: System): void {
  removeEach([valuesFolder(name, shell, system)]);
}

/** The cache for the running program's predictors and commands. */
export function valueCache(name: string, shell: Shell): ValueCache {
  const folder = valuesFolder(name, shell, systemOf({}));
  return (parts) => {
    // The real path, because a version manager such as fnm gives each shell its own link to the program.
    const copy = { executable: realpathSync(runningFile()) };
    const key = JSON.stringify([copy, statSync(copy.executable).ino, ...parts]);
    const file = join(folder, `engine-${digest(key)}`);
    return {
      read(seconds) {
        const saved = readEntry<ValuesEntry>(file, copy);
        const age = Date.now() - (saved?.time ?? 0);
        return saved?.key === key && age >= 0 && age < seconds * 1000 ? saved.prediction : undefined;
      },
      write(prediction, watch) {
        if (namesIn(folder).length >= MAX_FILES) removeEach([folder]);
        writeEntry(file, { key, time: Date.now(), prediction }, copy, { files: [] }, watch);
      },
    };
  };
}
