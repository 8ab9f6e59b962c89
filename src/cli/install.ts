import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { saveTable } from '../cache/index.js';
import { install } from '../install/install.js';
import { installedPrograms } from '../install/ledger.js';
import type { Line } from '../install/message.js';
import { ANOTHER_PROGRAM, attempt, isAnotherProgram, leftOut, otherNames } from '../install/names.js';
import { checkCanInstall } from '../install/preconditions.js';
import { joinReports, type Report, reportInstall, reportOf } from '../install/report.js';
import { detectShell } from '../install/shells/detect.js';
import type { InstallOptions } from '../install/types.js';
import { allowedProject } from '../projects/allowed-list.js';
import { type Reading, UnreadableProgram } from '../read/reading.js';
import { commandName, findSource, type SpecSource } from '../read/source.js';
import { commandsRun } from '../spec/run.js';
import type { Shell } from '../spec/types.js';
import { debug } from '../system/debug.js';
import { findExecutables, findOnPath } from '../system/executables.js';
import { type System, systemOf } from '../system/folders.js';
import { mayBeEnhanced, whyLeftAlone } from './already-completed.js';
import { printReport } from './output.js';
import { installProject, meansFolder } from './projects/verbs.js';
import { type ReadFlags, readWithFlags } from './read-named.js';
import { answersItself, extrasIn, loaderRelay, scriptRelay } from './relay/words.js';

const NOT_READ_HERE =
  'It ran in an empty folder. If it needs a project, run `tabwright install` there first, which allows that.';

const quoted = (word: string): string => (/^[\w@%+=:,./-]+$/.test(word) ? word : JSON.stringify(word));

/** Notes to print after an install: the limits of the completion, and the commands that a TAB will run. */
function notesOn(name: string, { spec, method }: Reading): Line[] {
  const commands = commandsRun(spec).map((words) => `\n  ${words.map(quoted).join(' ')}`);
  return [
    ...(method === 'help text' ? [`${name} was read from its help text, so TAB knows only what that shows.`] : []),
    ...(commands.length > 0 ? [`To list values, TAB will run:${commands.join('')}`] : []),
  ].map((text) => ({ mark: 'note', text }));
}

/** The program's name. Undefined for a spec file or a script that is no package's `bin`, which must be read first. */
function nameBeforeReading({ kind, file }: SpecSource): string | undefined {
  const name = commandName(file);
  return kind === 'spec' || /\.[cm]?js$/.test(name) ? undefined : name;
}

/** The extras file of an earlier install of this program, unless the file is gone. */
function earlierExtras({ file }: SpecSource, shell: Shell, system: System): string | undefined {
  const earlier = installedPrograms(system).find(
    (each) => each.shell === shell && (each.name === commandName(file) || each.relay.at(-1) === file),
  );
  const extras = earlier && extrasIn(earlier.relay);
  return extras && existsSync(extras) ? extras : undefined;
}

async function installProgram(cli: string, options: ReadFlags & InstallOptions): Promise<void> {
  const system = systemOf({});
  const shell = detectShell(options.shell, system);
  const source = findSource(cli);
  // A global tool may delegate to code in its working folder, but its table is used in every folder.
  const isGlobal = source.kind === 'program' && !/[/\\]/.test(cli) && findExecutables(cli, process).length > 0;
  const project = isGlobal ? allowedProject(process.cwd(), system, shell) : undefined;
  const refusalFor = (name: string): Report | undefined =>
    options.force ? undefined : whyLeftAlone(name, shell, system);
  const typedName = nameBeforeReading(source);
  const leftAlone = typedName && refusalFor(typedName);
  if (leftAlone && !mayBeEnhanced(source.file)) return printReport(leftAlone);
  const extras = options.extras ?? earlierExtras(source, shell, system);
  let reading: Reading;
  try {
    reading = await readWithFlags(source, { ...options, extras }, isGlobal ? project : process.cwd());
  } catch (error) {
    if (!(error instanceof UnreadableProgram)) throw error;
    if (leftAlone) return printReport(leftAlone);
    throw isGlobal && !project ? new Error(`${error.message}\n${NOT_READ_HERE}`) : error;
  }
  const { spec, method, inputs } = reading;
  // A script that is no package's `bin` goes by its parser's name only if PATH has such a command.
  const isSpecName = source.kind === 'spec' || findExecutables(spec.name, process).length > 0;
  const name = isSpecName ? spec.name : commandName(source.file);
  // An enhanced program's completion comes from its author, so it takes precedence over any existing completion.
  const refusal = !answersItself(spec) && (name === typedName ? leftAlone : refusalFor(name));
  if (refusal) return printReport(refusal);
  const relay = loaderRelay(spec, source, extras && resolve(extras));
  const timeouts = options.timeout === undefined ? undefined : { '*': options.timeout };
  const script = inputs.script ?? source.file;
  const others = otherNames(name, script);
  const objections = others.map((other) =>
    isAnotherProgram(other, name, script, system)
      ? leftOut(other, ANOTHER_PROGRAM)
      : !answersItself(spec) && refusalFor(other),
  );
  const names = [name, ...others.filter((_, index) => !objections[index])];
  const installAs = (each: string): Report => {
    const result = install({ ...spec, name: each }, { ...options, shell }, { relay, method, timeouts, names });
    return reportInstall(each, result, options.dryRun ?? false);
  };
  const reports = [installAs(name), ...names.slice(1).map((other) => attempt(other, () => installAs(other)))];
  const executable = isGlobal || source.kind === 'spec' ? findOnPath(name, shell, system) : source.file;
  try {
    // An enhanced program's loader does not keep a table per project.
    if (executable && !options.dryRun)
      saveTable(
        spec,
        { name, shell, executable, project: relay.length > 0 ? project : undefined },
        { inputs, relay: scriptRelay(spec) },
      );
  } catch (error) {
    debug('the first TAB must make the table', error);
  }
  const notes = notesOn(name, reading);
  if (extras !== options.extras)
    notes.push({ mark: 'note', text: `The extras in ${extras} still apply. To drop them, uninstall first.` });
  printReport(joinReports([...reports, reportOf(...notes), ...objections.flatMap((objection) => objection || [])]));
}

export async function installNamed(name: string | undefined, options: ReadFlags & InstallOptions): Promise<void> {
  checkCanInstall(systemOf({}));
  if (name !== undefined && !meansFolder(name, 'install')) return installProgram(name, options);
  if (options.extras !== undefined) throw new Error('--extras is for one program: give its name too.');
  return installProject(name, options);
}
