import { join } from 'node:path';
import { specFromJson, specToJson } from '../spec/json.js';
import type { Shell, Spec } from '../spec/types.js';
import { systemOf } from '../system/folders.js';
import { readEntry, writeEntry } from './entry.js';
import { programFolder } from './folders.js';
import type { Inputs } from './watch.js';

// Nushell and Elvish have no table, and ask the relay on every TAB. So the relay caches the spec that it has read.

interface SavedSpec<Method> {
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

/** The spec of `executable` from the cache, or else from `read`. `method` (how it was read) is cached with it. */
export async function cachedSpec<Method>(
  name: string,
  shell: Shell,
  executable: string,
  read: () => Promise<FreshSpec<Method>>,
): Promise<{ readonly spec: Spec; readonly method: Method }> {
  const file = join(programFolder(name, shell, systemOf({})), `${shell}.json`);
  const saved = readEntry<SavedSpec<Method>>(file, { executable });
  // As with a table, each new shell asks a program behind a version manager's shim once.
  if (saved && (!saved.watch.isShim || saved.askedBy === process.ppid))
    return { spec: specFromJson(saved.spec), method: saved.method };
  const { spec, method, inputs, watched } = await read();
  writeEntry(file, { spec: specToJson(spec), method, askedBy: process.ppid }, { executable }, inputs, watched);
  return { spec, method };
}
