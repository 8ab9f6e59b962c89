import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

/**
 * The folder as shells find it: without symbolic links or junctions. On a volume that ignores case, only the native
 * `realpath` gives the name as it is spelt on disk. On Windows it would also replace a mapped drive, which shells keep.
 */
export function physical(folder: string): string {
  if (!existsSync(folder)) return resolve(folder);
  return process.platform === 'win32' ? realpathSync(folder) : realpathSync.native(folder);
}

/** `folder` and those above it, the nearest first. */
export function upFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];
}

/** Whether `folder` is `outer` or is below it. On Windows, this function and the next ignore case. */
export function isWithin(folder: string, outer: string): boolean {
  const rest = relative(outer, folder);
  return rest.split(sep)[0] !== '..' && !isAbsolute(rest);
}

export function isSameFolder(folder: string, other: string): boolean {
  return relative(other, folder) === '';
}

/** The nearest folder, from `folder` upwards, that has a package.json. */
export function nearestPackage(folder: string): string | undefined {
  return upFrom(folder).find((above) => existsSync(join(above, 'package.json')));
}
