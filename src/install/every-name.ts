// `installCompletion` and `uninstallCompletion`, which cover a program's names as the `completion` command does.

import { saveOwnTable } from '../cache/index.js';
import { checkProgramName } from '../complete/script/script.js';
import type { Spec } from '../spec/types.js';
import { binNames, runningFile } from '../system/bins.js';
import { findExecutables } from '../system/executables.js';
import { type System, systemOf } from '../system/folders.js';
import { install } from './install.js';
import { ANOTHER_PROGRAM, attempt, installedWith, isAnotherProgram, leftOut, otherNames } from './names.js';
import { checkCanInstall } from './preconditions.js';
import { joinReports, type Report, renderReport, reportInstall } from './report.js';
import { detectShell } from './shells/detect.js';
import type { InstallOptions, InstallOutcome, InstallResult, ReportedResult } from './types.js';
import { uninstall } from './uninstall.js';

/** The program's further names, apart from those that another program has `taken`. */
function furtherNames(main: string, system: System): { readonly own: string[]; readonly taken: string[] } {
  checkProgramName(main);
  // The caller may be a set-up script, and not the program itself.
  const scripts = [runningFile(), ...findExecutables(main, system).slice(0, 1)];
  const script = scripts.find((file) => otherNames(main, file).length > 0) ?? '';
  const others = otherNames(main, script);
  const taken = others.filter((name) => isAnotherProgram(name, main, script, system));
  return { own: others.filter((name) => !taken.includes(name)), taken };
}

/** A name that was left out is a report, and becomes a warning. */
function joined(
  name: string,
  first: InstallOutcome,
  others: readonly [string, InstallResult | Report][],
  options: InstallOptions,
): ReportedResult {
  const { dryRun = false } = options;
  const all = [[name, first] as const, ...others];
  const results = all.flatMap(([, outcome]) => ('lines' in outcome ? [] : [outcome]));
  const reports = all.map(([each, outcome]) => ('lines' in outcome ? outcome : reportInstall(each, outcome, dryRun)));
  const { isBlocked: _, ...result } = first;
  return {
    ...result,
    changes: results.flatMap(({ changes }) => changes),
    manual: results.flatMap(({ manual }) => manual),
    warnings: all.flatMap(([, outcome]) =>
      'lines' in outcome ? outcome.lines.map(({ text }) => text) : outcome.warnings,
    ),
    ...(first.activate && { activate: results.map(({ activate }) => activate).join('; ') }),
    ...(results.some(({ loaded }) => loaded === false) && { loaded: false }),
    text: renderReport(joinReports(reports), { home: systemOf(options).home }),
  };
}

export function installEveryName(program: Spec, options: InstallOptions): ReportedResult {
  const { own, taken } = furtherNames(program.name, systemOf(options));
  const installAs = (name: string): InstallResult =>
    install({ ...program, name }, options, { names: [program.name, ...own] });
  const first = installAs(program.name);
  // Only the program's own run can tell which files its table depends on. Otherwise the first TAB asks for it.
  if (!options.dryRun && binNames(runningFile()).includes(program.name))
    saveOwnTable(program, program.name, first.shell, systemOf(options));
  const others = [...own, ...taken].map((name): [string, InstallResult | Report] => [
    name,
    taken.includes(name) ? leftOut(name, ANOTHER_PROGRAM) : attempt(name, () => installAs(name)),
  ]);
  return joined(program.name, first, others, options);
}

export function uninstallEveryName(main: string, options: InstallOptions): ReportedResult {
  const system = systemOf(options);
  checkCanInstall(system);
  const { own } = furtherNames(main, system);
  // The record of the names goes with the main name's installation.
  const recorded = installedWith(main, detectShell(options.shell, system), system);
  const first = uninstall(main, options);
  const others = [...new Set([...own, ...recorded])].map((name): [string, InstallResult | Report] => [
    name,
    attempt(name, () => uninstall(name, options)),
  ]);
  return joined(main, first, others, options);
}
