import { join } from 'node:path';
import { readIfThere } from '../system/files.js';
import { parsePaths, type WatchedPath } from './paths.js';

// The files in a table's folder belong together only if their first lines, the stamps, are equal.

/** Splits a cached file into its first line (the stamp) and the rest. */
export function readStamped(
  folder: string,
  name: 'table' | 'watch' | 'paths' | 'reading' | 'spec',
): { stamp: string; text: string } {
  const content = String(readIfThere(join(folder, name)) ?? '');
  const end = content.indexOf('\n') + 1;
  return { stamp: content.slice(0, end), text: content.slice(end) };
}

/** The author's watched paths that were saved with the folder's table. An older program's table has none. */
export function readPaths(folder: string): WatchedPath[] {
  const { stamp, text } = readStamped(folder, 'paths');
  return stamp === readStamped(folder, 'watch').stamp ? parsePaths(text) : [];
}
