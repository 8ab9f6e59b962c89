import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { TableOwner } from '../cache/index.js';
import { checkProgramName } from '../complete/script/script.js';
import { occupantOf } from '../install/edits/completion-file.js';
import { install } from '../install/install.js';
import { installedPrograms } from '../install/ledger.js';
import type { Line } from '../install/message.js';
import { forEachName, freeNames, otherNames } from '../install/names.js';
import { checkCanInstall } from '../install/preconditions.js';
import { joinReports, type Report, reportInstall, reportOf, warningLine } from '../install/report.js';
import { detectShell } from '../install/shells/detect.js';
import { LOCATIONS } from '../install/shells/locations.js';
import type { InstallOptions, InstallOutcome } from '../install/types.js';
import { allowedProject } from '../projects/allowed-list.js';
import { commandsRun } from '../spec/run.js';
import type { Shell } from '../spec/types.js';
import { debug } from '../system/debug.js';
import { findExecutables, findOnPath } from '../system/executables.js';
import { type System, systemOf } from '../system/folders.js';
import { sanitize } from '../terminal/text.js';
import { printReport } from './output.js';
import { allowNamed, namedTool, ownCopyNotes } from './projects/named-tool.js';
import { installProject, meansFolder } from './projects/verbs.js';
import { UnreadableProgram, unreadNote } from './read/reading.js';
import { commandName, findSource, type SpecSource } from './read/source.js';
import { type ReadFlags, readWithFlags } from './read-named.js';
import { answersItself, extrasIn, loaderRelay } from './relay/words.js';
import { ownReading, readingOfOtherShell, type SavedReading, saveReading } from './saved-reading.js';

/** A message for the user if an install would displace another completion. Reinstalling our own displaces nothing. */
function whyLeftAlone(name: string, shell: Shell, system: System): Report | undefined {
  checkProgramName(name);
  const locations = LOCATIONS[shell](name, system);
  if (locations.some(({ file }) => occupantOf(file)?.isOurs)) return undefined;
  const existing = locations.map((location) => location.existingCompletion?.()).find(Boolean);
  if (!existing) return undefined;
  return reportOf(
    warningLine(`${shell} already completes ${name}, with ${sanitize(existing)}.`),
    { indent: 2, text: 'That probably knows more than Tabwright can read, so nothing was changed.' },
    { indent: 2, text: 'To replace it, run this command again with `--force`.' },
  );
}

/** False where the file alone shows that the program is not enhanced, so that it need not be started to find out. */
function mayBeEnhanced(file: string): boolean {
  try {
    const real = realpathSync(file);
    const content = readFileSync(real);
    const start = content.toString('latin1', 0, 256);
    if (/^#!.*\b(python|perl|ruby|php)/.test(start)) return false;
    const isBinary = start.includes('\0');
    // A binary may still be enhanced: it may be a version manager's, reached by a link, or have our code compiled in.
    return !isBinary || basename(real) !== basename(file) || content.includes('tabwright');
  } catch {
    return true;
  }
}

const NOT_READ_HERE =
  'It ran in an empty folder. If it needs a project, run `tabwright install` there first, which allows that.';

const quoted = (word: string): string => (/^[\w@%+=:,./-]+$/.test(word) ? word : JSON.stringify(word));

/** Notes to print after an install: the limits of the completion, and the commands that a TAB will run. */
function notesOn(name: string, reading: SavedReading): Line[] {
  const { spec, method } = reading;
  const commands = commandsRun(spec).map((words) => `\n  ${words.map(quoted).join(' ')}`);
  return [
    ...(method === 'help text' ? [`${name} was read from its help text, so TAB knows only what that shows.`] : []),
    ...[unreadNote(reading) ?? []].flat(),
    ...(commands.length > 0 ? [`To list values, TAB will run:${commands.join('')}`] : []),
  ].map((text) => ({ mark: 'note', text }));
}

/** The program's name. Undefined for a spec file or a script that is no package's `bin`, which must be read first. */
function nameBeforeReading({ kind, file }: SpecSource): string | undefined {
  const name = commandName(file);
  return kind === 'spec' || /\.[cm]?js$/.test(name) ? undefined : name;
}

/** The extras file with which this program was last installed, unless the file is gone. */
function recordedExtras({ file }: SpecSource, shell: Shell, system: System): string | undefined {
  const recorded = installedPrograms(system).find(
    (each) => each.shell === shell && (each.name === commandName(file) || each.relay.at(-1) === file),
  );
  const extras = recorded && extrasIn(recorded.relay);
  return extras && existsSync(extras) ? extras : undefined;
}

async function installProgram(cli: string, options: ReadFlags & InstallOptions): Promise<void> {
  const system = systemOf({});
  const shell = detectShell(options.shell, system);
  const source = findSource(cli);
  const tool = namedTool(cli, source, shell);
  // A global tool may delegate to code in its working folder, but its table is used in every folder.
  const isGlobal = !tool && source.kind === 'program' && !/[/\\]/.test(cli) && findExecutables(cli, process).length > 0;
  const project = isGlobal ? allowedProject(process.cwd(), system, shell) : undefined;
  const refusalFor = (name: string): Report | undefined =>
    options.force ? undefined : whyLeftAlone(name, shell, system);
  const typedName = nameBeforeReading(source);
  const leftAlone = typedName && refusalFor(typedName);
  if (leftAlone && !tool && !mayBeEnhanced(source.file)) return printReport(leftAlone);
  const extras = options.extras ?? recordedExtras(source, shell, system);
  const manner = { isNamed: true, extras: extras && resolve(extras) };
  const ownerAs = (name: string): TableOwner | undefined => {
    const executable = isGlobal || source.kind === 'spec' ? findOnPath(name, shell, system) : source.file;
    return executable ? { name, shell, executable, project } : undefined;
  };
  const isForced = options.force || options.timeout !== undefined;
  const first = typedName && !isForced ? ownerAs(typedName) : undefined;
  // To install again in the same shell is to ask for a new reading.
  const shared = first && !ownReading(manner, first) ? readingOfOtherShell(manner, first) : undefined;
  let reading: SavedReading;
  try {
    const cwd = isGlobal ? project : (tool?.project ?? process.cwd());
    reading = shared ?? (await readWithFlags(source, { ...options, extras }, cwd));
  } catch (error) {
    if (!(error instanceof UnreadableProgram)) throw error;
    if (leftAlone && !tool) return printReport(leftAlone);
    throw isGlobal && !project ? new Error(`${error.message}\n${NOT_READ_HERE}`) : error;
  }
  const { spec, method, inputs } = reading;
  // A script that is no package's `bin` goes by its parser's name only if PATH has such a command.
  const isSpecName = source.kind === 'spec' || findExecutables(spec.name, process).length > 0;
  const name = isSpecName ? spec.name : commandName(source.file);
  // An enhanced program's completion comes from its author, so it takes precedence over any existing completion.
  const refusal = !answersItself(spec) && (name === typedName ? leftAlone : refusalFor(name));
  if (refusal && !tool) return printReport(refusal);
  const relay = loaderRelay(spec, source, manner.extras);
  const timeouts = options.timeout === undefined ? undefined : { '*': options.timeout };
  const script = inputs.script ?? source.file;
  const { free, taken } = freeNames(name, otherNames(name, script), script, system);
  const objections = free.map((other) => !answersItself(spec) && refusalFor(other));
  const names = [name, ...free.filter((_, index) => !objections[index])];
  const installAs = (each: string): InstallOutcome =>
    install({ ...spec, name: each }, { ...options, shell }, { relay, method, timeouts, names });
  const reportAs = (each: string): Report => reportInstall(each, installAs(each), options.dryRun ?? false);
  // A project's tool gets a loader too, for a line that begins with its path.
  const reports = tool
    ? [allowNamed(tool, reading, refusal ? [] : names.map(installAs), shell, options)]
    : forEachName(names, reportAs);
  const owner = options.dryRun || refusal ? undefined : ownerAs(name);
  try {
    // An enhanced program's loader does not keep a table per project.
    if (owner) saveReading(reading, manner, relay.length > 0 ? owner : { ...owner, project: undefined });
  } catch (error) {
    debug('the first TAB must make the table', error);
  }
  const notes = [...notesOn(name, reading), ...(isGlobal && !project ? ownCopyNotes(name, shell, options) : [])];
  if (extras !== options.extras)
    notes.push({ mark: 'note', text: `The extras in ${extras} still apply. To drop them, uninstall first.` });
  printReport(
    joinReports([...reports, reportOf(...notes), ...taken, ...objections.flatMap((objection) => objection || [])]),
  );
}

export async function installNamed(name: string | undefined, options: ReadFlags & InstallOptions): Promise<void> {
  checkCanInstall(systemOf({}));
  if (name !== undefined && !meansFolder(name, 'install')) return installProgram(name, options);
  if (options.extras !== undefined) throw new Error('--extras is for one program: give its name too.');
  return installProject(name, options);
}
