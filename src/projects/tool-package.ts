import { basename, dirname, join, sep } from 'node:path';
import { isWithin, physical } from '../system/paths.js';
import { finalTarget } from '../system/shims.js';
import { binsOf, readManifest } from './manifest.js';

/** Whether a project's tool comes from the package `name`. That needs no shim to be understood: their forms change. */
export function isFromPackage(executable: string, name: string): boolean {
  const [bin, target] = [dirname(executable), finalTarget(executable)];
  const folder = join(dirname(bin), name);
  // Two packages may publish one command. Where a link or a shim can be followed, it tells which of them has got it.
  if (!isWithin(target, physical(bin)))
    return isWithin(target, physical(folder)) || target.replaceAll(sep, '/').includes(`/node_modules/${name}/`);
  return Object.hasOwn(binsOf(name, readManifest(folder)), basename(executable).replace(/\.(cmd|exe|ps1)$/i, ''));
}
