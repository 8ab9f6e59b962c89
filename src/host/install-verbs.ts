import { install } from '../install/install.js';
import { reportInstall, reportStatus } from '../install/report.js';
import { status } from '../install/status.js';
import type { InstallOptions } from '../install/types.js';
import { uninstall } from '../install/uninstall.js';
import type { Host } from './host.js';
import type { Outcome } from './take-over.js';
import type { Task } from './task.js';
import { Tree } from './tree.js';
import { readWholeSpec } from './whole-spec.js';

/** Runs `completion install`, `uninstall` or `status`. */
export function* runInstallVerb(host: Host, verb: string, options: InstallOptions): Task<Outcome> {
  // An install shows the author's mistakes now; a TAB could not. They do not stand in the way of removing it.
  const spec = verb === 'install' ? yield* readWholeSpec(host) : new Tree(host, host.readTree(false)).toSpec();
  if (verb === 'status') return { stdout: reportStatus(status(spec, options)) };
  const result = verb === 'install' ? install(spec, options) : uninstall(spec.name, options);
  const { text, isComplete } = reportInstall(spec.name, result, options.dryRun ?? false);
  return { stdout: text, code: isComplete ? 0 : 1 };
}
