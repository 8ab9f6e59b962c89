import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { ProjectFiles } from './project-files.js';

// The globs of workspaces and of package selectors: `*`, `**`, `?` and `{a,b}`. Node has no glob before version 22.

/** How many folders deep `**` looks. The limit also ends a loop of symbolic links. */
const MAX_DEPTH = 6;

/** `star` is what a single `*` matches: by default, text without a slash. */
export function matchesGlob(text: string, glob: string, star = '[^/]*'): boolean {
  const literal = (part: string): string => part.replace(/[^\w/]/g, '\\$&');
  const source = glob.replace(/\*\*+\/|\/\*\*+$|\*+|\?|\{[^{}]*\}|[^*?]/g, (token) => {
    if (token.startsWith('**') && token.endsWith('/')) return '(?:.*/)?';
    if (token.startsWith('/*')) return '(?:/.*)?';
    if (token.startsWith('*')) return token.length > 1 ? '.*' : star;
    if (token === '?') return '[^/]';
    return token.length > 1 ? `(?:${token.slice(1, -1).split(',').map(literal).join('|')})` : literal(token);
  });
  return new RegExp(`^${source}$`).test(text);
}

function subfolders(folder: string, files: ProjectFiles): string[] {
  const isFolder = (name: string): boolean => {
    try {
      return statSync(join(folder, name)).isDirectory();
    } catch {
      return false;
    }
  };
  return files.namesIn(folder).filter((name) => !name.startsWith('.') && name !== 'node_modules' && isFolder(name));
}

/** The folders with a package.json that the path `segments` match, below `folder`. */
export function findPackages(folder: string, segments: readonly string[], files: ProjectFiles, depth = 0): string[] {
  const [segment, ...rest] = segments;
  if (segment === undefined) return files.manifest(folder) ? [folder] : [];
  if (!/[*?{]/.test(segment)) return findPackages(join(folder, segment), rest, files);
  if (segment !== '**')
    return subfolders(folder, files)
      .filter((name) => matchesGlob(name, segment))
      .flatMap((name) => findPackages(join(folder, name), rest, files));
  // `**` does not look inside a package: its many source folders would all have to be watched.
  const goesOn = depth < MAX_DEPTH && (depth === 0 || !files.manifest(folder));
  const below = goesOn ? subfolders(folder, files) : [];
  return [
    ...findPackages(folder, rest, files),
    ...below.flatMap((name) => findPackages(join(folder, name), segments, files, depth + 1)),
  ];
}
