import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { lineTableFile } from '../../cache/index.js';
import { toShell } from '../../complete/shells.js';
import type { Advice } from '../../install/diagnosis.js';
import { installedPrograms } from '../../install/ledger.js';
import { BLANK, type Line } from '../../install/message.js';
import { joinReports, reportInstall, reportOf, warningLine } from '../../install/report.js';
import { detectShell } from '../../install/shells/detect.js';
import type { InstallOptions } from '../../install/types.js';
import { allow, disallow } from '../../projects/allow.js';
import { type AllowedFolder, readAllowed } from '../../projects/allowed-list.js';
import { LIBRARIES_FILE } from '../../projects/hook/scripts.js';
import { LAUNCHER_NAMES } from '../../projects/lines/launchers/names.js';
import { lineKey, makeLineTable } from '../../projects/lines/table.js';
import { findProject, type Project, readManifest } from '../../projects/manifest.js';
import { findTool } from '../../projects/tools.js';
import type { Shell } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { findExecutables } from '../../system/executables.js';
import { systemOf } from '../../system/folders.js';
import { isWithin, physical } from '../../system/paths.js';
import { printLines, printReport } from '../output.js';
import { pathFaults, projectFaults, usesPlugAndPlay } from './project-faults.js';
import { readTools, toolsOf } from './read-tools.js';
import { toolLines, toolToTry } from './tools-report.js';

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

export function currentProject(): Project {
  return findProject(physical('.'), physical(systemOf({}).home));
}

export const hookLibraries = (): string => readFileSync(join(__dirname, LIBRARIES_FILE), 'utf8');

/** Each piece of advice as a paragraph of an install's report. */
export function warningLines(advice: readonly Advice[]): Line[] {
  return advice.flatMap(({ text, command }) => [BLANK, { mark: 'warning', text, command }]);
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
  const tools = project ? toolsOf(project) : new Map();
  const faults = warningLines([...(project ? projectFaults(project) : []), ...pathFaults()]);
  const result = allow({ shell, folder: root }, options, { timeout: options.timeout, libraries: hookLibraries() });
  const kind = project && usesPlugAndPlay(project) ? 'the names of scripts and packages' : 'the tools';
  const name = `${kind} ${project ? 'of' : 'of every project in'} ${root}`;
  const { next, ...report } = reportInstall({ name }, result, options.dryRun ?? false);
  const lines = [...report.lines, ...faults];
  if (!project || options.dryRun) {
    const wouldRead = tools.size > 0 ? [{ indent: 2, text: `Would read ${[...tools.keys()].join(', ')}` }] : [];
    return printReport({ ...report, lines: [...lines, ...wouldRead], next });
  }
  // The hook works from here on, however long the tools take.
  printLines(...lines, ...(tools.size > 0 ? [BLANK] : []));
  prepareLines(shell);
  const outcomes = await readTools(tools, project, { ...options, shell });
  const scripts = Object.values(readManifest(project.nearest)?.scripts ?? {}).map(String);
  const tool = toolToTry(outcomes, scripts);
  const attempt = tool ? `npx ${tool} --` : scripts[0] && 'npm run ';
  const chosen = { shell, isNamed: options.shell !== undefined };
  printReport({ ...report, lines: toolLines(outcomes, project, chosen), next: next && { ...next, attempt } });
}

/** Disallows the current project, or every project in and below `folder`; by default in every shell. */
export function uninstallProject(folder: string | undefined, options: InstallOptions): void {
  const root = folder === undefined ? currentProject().root : physical(folder);
  const chosen = options.shell && toShell(options.shell);
  const entries = readAllowed(systemOf({})).filter(({ shell }) => shell === (chosen ?? shell));
  // An older release recorded a folder in the letter case in which it was typed.
  const isInside = ({ folder }: AllowedFolder): boolean => isWithin(folder, root) || isWithin(physical(folder), root);
  const shells = new Set(entries.filter(isInside).map(({ shell }) => shell));
  const above = entries.filter((entry) => !isInside(entry) && isWithin(root, entry.folder));
  const removals = [...shells].map((shell) =>
    reportInstall(`the tools in ${root}`, disallow(shell, isInside, options), options.dryRun ?? false),
  );
  const remaining = [...new Set(above.map((entry) => entry.folder))].map((outer) =>
    reportOf(warningLine(`${root} stays allowed, as a part of ${outer}. To disallow that too, give that folder.`)),
  );
  const reports = [...removals, ...remaining];
  printReport(
    reports.length > 0 ? joinReports(reports) : reportOf({ text: `No project in or below ${root} is allowed.` }),
  );
}
