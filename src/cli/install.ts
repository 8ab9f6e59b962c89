import { detectShell } from '../install/detect.js';
import { findExecutables } from '../install/executables.js';
import { install } from '../install/install.js';
import { reportInstall } from '../install/report.js';
import { systemOf } from '../install/system.js';
import type { InstallOptions } from '../install/types.js';
import { commandName } from '../read/source.js';
import { printReport } from './output.js';
import { type ReadFlags, readNamed } from './read-named.js';
import { loaderRelay } from './relay-words.js';

export async function installProgram(cli: string, options: ReadFlags & InstallOptions): Promise<void> {
  const shell = detectShell(options.shell, systemOf({}));
  const { spec, source } = await readNamed(cli, options);
  // A script that no package publishes is typed by its file's name.
  const isByFile = source.kind === 'program' && findExecutables(spec.name, process).length === 0;
  const name = isByFile ? commandName(source.file) : spec.name;
  const result = install({ ...spec, name }, { ...options, shell }, loaderRelay(spec, source));
  printReport(reportInstall(name, result, options.dryRun ?? false));
}
