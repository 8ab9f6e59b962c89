import { basename, dirname, join } from 'node:path';
import { hasWalker } from '../../complete/shells.js';
import type { Line } from '../../install/message.js';
import { type Report, reportInstall } from '../../install/report.js';
import type { FileChange, InstallOptions, InstallOutcome, InstallResult } from '../../install/types.js';
import { allow, disallow } from '../../projects/allow.js';
import { type AllowedFolder, namedEntries } from '../../projects/allowed-list.js';
import { findTool, type Tool } from '../../projects/tools.js';
import type { Shell } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { systemOf } from '../../system/folders.js';
import { isWithin, nearestPackage, physical } from '../../system/paths.js';
import { commandName, type SpecSource } from '../read/source.js';
import type { SavedReading } from '../saved-reading.js';
import { pathFaults } from './project-faults.js';
import { installCommand, toolArgument } from './remedies.js';
import { saveToolTable } from './tool-table.js';
import { hookLibraries, warningLines } from './verbs.js';

// `tabwright install nx` allows that one tool of a project, so that it completes after a launcher and in scripts.

/** The source as a project's tool, if it is in a project's node_modules/.bin and the shell has a hook. */
export function namedTool(cli: string, { kind, file }: SpecSource, shell: Shell): Tool | undefined {
  const bin = dirname(file);
  if (kind !== 'program' || !hasWalker(shell) || !bin.endsWith(join('/node_modules', '.bin'))) return undefined;
  const project = physical(dirname(dirname(bin)));
  // Yarn 1 keeps its global programs in such a folder, which may be on PATH.
  const isMeant = /[/\\]/.test(cli) || (isWithin(physical('.'), project) && project !== physical(systemOf({}).home));
  if (!isMeant || nearestPackage(project) !== project) return undefined;
  return { project, executable: join(project, 'node_modules', '.bin', basename(file)) };
}

function withFilesOf<Result extends InstallResult>(
  result: Result,
  others: readonly InstallResult[],
  dryRun = false,
): Result {
  const changes = [...others, result].flatMap(({ changes }) => changes);
  // Both may have edited one start-up file. Only a dry run shows what each adds to it.
  const isRepeat = ({ path }: FileChange, index: number): boolean =>
    changes.slice(0, index).some((other) => other.path === path && other.action !== 'unchanged');
  const manual = [...others, result].flatMap(({ manual }) => manual);
  return { ...result, changes: changes.filter((change, index) => dryRun || !isRepeat(change, index)), manual };
}

/** `loaders` are the tool's own installs, which this report covers too. */
export function allowNamed(
  tool: Tool,
  reading: SavedReading,
  loaders: readonly InstallResult[],
  shell: Shell,
  options: InstallOptions & { readonly timeout?: number },
): Report {
  const { dryRun = false, timeout } = options;
  const name = commandName(tool.executable);
  const result = allow({ shell, folder: tool.project, tool: name }, options, { timeout, libraries: hookLibraries() });
  try {
    if (!dryRun) saveToolTable(reading, tool, shell);
  } catch (error) {
    debug('the first TAB must make the table', error);
  }
  const subject = { name: `${name}, for ${tool.project},`, attempt: `npx ${name} ` };
  const report = reportInstall(subject, withFilesOf(result, loaders, dryRun), dryRun);
  return { ...report, lines: [...report.lines, ...warningLines(pathFaults())] };
}

/** Adds to a program's uninstall that it is no longer allowed in the projects where it was named. */
export function disallowNamed(name: string, removal: InstallOutcome, options: InstallOptions): InstallOutcome {
  const { shell } = removal;
  if (!namedEntries(name, systemOf({})).some((entry) => entry.shell === shell)) return removal;
  const isChosen = ({ tool, flag }: AllowedFolder): boolean => tool === name && !flag;
  return withFilesOf(removal, [disallow(shell, isChosen, options)], options.dryRun);
}

/** After the install of a global program, says how to complete the project's copy of it. */
export function ownCopyNotes(name: string, shell: Shell, options: InstallOptions): Line[] {
  if (!hasWalker(shell) || !findTool(name, '.')) return [];
  const command = installCommand({ shell, isNamed: options.shell !== undefined }, toolArgument(name));
  return [{ mark: 'note', text: `That is the ${name} on your PATH. For this project's, after \`npx\`:`, command }];
}
