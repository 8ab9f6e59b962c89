// `installCompletion` and `uninstallCompletion`, which cover a program's names as the `completion` command does.

import { saveOwnTable } from '../cache/index.js';
import { checkProgramName } from '../complete/script/script.js';
import type { Spec } from '../spec/types.js';
import { binNames, runningFile } from '../system/bins.js';
import { findExecutables } from '../system/executables.js';
import { type System, systemOf } from '../system/folders.js';
import { install } from './install.js';
import { forEachName, freeNames, installedWith, otherNames } from './names.js';
import { checkCanInstall } from './preconditions.js';
import { joinReports, type Report, renderReport, reportInstall } from './report.js';
import { detectShell } from './shells/detect.js';
import type { InstallOptions, InstallOutcome, ReportedResult } from './types.js';
import { uninstall } from './uninstall.js';

/** The program's further names. */
function furtherNames(main: string, system: System): ReturnType<typeof freeNames> {
  checkProgramName(main);
  // The caller may be a set-up script, and not the program itself.
  const scripts = [runningFile(), ...findExecutables(main, system).slice(0, 1)];
  const script = scripts.find((file) => otherNames(main, file).length > 0) ?? '';
  return freeNames(main, otherNames(main, script), script, system);
}

/** Does the work for each name, and joins the results. The report of a name that was left out becomes a warning. */
function joinedResult(
  names: readonly string[],
  taken: readonly Report[],
  options: InstallOptions,
  work: (name: string) => InstallOutcome,
): ReportedResult {
  const outcomes = new Map<Report, InstallOutcome>();
  const done = forEachName(names, (name) => {
    const outcome = work(name);
    const report = reportInstall(name, outcome, options.dryRun ?? false);
    outcomes.set(report, outcome);
    return report;
  });
  const [reports, results] = [[...done, ...taken], [...outcomes.values()]];
  const { isBlocked: _, ...first } = results[0] as InstallOutcome;
  return {
    ...first,
    changes: results.flatMap(({ changes }) => changes),
    manual: results.flatMap(({ manual }) => manual),
    warnings: reports.flatMap((report) => outcomes.get(report)?.warnings ?? report.lines.map(({ text }) => text)),
    ...(first.activate && { activate: results.map(({ activate }) => activate).join('; ') }),
    ...(results.some(({ loaded }) => loaded === false) && { loaded: false }),
    text: renderReport(joinReports(reports), { home: systemOf(options).home }),
  };
}

export function installEveryName(program: Spec, options: InstallOptions): ReportedResult {
  const { free, taken } = furtherNames(program.name, systemOf(options));
  const names = [program.name, ...free];
  const result = joinedResult(names, taken, options, (name) => install({ ...program, name }, options, { names }));
  // Only the program's own run can tell which files its table depends on. Otherwise the first TAB asks for it.
  if (!options.dryRun && binNames(runningFile()).includes(program.name))
    saveOwnTable(program, program.name, result.shell, systemOf(options));
  return result;
}

export function uninstallEveryName(main: string, options: InstallOptions): ReportedResult {
  const system = systemOf(options);
  checkCanInstall(system);
  const { free } = furtherNames(main, system);
  // The record of the names goes with the main name's installation.
  const recorded = installedWith(main, detectShell(options.shell, system), system);
  return joinedResult([main, ...free, ...recorded], [], options, (name) => uninstall(name, options));
}
