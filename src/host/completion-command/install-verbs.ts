import { saveOwnTable } from '../../cache/index.js';
import { install } from '../../install/install.js';
import { type Report, reportInstall, reportStatus } from '../../install/report.js';
import { status } from '../../install/status.js';
import type { InstallOptions } from '../../install/types.js';
import { uninstall } from '../../install/uninstall.js';
import { runForProject } from '../../projects/self-install.js';
import type { Spec } from '../../spec/types.js';
import { systemOf } from '../../system/folders.js';
import type { Host } from '../host.js';
import { readTableSpec } from '../requests/table-request.js';
import type { Outcome } from '../take-over/outcome.js';
import type { Task } from '../take-over/task.js';
import { Tree } from '../tree/tree.js';
import { readWholeSpec, warningText } from '../tree/whole-spec.js';

/** The spec that `verb` needs. Only `install` reports invalid options and extras, which a TAB cannot report. */
function* specFor(verb: string, host: Host, warnings: string[]): Task<Spec> {
  if (verb === 'install') return yield* readWholeSpec(host, warnings, true);
  return verb === 'status' ? yield* readTableSpec(host) : new Tree(host, host.readTree(false)).toSpec();
}

function runForUser(verb: string, spec: Spec, options: InstallOptions): Report {
  if (verb === 'status') return { text: reportStatus(status(spec, options, spec)), isComplete: true };
  const { dryRun = false } = options;
  if (verb === 'uninstall') return reportInstall(spec.name, uninstall(spec.name, options), dryRun);
  const result = install(spec, options);
  if (!dryRun) saveOwnTable(spec, spec.name, result.shell, systemOf(options));
  return reportInstall(spec.name, result, dryRun);
}

/** Runs `completion install`, `uninstall` or `status`. */
export function* runInstallVerb(host: Host, verb: string, options: InstallOptions): Task<Outcome> {
  const warnings: string[] = [];
  const spec = yield* specFor(verb, host, warnings);
  const { text, isComplete } = runForProject(verb, spec, options) ?? runForUser(verb, spec, options);
  return { stdout: text, stderr: warningText(warnings), code: isComplete ? 0 : 1 };
}
