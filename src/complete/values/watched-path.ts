import { isAbsolute } from 'node:path';

/**
 * Rewrites a path of a `watch` list so that it is absolute, or begins with `~/` or `./`.
 * A shell then needs to look only at that start, and never takes a path for an option.
 */
export function anchoredPath(path: string): string {
  if (path === '~' || /^~[/\\]/.test(path)) return `~/${path.slice(2)}`;
  return isAbsolute(path) || path.startsWith('./') ? path : `./${path}`;
}
