import { mkdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { namesIn } from '../system/files.js';
import { ABSENT, type WatchedFile } from './watch.js';

// A shell can only compare one file's mtime with another's. So each time in a watch list gets a marker: an empty file
// that has this time as its name and as its mtime.

export function setTime(path: string, milliseconds: number): void {
  utimesSync(path, milliseconds / 1000, milliseconds / 1000);
}

export function writeMarker(path: string, milliseconds: number): void {
  writeFileSync(path, '', { mode: 0o600 });
  setTime(path, milliseconds);
}

function timesOf(files: readonly WatchedFile[]): Set<number> {
  return new Set(files.flatMap(({ before, after }) => (before === ABSENT ? [] : [before, after])));
}

export function addMarkers(folder: string, files: readonly WatchedFile[]): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const time of timesOf(files)) writeMarker(join(folder, String(time)), time);
}

/** Leaves only the markers of `files` in the folder. */
export function replaceMarkers(folder: string, files: readonly WatchedFile[]): void {
  const times = timesOf(files);
  for (const name of namesIn(folder)) if (!times.has(Number(name))) rmSync(join(folder, name), { force: true });
  addMarkers(folder, files);
}
