import { resolve } from 'node:path';
import { installedPrograms } from '../install/ledger.js';
import { attempt, installedWith, joinReports } from '../install/names.js';
import { checkCanInstall } from '../install/preconditions.js';
import { reportInstall } from '../install/report.js';
import type { InstallOptions } from '../install/types.js';
import { uninstall } from '../install/uninstall.js';
import { commandName, isSpecFile } from '../read/source.js';
import { systemOf } from '../system/folders.js';
import { printReport } from './output.js';
import { meansFolder, uninstallProject } from './projects/verbs.js';
import { readNamed } from './read-named.js';

/** Looks for the name in the ledger first, because the program or its spec file may be gone by now. */
async function uninstallProgram(cli: string, options: InstallOptions): Promise<void> {
  const installations = installedPrograms(systemOf({}));
  const path = resolve(cli);
  const name =
    installations.find(({ relay }) => relay.at(-1) === path)?.name ??
    (isSpecFile(cli) ? (await readNamed(cli, {})).spec.name : commandName(path));
  const recorded = installations.filter((installation) => installation.name === name).map(({ shell }) => shell);
  for (const shell of options.shell || recorded.length === 0 ? [options.shell] : recorded) {
    const dryRun = options.dryRun ?? false;
    const result = uninstall(name, { ...options, shell });
    const others = installedWith(name, result.shell, systemOf({})).map((other) =>
      attempt(other, () => reportInstall(other, uninstall(other, { ...options, shell: result.shell }), dryRun)),
    );
    printReport(joinReports([reportInstall(name, result, dryRun), ...others]));
  }
}

export async function uninstallNamed(name: string | undefined, options: InstallOptions): Promise<void> {
  checkCanInstall(systemOf({}));
  if (name === undefined || meansFolder(name, 'uninstall')) uninstallProject(name, options);
  else await uninstallProgram(name, options);
}
