import { join, relative, sep } from 'node:path';
import { upFrom } from '../../system/paths.js';
import { findPackages, matchesGlob } from './globs.js';
import type { ProjectFiles } from './project-files.js';

export interface Package {
  readonly folder: string;
  /** Empty if the package has no name. */
  readonly name: string;
}

export interface Workspace {
  readonly root: string;
  readonly globs: readonly string[];
}

/** The path of `folder` from `from`, with forward slashes. */
export function pathFrom(from: string, folder: string): string {
  return relative(from, folder).replaceAll(sep, '/');
}

/** The list under `packages:` in pnpm-workspace.yaml, written with dashes or in brackets. */
function globsInYaml(text: string): string[] {
  const uncommented = text.replace(/(^|\s)#.*/gm, '$1');
  const [, inBrackets, withDashes] = /^["']?packages["']?:\s*(?:\[([^\]]*)\]|((?:\s*-.*)+))/m.exec(uncommented) ?? [];
  const items = inBrackets?.match(/'[^']*'|"[^"]*"|[^\s,]+/g) ?? withDashes?.match(/(?<=^\s*- +)\S.*/gm) ?? [];
  return items.map((item) => item.trim().replace(/^(['"])(.*)\1$/, '$2'));
}

function globsIn(folder: string, isPnpm: boolean, files: ProjectFiles): string[] | undefined {
  const yaml = isPnpm ? files.text(join(folder, 'pnpm-workspace.yaml')) : undefined;
  if (yaml !== undefined) return globsInYaml(yaml);
  const declared = files.manifest(folder)?.workspaces as { packages?: unknown } | undefined;
  const globs = declared?.packages ?? declared;
  return Array.isArray(globs) ? globs.filter((glob) => typeof glob === 'string') : undefined;
}

export function findWorkspace(folder: string, isPnpm: boolean, files: ProjectFiles): Workspace | undefined {
  return files.once(`workspace ${isPnpm} ${folder}`, () => {
    for (const root of upFrom(folder)) {
      const globs = globsIn(root, isPnpm, files);
      if (globs) return { root, globs: globs.map((glob) => glob.replace(/^(!?)\.\//, '$1').replace(/\/+$/, '')) };
    }
    return undefined;
  });
}

export function packageAt(folder: string, files: ProjectFiles): Package {
  const name = files.manifest(folder)?.name;
  return { folder, name: typeof name === 'string' ? name : '' };
}

/** The workspace's packages, without its root. */
export function packagesOf({ root, globs }: Workspace, files: ProjectFiles): Package[] {
  return files.once(`packages ${root} ${globs}`, () => {
    const exclusions = globs.filter((glob) => glob.startsWith('!')).map((glob) => glob.slice(1));
    const isExcluded = (folder: string): boolean =>
      folder === root || exclusions.some((glob) => matchesGlob(pathFrom(root, folder), glob));
    const folders = globs.flatMap((glob) => (glob.startsWith('!') ? [] : findPackages(root, glob.split('/'), files)));
    return [...new Set(folders)].filter((folder) => !isExcluded(folder)).map((folder) => packageAt(folder, files));
  });
}
