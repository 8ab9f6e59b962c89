import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { lineTableFile } from '../../cache/index.js';
import { toShell } from '../../complete/shells.js';
import { installedPrograms } from '../../install/ledger.js';
import { reportInstall } from '../../install/report.js';
import { detectShell } from '../../install/shells/detect.js';
import type { InstallOptions } from '../../install/types.js';
import { allow, disallow } from '../../projects/allow.js';
import { type AllowedFolder, readAllowed } from '../../projects/allowed-list.js';
import { LIBRARIES_FILE } from '../../projects/hook/scripts.js';
import { LAUNCHER_NAMES } from '../../projects/lines/launchers/names.js';
import { lineKey, makeLineTable } from '../../projects/lines/table.js';
import { findProject, type Project } from '../../projects/manifest.js';
import { findTool } from '../../projects/tools.js';
import type { Shell } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { findExecutables, isAlwaysOnPath } from '../../system/executables.js';
import { systemOf } from '../../system/folders.js';
import { isWithin, physical } from '../../system/paths.js';
import { print, printReport } from '../output.js';
import { readTools, toolsOf, usesPlugAndPlay } from './read-tools.js';

/** Whether the argument means a folder. A command of the same name takes precedence; `./name` is never a command. */
export function meansFolder(argument: string, verb: 'install' | 'uninstall'): boolean {
  const system = systemOf({});
  const isBare = !/[/\\]/.test(argument);
  if (isBare && (findExecutables(argument, system).length > 0 || findTool(argument, '.'))) return false;
  const isFolder = statSync(argument, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (verb === 'install') return isFolder;
  if (isBare && installedPrograms(system).some(({ name }) => name === argument)) return false;
  // An allowed folder may be gone by now.
  return isFolder || readAllowed(system).some(({ folder }) => isWithin(folder, physical(argument)));
}

function currentProject(): Project {
  return findProject(physical('.'), physical(systemOf({}).home));
}

function pathWarnings(): string[] {
  if (isAlwaysOnPath('tabwright', systemOf({}))) return [];
  return ['tabwright is not on your PATH. TAB needs it for new and upgraded tools: install it globally.'];
}

/** Makes the hook's tables for this folder, so that the first TAB starts no process. If that fails, the TAB does it. */
function prepareLines(shell: Shell): void {
  const folder = physical('.');
  try {
    for (const name of LAUNCHER_NAMES)
      makeLineTable(lineTableFile(name, folder, shell, systemOf({})), folder, lineKey([name]));
  } catch (error) {
    debug('no line tables', error);
  }
}

/** Allows the current project and reads its tools; or allows every project in and below `folder`. */
export async function installProject(
  folder: string | undefined,
  options: InstallOptions & { readonly timeout?: number },
): Promise<void> {
  const shell = detectShell(options.shell, systemOf({}));
  const project = folder === undefined ? currentProject() : undefined;
  const root = project?.root ?? physical(folder as string);
  const { tools, warnings } = project ? toolsOf(project) : { tools: new Map(), warnings: [] };
  const libraries = readFileSync(join(__dirname, LIBRARIES_FILE), 'utf8');
  const result = allow({ shell, folder: root }, options, { timeout: options.timeout, libraries });
  // The hook works from here on, however long the tools take.
  const all = { ...result, warnings: [...result.warnings, ...warnings, ...pathWarnings()] };
  if (options.dryRun && tools.size > 0) print(`Would read ${[...tools.keys()].join(', ')}\n\n`);
  const subject = project && usesPlugAndPlay(project) ? 'the names of scripts and packages' : 'the tools';
  printReport(reportInstall(`${subject} in and below ${root}`, all, options.dryRun ?? false));
  if (!project || options.dryRun) return;
  prepareLines(shell);
  if (tools.size > 0) print(`\nThe tools of ${root}:\n`);
  await readTools(tools, project, { ...options, shell });
}

/** Disallows the current project, or every project in and below `folder`; by default in every shell. */
export function uninstallProject(folder: string | undefined, options: InstallOptions): void {
  const root = folder === undefined ? currentProject().root : physical(folder);
  const chosen = options.shell && toShell(options.shell);
  const entries = readAllowed(systemOf({})).filter(({ shell }) => shell === (chosen ?? shell));
  // An earlier release recorded a folder in the letter case in which it was typed.
  const isInside = ({ folder }: AllowedFolder): boolean => isWithin(folder, root) || isWithin(physical(folder), root);
  const shells = new Set(entries.filter(isInside).map(({ shell }) => shell));
  const above = entries.filter((entry) => !isInside(entry) && isWithin(root, entry.folder));
  for (const shell of shells)
    printReport(
      reportInstall(`the tools in and below ${root}`, disallow(shell, isInside, options), options.dryRun ?? false),
    );
  for (const outer of new Set(above.map((entry) => entry.folder)))
    print(`${root} stays allowed, as a part of ${outer}. To disallow that too, give that folder.\n`);
  if (shells.size === 0 && above.length === 0) print(`No project in or below ${root} is allowed.\n`);
}

/** For `tabwright list`. */
export function projectLines(): string[] {
  const entries = readAllowed(systemOf({}));
  const width = Math.max(...entries.map(({ folder }) => folder.length)) + 2;
  return entries
    .map(
      ({ shell, folder, tool }) => `${folder.padEnd(width)}${shell.padEnd(12)}${tool ? `only ${tool}` : 'all tools'}`,
    )
    .sort();
}
