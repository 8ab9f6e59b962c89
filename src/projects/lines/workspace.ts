import { join, relative, resolve, sep } from 'node:path';
import { upFrom } from '../../system/paths.js';
import { findPackages, pathMatcher } from './globs.js';
import { libraries, readers } from './load-libraries.js';
import { ProjectFiles } from './project-files.js';

/** How many paths the search for packages may look at. Each of them is checked at every TAB. */
const MAX_PATHS = 2000;

export interface Package {
  readonly folder: string;
  /** Empty if the package has no name. */
  readonly name: string;
}

export interface Workspace {
  readonly root: string;
  /** Undefined if the file that lists them is unreadable. */
  readonly globs: readonly string[] | undefined;
  /** The globs are from pnpm-workspace.yaml. */
  readonly isPnpm: boolean;
}

/** The path of `folder` from `from`, with forward slashes. */
export function pathFrom(from: string, folder: string): string {
  return relative(from, folder).replaceAll(sep, '/');
}

function textsIn(list: unknown): string[] {
  return Array.isArray(list) ? list.filter((glob) => typeof glob === 'string') : [];
}

function globsInYaml(text: string): string[] | undefined {
  try {
    const settings = readers().readYaml(text) as { packages?: unknown } | undefined;
    const list = settings?.packages ?? [];
    return Array.isArray(list) ? textsIn(list) : undefined;
  } catch {
    return undefined;
  }
}

function workspaceAt(root: string, isPnpm: boolean, files: ProjectFiles): Workspace | undefined {
  const yaml = isPnpm ? files.text(join(root, 'pnpm-workspace.yaml')) : undefined;
  if (yaml !== undefined) return { root, globs: globsInYaml(yaml), isPnpm };
  const declared = files.manifest(root)?.workspaces as { packages?: unknown } | undefined;
  const list = declared?.packages ?? declared;
  return Array.isArray(list) ? { root, globs: textsIn(list), isPnpm: false } : undefined;
}

export function findWorkspace(folder: string, isPnpm: boolean, files: ProjectFiles): Workspace | undefined {
  return files.once(`workspace ${isPnpm} ${folder}`, () => {
    for (const root of upFrom(folder)) {
      const workspace = workspaceAt(root, isPnpm, files);
      if (workspace) return workspace;
    }
    return undefined;
  });
}

export function packageAt(folder: string, files: ProjectFiles): Package {
  const name = files.manifest(folder)?.name;
  return { folder, name: typeof name === 'string' ? name : '' };
}

function matchingPaths(root: string, written: readonly string[], isPnpm: boolean, files: ProjectFiles): string[] {
  const globs = written.map((glob) => glob.replace(/^(!?)\.\//, '$1').replace(/\/+$/, ''));
  const exclusions = globs.flatMap((glob, index) => {
    if (!glob.startsWith('!')) return [];
    const matches = pathMatcher(glob.slice(1));
    // npm drops an exclusion that a later entry names again.
    return !isPnpm && globs.slice(index + 1).some(matches) ? [] : [matches];
  });
  const paths = globs.flatMap((glob) => (glob.startsWith('!') ? [] : findPackages(root, glob, files)));
  return paths.filter((path) => !exclusions.some((matches) => matches(path)));
}

/** The workspace's packages, without its root. Undefined if its file cannot be read, or its globs reach too many paths. */
export function packagesOf({ root, globs, isPnpm }: Workspace, files: ProjectFiles): Package[] | undefined {
  return files.once(`packages ${isPnpm} ${root}`, () => {
    if (!globs || !libraries().readers) return undefined;
    // The paths of a search that is given up are not watched, or every later TAB would check them.
    const searched = new ProjectFiles(MAX_PATHS);
    try {
      const folders = new Set(matchingPaths(root, globs, isPnpm, searched).map((path) => resolve(root, path)));
      folders.delete(root);
      for (const path of searched.watched) files.watched.add(path);
      return [...folders].map((folder) => packageAt(folder, searched));
    } catch {
      return undefined;
    }
  });
}
