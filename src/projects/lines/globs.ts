import { statSync } from 'node:fs';
import { join } from 'node:path';
import { readers } from './load-libraries.js';
import type { ProjectFiles } from './project-files.js';

// The globs of workspaces and of package selectors. Paths have forward slashes.

/** How many folders deep `**` looks. The limit also ends a loop of symbolic links. */
const MAX_DEPTH = 6;

export function pathMatcher(glob: string): (path: string) => boolean {
  // An empty glob means the folder itself.
  if (glob === '') return (path) => path === '';
  const matches = readers().pathMatcher(glob);
  // Given a second argument, such as the index from `some`, picomatch returns an object.
  return (path) => matches(path);
}

export function matchesName(name: string, glob: string): boolean {
  return glob !== '' && readers().nameMatcher(glob)(name);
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

/** The paths from `root` of the folders that `glob` matches and that have a package.json. */
export function findPackages(root: string, glob: string, files: ProjectFiles): string[] {
  const { base, glob: below } = readers().split(glob);
  const matches = pathMatcher(glob);
  const ownDepth = below.split('/').filter((part) => part !== '' && part !== '**').length;
  const maxDepth = below.includes('**') ? ownDepth + MAX_DEPTH : ownDepth;
  const visit = (path: string, depth: number): string[] => {
    const folder = join(root, path);
    const isPackage = (below === '' || matches(path)) && files.manifest(folder) !== undefined;
    // `**` does not look inside a package that it has found: its many source folders would all have to be watched.
    const goesOn = depth < maxDepth && !(isPackage && depth > 0 && below.includes('**'));
    const inner = goesOn ? subfolders(folder, files).map((name) => (path ? `${path}/${name}` : name)) : [];
    return [...(isPackage ? [path] : []), ...inner.flatMap((next) => visit(next, depth + 1))];
  };
  return visit(base, 0);
}
