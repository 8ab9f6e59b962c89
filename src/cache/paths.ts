import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { anchoredPath } from '../complete/values/watched-path.js';
import { ABSENT, timesAround, type WatchedFile, watchPath, withSlashes } from './watch.js';

// The paths that an author lists under `watch`. Unlike a program's own files, they may be missing, and they may be
// relative to the folder in which TAB is pressed. Released loaders would take either for a change at every TAB, so a
// table keeps these paths in a separate file, `paths`. That file is a stored format, which docs/formats.md describes.

/** The state of a watched path. Its `path` is absolute, or begins with `./`. */
export interface WatchedPath extends WatchedFile {
  /** The file that the path led to. It tells apart two folders' files that have the same mtime. */
  readonly real: string;
}

const isRelative = (path: string): boolean => path.startsWith('./');

/** Records the present state of an author's paths. */
export function recordPaths(paths: readonly string[] | undefined, cwd: string, home: string): WatchedPath[] {
  return (paths ?? []).map(anchoredPath).flatMap((anchored) => {
    const path = withSlashes(anchored.startsWith('~/') ? join(home, anchored.slice(2)) : anchored);
    // A tab or a newline would break the line that holds the path.
    if (/[\t\n]/.test(path)) return [];
    const whole = resolve(cwd, path);
    const real = existsSync(whole) ? withSlashes(realpathSync(whole)) : path;
    return watchPath(whole).map((times) => ({ ...times, path, real: real.includes('\n') ? path : real }));
  });
}

/** Whether no path has changed, appeared or gone, as seen from the folder `cwd`. */
export function arePathsUnchanged(paths: readonly WatchedPath[], cwd: string): boolean {
  return paths.every(({ before, after, path, real }) => {
    const whole = resolve(cwd, path);
    if (!existsSync(whole)) return before === ABSENT;
    const time = statSync(whole).mtimeMs;
    return before <= time && time <= after && withSlashes(realpathSync(whole)) === real;
  });
}

/**
 * The paths that a released loader can check too: those that are absolute and exist. Their times are the present
 * ones, even if they changed during this run, so that a program that rewrites such a file is not asked at every TAB.
 */
export function forReleasedLoaders(paths: readonly WatchedPath[]): WatchedFile[] {
  return paths
    .filter(({ before, path, real }) => before !== ABSENT && !isRelative(path) && existsSync(real))
    .map(({ real }) => ({ ...timesAround(statSync(real).mtimeMs), path: real }));
}

/** The text of the file `paths`, after its first line. */
export function pathsText(paths: readonly WatchedPath[]): string {
  return paths.map(({ before, after, path, real }) => `${before}\t${after}\t${path}\t${real}\n`).join('');
}

export function parsePaths(text: string): WatchedPath[] {
  return [...text.matchAll(/^(-?\d+)\t(-?\d+)\t([^\t\n]+)\t([^\n]+)/gm)].map(([, before, after, path, real]) => ({
    before: Number(before),
    after: Number(after),
    path: path as string,
    real: real as string,
  }));
}
