import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { isBorrowedByRoot } from '../system/borrowed-home.js';
import { debug } from '../system/debug.js';
import { systemOf } from '../system/folders.js';
import { arePathsUnchanged, recordPaths } from './paths.js';
import type { Copy, Inputs, Watch } from './watch.js';
import { isCurrent, watchOf } from './watch.js';

// The engine's values and the relay's specs are kept as JSON files, each with its watch list.

/** Reads a cache entry. Undefined if the file is missing, damaged or out of date. */
export function readEntry<T>(file: string, copy: Copy): (T & { readonly watch: Watch }) | undefined {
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
export function writeEntry(
  file: string,
  content: object,
  copy: Copy,
  inputs: Inputs,
  watched?: readonly string[],
): void {
  try {
    const system = systemOf({});
    if (isBorrowedByRoot(file, system)) return;
    const paths = recordPaths(watched, process.cwd(), system.home);
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    // Not synced to the disk, which would cost a TAB milliseconds.
    const temporary = `${file}.${process.pid}`;
    writeFileSync(temporary, JSON.stringify({ ...content, watch: watchOf(copy, inputs), paths }), {
      mode: 0o600,
      flag: 'wx',
    });
    renameSync(temporary, file);
  } catch (error) {
    debug('not cached', error);
  }
}
