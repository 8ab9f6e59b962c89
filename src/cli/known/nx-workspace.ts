// The projects of an Nx workspace, from the files in which Nx finds them.
import { basename, join } from 'node:path';
import type { ProjectFiles } from '../../projects/lines/project-files.js';
import { findWorkspace, packagesOf, pathFrom } from '../../projects/lines/workspace.js';
import { upFrom } from '../../system/paths.js';
import { fieldsOf, settingsIn, type ToolSettings, textsOf } from './settings.js';
import { type Target, type TargetReader, targetsIn } from './targets.js';
import { angularTargets } from './tools/ng.js';

const MAX_FOLDERS = 3000;
/** Hidden folders, names of files, and folders of code or of output. */
const NO_PROJECT = /^\.|\.(?:json|[cm]?[jt]sx?|md|ya?ml|html|s?css)$|^(?:node_modules|src|dist|tmp|coverage)$/;

/** The nearest first, so that the limit leaves out only the deepest. */
function foldersWithProjectFile(root: string, files: ProjectFiles): string[] {
  const found: string[] = [];
  const folders = [root];
  for (const folder of folders) {
    const names = files.namesIn(folder);
    if (names.includes('project.json')) found.push(folder);
    for (const name of names)
      if (!NO_PROJECT.test(name) && folders.length < MAX_FOLDERS) folders.push(join(folder, name));
  }
  return found;
}

/** Plug-ins infer targets by running code. Nx saves the result whenever it has run. */
function savedProjects(root: string, files: ProjectFiles): Map<string, ToolSettings> {
  const graph = settingsIn(root, ['.nx/workspace-data/project-graph.json', '.nx/cache/project-graph.json'], files);
  const projects = Object.entries(fieldsOf(graph?.nodes)).map(
    ([name, node]): ToolSettings => ({ ...fieldsOf(fieldsOf(node).data), name }),
  );
  return new Map(projects.map((project) => [join(root, String(project.root)), project]));
}

function targetsAt(folder: string, root: string, saved: ToolSettings, files: ProjectFiles): Target[] {
  const own = settingsIn(folder, ['project.json'], files) ?? {};
  const manifest = fieldsOf(files.manifest(folder));
  const forNx = fieldsOf(manifest.nx);
  const [project = basename(folder)] = textsOf([own.name, forNx.name, manifest.name, saved.name]);
  const scripts = forNx.includedScripts ? textsOf(forNx.includedScripts) : Object.keys(fieldsOf(manifest.scripts));
  const merged = new Map<string, ToolSettings>(scripts.map((name) => [name, {}]));
  for (const declared of [saved.targets, forNx.targets, own.targets])
    for (const [name, target] of Object.entries(fieldsOf(declared)))
      merged.set(name, { ...merged.get(name), ...fieldsOf(target) });
  // The flags of Nx's own executors configure a target, and are not typed.
  return targetsIn(project, pathFrom(root, folder) || '.', Object.fromEntries(merged)).map((target) =>
    target.builder?.startsWith('nx:') ? { ...target, builder: undefined } : target,
  );
}

function targetsOfWorkspace(root: string, files: ProjectFiles): Target[] {
  const saved = savedProjects(root, files);
  const workspace = findWorkspace(root, true, files);
  const folders = new Set([
    ...(fieldsOf(files.manifest(root)).nx ? [root] : []),
    ...((workspace?.root === root && packagesOf(workspace, files)) || []).map(({ folder }) => folder),
    ...foldersWithProjectFile(root, files),
    ...[...saved.keys()].filter((folder) => files.exists(folder)),
  ]);
  const own = [...folders].flatMap((folder) => targetsAt(folder, root, saved.get(folder) ?? {}, files));
  const names = new Set(own.map(({ project }) => project));
  const angular = files.exists(join(root, 'node_modules/@nx/angular')) ? angularTargets(root, files) : [];
  return [...own, ...angular.filter(({ project }) => !names.has(project))];
}

export const nxTargets: TargetReader = (folder, files) => {
  const root = upFrom(folder).find((above) => files.exists(join(above, 'nx.json'))) ?? folder;
  return files.once(`nx ${root}`, () => targetsOfWorkspace(root, files));
};
