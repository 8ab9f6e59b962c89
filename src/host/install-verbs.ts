import { install } from '../install/install.js';
import { leaveOwnTable } from '../install/own-table.js';
import { reportInstall, reportStatus } from '../install/report.js';
import { status } from '../install/status.js';
import { systemOf } from '../install/system.js';
import type { InstallOptions, InstallResult } from '../install/types.js';
import { uninstall } from '../install/uninstall.js';
import { debug } from './debug.js';
import type { Host } from './host.js';
import { readTableSpec } from './table-request.js';
import type { Outcome } from './take-over.js';
import type { Task } from './task.js';
import { Tree } from './tree.js';
import { readWholeSpec } from './whole-spec.js';

function outcomeOf(name: string, result: InstallResult, { dryRun = false }: InstallOptions): Outcome {
  const { text, isComplete } = reportInstall(name, result, dryRun);
  return { stdout: text, code: isComplete ? 0 : 1 };
}

function* runInstall(host: Host, options: InstallOptions): Task<Outcome> {
  // An install shows the author's mistakes now; a TAB could not.
  const warnings: string[] = [];
  const spec = yield* readWholeSpec(host, warnings);
  const result = install(spec, options);
  try {
    if (!options.dryRun) leaveOwnTable(spec, result.shell, systemOf(options));
  } catch (error) {
    debug('the first TAB will ask for the table', error);
  }
  return { ...outcomeOf(spec.name, result, options), stderr: warnings.map((line) => `warning: ${line}\n`).join('') };
}

function* runStatus(host: Host, options: InstallOptions): Task<Outcome> {
  const spec = yield* readTableSpec(host);
  return { stdout: reportStatus(status(spec, options, spec)) };
}

function runUninstall(host: Host, options: InstallOptions): Outcome {
  const { name } = new Tree(host, host.readTree(false)).toSpec();
  return outcomeOf(name, uninstall(name, options), options);
}

/** Runs `completion install`, `uninstall` or `status`. */
export function* runInstallVerb(host: Host, verb: string, options: InstallOptions): Task<Outcome> {
  if (verb === 'install') return yield* runInstall(host, options);
  return verb === 'status' ? yield* runStatus(host, options) : runUninstall(host, options);
}
