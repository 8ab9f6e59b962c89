import { removeValues, saveOwnTable } from '../../cache/index.js';
import { toShell } from '../../complete/shells.js';
import { failOpen } from '../../host/fail-open.js';
import { completionCommand, type Host } from '../../host/host.js';
import type { Outcome } from '../../host/outcome.js';
import type { PageRequest } from '../../host/parts.js';
import type { Task } from '../../host/task.js';
import { Tree } from '../../host/tree/tree.js';
import { readWholeSpec, warningText } from '../../host/tree/whole-spec.js';
import { install } from '../../install/install.js';
import { findInstallation, readLedger } from '../../install/ledger.js';
import { type Screen, widthOf } from '../../install/message.js';
import { forEachName, freeNames, installedWith } from '../../install/names.js';
import { checkCanInstall } from '../../install/preconditions.js';
import { joinReports, type Report, renderReport, reportInstall } from '../../install/report.js';
import { detectShell } from '../../install/shells/detect.js';
import { status } from '../../install/status.js';
import { reportStatus } from '../../install/status-report.js';
import type { HostOptions, InstallOptions } from '../../install/types.js';
import { uninstall } from '../../install/uninstall.js';
import type { Shell, Spec } from '../../spec/types.js';
import { binsAround, runningFile } from '../../system/bins.js';
import { findExecutables, isAlwaysOnPath } from '../../system/executables.js';
import { type System, systemOf } from '../../system/folders.js';
import { ownNames } from './own-names.js';
import { readTableSpec } from './request.js';

/** The spec that `verb` needs. Only `install` reports invalid options and extras, which a TAB cannot report. */
function* specFor(verb: string, host: Host, warnings: string[]): Task<Spec> {
  if (verb === 'install') return yield* readWholeSpec(host, warnings, true);
  return verb === 'status' ? yield* readTableSpec(host) : new Tree(host, host.readTree(false)).toSpec();
}

/** `isMain` says that the program was run under the name in `spec`, so that the spec is known to be right for it. */
function runForUser(verb: string, spec: Spec, options: HostOptions, isMain: boolean, names: string[]): Report {
  if (verb === 'status') return reportStatus(status(spec, options, { spec, isSameName: isMain }), systemOf(options));
  const { dryRun = false } = options;
  if (verb === 'uninstall') return reportInstall(spec.name, uninstall(spec.name, options), dryRun);
  const result = install(spec, options, { names });
  if (!dryRun && isMain) saveOwnTable(spec, spec.name, result.shell, systemOf(options));
  return reportInstall(spec.name, result, dryRun);
}

/** The names that a former install has used, and that the package's `bin` does not show. */
function formerNames(main: string, parserName: string, shell: Shell, system: System): string[] {
  // Older releases installed under the parser's name, even if no command has it.
  const isStray =
    findInstallation(readLedger(system), parserName, shell) &&
    findExecutables(parserName, system).length === 0 &&
    !binsAround(runningFile()).some(({ name }) => name === parserName);
  return [...installedWith(main, shell, system), ...(isStray ? [parserName] : [])];
}

/** Whether the command is found only because npx or another launcher has started it. */
function isLaunchedOnly(name: string, system: System): boolean {
  return findExecutables(name, system).length > 0 && !isAlwaysOnPath(name, system);
}

function runForEveryName(host: Host, verb: string, spec: Spec, given: InstallOptions, isTyped: boolean): Report {
  const system = systemOf(given);
  if (verb !== 'status') checkCanInstall(system);
  const shell = verb === 'status' ? given.shell && toShell(given.shell) : detectShell(given.shell, system);
  const { main, others } = ownNames(host, spec.name, isTyped);
  const options = { ...given, shell, command: completionCommand(host) };
  if (verb === 'install' && !host.parts?.projects && isLaunchedOnly(main, system)) {
    throw new Error(
      `${main} is not on your PATH, so a shell cannot complete it. Nothing was changed. Install it globally and run this again, or add the package tabwright and run \`tabwright install\` in your project.`,
    );
  }
  const { free, taken } = freeNames(main, others, runningFile(), system);
  const names = [main, ...free];
  const forProject = (name: string): Report | undefined =>
    host.parts?.projects?.().runForProject(verb, { ...spec, name }, options, name === main);
  const forUser = (name: string): Report => runForUser(verb, { ...spec, name }, options, name === main, names);
  const former = shell && verb === 'uninstall' ? formerNames(main, spec.name, shell, system) : [];
  // The main name decides whether this is about a project's tool or the user's own installation.
  const inProject = forProject(main);
  const reports = forEachName([...names, ...former], (name) => {
    const report = inProject ? (name === main ? inProject : forProject(name)) : forUser(name);
    const isHeaded = report && verb === 'status' && names.length > 1;
    return isHeaded ? { ...report, lines: [{ role: 'heading', text: name }, ...report.lines] } : report;
  });
  if (verb === 'install') reports.push(...taken);
  // The engine keeps its values under the parser's name, which need not be among those installed.
  if (shell && verb !== 'status' && !given.dryRun) removeValues(spec.name, shell, system);
  return joinReports(reports);
}

function screenFor(host: Host, name: string, request: PageRequest): Screen {
  const styles = failOpen(() => host.parts?.pages?.().layoutOf(host, name, request).look.styles);
  return { styles, width: request.isReturned ? undefined : widthOf(request.stream) };
}

/** Runs `completion install`, `uninstall` or `status`. */
export function* runInstallVerb(
  host: Host,
  verb: string,
  options: InstallOptions,
  isTyped: boolean,
  request: PageRequest,
): Task<Outcome> {
  const warnings: string[] = [];
  const spec = yield* specFor(verb, host, warnings);
  const report = runForEveryName(host, verb, spec, options, isTyped);
  return {
    stdout: renderReport(report, screenFor(host, spec.name, request)),
    stderr: warningText(warnings),
    code: report.isComplete ? 0 : 1,
  };
}
