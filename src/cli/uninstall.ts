import { resolve } from 'node:path';
import { installedPrograms } from '../install/ledger.js';
import { forEachName, freeNames, installedWith, otherNames } from '../install/names.js';
import { checkCanInstall } from '../install/preconditions.js';
import { joinReports, type Report, reportInstall } from '../install/report.js';
import { detectShell } from '../install/shells/detect.js';
import type { InstallOptions } from '../install/types.js';
import { uninstall } from '../install/uninstall.js';
import { namedEntries } from '../projects/allowed-list.js';
import { findExecutables } from '../system/executables.js';
import { type System, systemOf } from '../system/folders.js';
import { print, printReport } from './output.js';
import { disallowNamed } from './projects/named-tool.js';
import { meansFolder, uninstallProject } from './projects/verbs.js';
import { commandName, isSpecFile } from './read/source.js';
import { readNamed } from './read-named.js';

/** The further names that the package of the command on PATH publishes, for when the ledger has been lost. */
function publishedWith(name: string, system: System): string[] {
  const [script = ''] = findExecutables(name, system);
  return freeNames(name, otherNames(name, script), script, system).free;
}

/** Looks for the name in the ledger first, because the program or its spec file may be gone by now. */
async function uninstallProgram(cli: string, options: InstallOptions): Promise<void> {
  const system = systemOf({});
  const installations = installedPrograms(system);
  const path = resolve(cli);
  const name =
    installations.find(({ relay }) => relay.at(-1) === path)?.name ??
    (isSpecFile(cli) ? (await readNamed(cli, {})).spec.name : commandName(path));
  const recorded = installations.filter((installation) => installation.name === name).map(({ shell }) => shell);
  const everywhere = [...new Set([...recorded, ...namedEntries(name, system).map(({ shell }) => shell)])];
  const shells = options.shell || everywhere.length === 0 ? [detectShell(options.shell, system)] : everywhere;
  for (const [index, shell] of shells.entries()) {
    if (index > 0) print('\n');
    const remove = (each: string): Report =>
      reportInstall(
        each,
        disallowNamed(each, uninstall(each, { ...options, shell }), options),
        options.dryRun ?? false,
      );
    const others = recorded.includes(shell) ? installedWith(name, shell, system) : publishedWith(name, system);
    printReport(joinReports(forEachName([name, ...others], remove)));
  }
}

export async function uninstallNamed(name: string | undefined, options: InstallOptions): Promise<void> {
  checkCanInstall(systemOf({}));
  if (name === undefined || meansFolder(name, 'uninstall')) uninstallProject(name, options);
  else await uninstallProgram(name, options);
}
