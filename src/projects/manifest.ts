import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { messageOf } from '../system/errors.js';
import { readIfThere } from '../system/files.js';
import { nearestPackage, upFrom } from '../system/paths.js';

// What package.json files say about a project. They are only ever read as data.

export interface Manifest {
  readonly name?: string;
  readonly description?: unknown;
  readonly version?: unknown;
  readonly bin?: string | Readonly<Record<string, string>>;
  readonly workspaces?: unknown;
  readonly dependencies?: object;
  readonly devDependencies?: object;
  readonly optionalDependencies?: object;
  readonly peerDependencies?: object;
  readonly scripts?: object;
  readonly packageManager?: string;
  readonly devEngines?: { readonly packageManager?: { readonly name?: string; readonly version?: string } };
}

export function readManifest(folder: string): Manifest | undefined {
  const file = join(folder, 'package.json');
  const bytes = readIfThere(file);
  try {
    return bytes && (JSON.parse(bytes.toString().trim()) ?? {});
  } catch (error) {
    throw new Error(`${file} is not valid JSON: ${messageOf(error)}`);
  }
}

function isWorkspaceRoot(folder: string): boolean {
  try {
    return existsSync(join(folder, 'pnpm-workspace.yaml')) || readManifest(folder)?.workspaces !== undefined;
  } catch {
    // A broken package.json above a project is not that project's workspace root.
    return false;
  }
}

export interface Project {
  /** The nearest folder with a package.json. */
  readonly nearest: string;
  /** That folder, or the root of its workspace. */
  readonly root: string;
}

/** The project around `cwd`. A stray package.json in the home or root folder must not make all below it one project. */
export function findProject(cwd: string, home: string): Project {
  const mayBeProject = (folder: string): boolean => folder !== home && folder !== dirname(folder);
  const nearest = nearestPackage(cwd);
  if (!nearest || !mayBeProject(nearest))
    throw new Error(
      `${cwd} is in no project: there is no package.json in or above it. Name a program, or a folder of projects.`,
    );
  return { nearest, root: upFrom(nearest).filter(mayBeProject).find(isWorkspaceRoot) ?? nearest };
}

export interface Dependency {
  readonly name: string;
  /** Absent if the dependency is not installed. */
  readonly bins?: readonly string[];
  readonly description?: string;
}

/** The direct dependencies of the package in `folder`. */
export function dependenciesOf(folder: string): Dependency[] {
  const { dependencies, devDependencies, optionalDependencies = {} } = readManifest(folder) ?? {};
  return Object.keys({ ...dependencies, ...devDependencies, ...optionalDependencies }).flatMap((name) => {
    const installed = upFrom(folder)
      .map((above) => join(above, 'node_modules', name))
      .find((place) => existsSync(join(place, 'package.json')));
    if (!installed) return name in optionalDependencies ? [] : [{ name }];
    const manifest = readManifest(installed);
    const description = typeof manifest?.description === 'string' ? manifest.description : undefined;
    return [{ name, bins: Object.keys(binsOf(name, manifest)), description }];
  });
}

/** The commands that the package `name` publishes, each with the path of its script. */
export function binsOf(name: string, { bin = {}, name: published = name }: Manifest = {}): Record<string, string> {
  const bins = typeof bin === 'string' ? { [published]: bin } : { ...bin };
  return Object.fromEntries(Object.entries(bins).map(([command, script]) => [basename(command), script]));
}
