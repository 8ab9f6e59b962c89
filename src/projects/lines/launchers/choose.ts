import { join } from 'node:path';
import { upFrom } from '../../../system/paths.js';
import type { ProjectFiles } from '../project-files.js';
import { BUN, BUNX } from './bun.js';
import type { Launcher } from './grammar.js';
import { NPM, NPX } from './npm.js';
import { pnpm } from './pnpm.js';
import { CLASSIC_YARN, MODERN_YARN } from './yarn.js';

// Versions of a launcher read a line differently. They are told apart by the project's files, never by running one.

/** The first answer that `look` gives for `folder` or a folder above it. */
function nearest<T>(folder: string, look: (folder: string) => T | undefined): T | undefined {
  for (const above of upFrom(folder)) {
    const answer = look(above);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

function majorIn(text: string | undefined, pattern: RegExp): number | undefined {
  const digits = pattern.exec(text ?? '')?.[1];
  return digits === undefined ? undefined : Number(digits);
}

function declaredMajor(name: 'pnpm' | 'yarn', folder: string, files: ProjectFiles): number | undefined {
  const { packageManager, devEngines } = files.manifest(folder) ?? {};
  const engine = devEngines?.packageManager;
  return majorIn(`${packageManager} ${engine?.name}@${engine?.version}`, new RegExp(`\\b${name}@[~^]?(\\d+)`));
}

/** pnpm 9 to 12 write the same lock file, but each notes its version in node_modules. */
function pnpmIn(folder: string, files: ProjectFiles): Launcher {
  const installer = (at: string): number | undefined =>
    majorIn(files.text(join(at, 'node_modules', '.modules.yaml')), /packageManager\W+pnpm@(\d+)/);
  return pnpm(nearest(folder, (at) => declaredMajor('pnpm', at, files) ?? installer(at)));
}

function yarnIn(folder: string, files: ProjectFiles): Launcher {
  const isModern = nearest(folder, (at) => {
    const major = declaredMajor('yarn', at, files);
    if (major !== undefined) return major > 1;
    const lock = files.text(join(at, 'yarn.lock'));
    return lock ? lock.slice(0, 500).includes('__metadata:') : files.exists(join(at, '.yarnrc.yml')) || undefined;
  });
  return isModern ? MODERN_YARN : CLASSIC_YARN;
}

/** `pn` is also the name of other programs, so it counts as pnpm only in a project that uses pnpm. */
function pnIn(folder: string, files: ProjectFiles): Launcher | undefined {
  const usesPnpm = (at: string): boolean =>
    declaredMajor('pnpm', at, files) !== undefined || files.exists(join(at, 'pnpm-lock.yaml'));
  return upFrom(folder).some(usesPnpm) ? pnpmIn(folder, files) : undefined;
}

/** The grammar of the launcher `name`, in the version that the project around `folder` uses. */
export function chooseLauncher(name: string, folder: string, files: ProjectFiles): Launcher | undefined {
  switch (name) {
    case 'npm':
      return NPM;
    case 'npx':
      return NPX;
    case 'pnpm':
      return pnpmIn(folder, files);
    case 'pn':
      return pnIn(folder, files);
    case 'yarn':
      return yarnIn(folder, files);
    case 'bun':
      return BUN;
    case 'bunx':
      return BUNX;
    default:
      return undefined;
  }
}
