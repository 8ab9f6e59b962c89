import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Advice } from '../../install/diagnosis.js';
import { ProjectFiles } from '../../projects/lines/project-files.js';
import { findWorkspace, packagesOf } from '../../projects/lines/workspace.js';
import { dependenciesOf, type Project } from '../../projects/manifest.js';
import { isAlwaysOnPath } from '../../system/executables.js';
import { systemOf } from '../../system/folders.js';
import { sanitize } from '../../terminal/text.js';
import { someOf } from '../read/reading.js';
import { dependenciesCommand } from './remedies.js';

// What an install and `status` both say about a project and its surroundings.

export function usesPlugAndPlay({ root }: Project): boolean {
  return existsSync(join(root, '.pnp.cjs'));
}

export function pathFaults(): Advice[] {
  if (isAlwaysOnPath('tabwright', systemOf({}))) return [];
  const text = 'tabwright is not on your PATH, and TAB needs it for new and upgraded tools. To put it there:';
  return [{ text, command: 'npm install -g tabwright', level: 'error' }];
}

function dependencyFaults(project: Project): Advice[] {
  const dependencies = [project.nearest, project.root].flatMap(dependenciesOf);
  const missing = [...new Set(dependencies.flatMap(({ name, bins }) => (bins ? [] : name)))];
  if (missing.length === 0) return [];
  if (usesPlugAndPlay(project)) {
    const text = "Yarn's Plug'n'Play makes no node_modules/.bin, so its tools do not complete. To do without it:";
    return [{ text, command: 'yarn config set nodeLinker node-modules; yarn install', level: 'error' }];
  }
  const text = `Not installed yet: ${sanitize(someOf(missing))}. To get their tools:`;
  return [{ text, command: dependenciesCommand(project), level: 'warning' }];
}

function workspaceFaults({ root }: Project): Advice[] {
  const files = new ProjectFiles();
  const workspace = findWorkspace(root, true, files);
  if (!workspace || packagesOf(workspace, files)) return [];
  const text = workspace.globs
    ? "TAB offers no packages, because the workspace's globs reach too many folders. Make them narrower."
    : `TAB offers no packages, because ${join(workspace.root, 'pnpm-workspace.yaml')} has no valid list of them. Mend it.`;
  return [{ text, level: 'warning' }];
}

/** Throws if a package.json is damaged. */
export function projectFaults(project: Project): Advice[] {
  return [...dependencyFaults(project), ...workspaceFaults(project)];
}
