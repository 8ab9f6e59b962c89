import { dirname } from 'node:path';
import { generateLoader } from '../complete/loader.js';
import { checkProgramName, type Program, type Relay } from '../complete/script.js';
import type { Shell } from '../complete/shells.js';
import { markedBlock, withBlock } from './block.js';
import { detectShell } from './detect.js';
import { findExecutables } from './executables.js';
import { applyEdits, missingFolders, readIfThere, realFile } from './files.js';
import { ledgerEdit, ledgerFile, readLedger } from './ledger.js';
import { LOCATIONS } from './locations/index.js';
import type { Location } from './locations/location.js';
import { withLock } from './lock.js';
import { isChange, isOurs, Plan } from './plan.js';
import { cacheFolder, type System, systemOf } from './system.js';
import type { InstallOptions, InstallResult } from './types.js';

export function planInstall(name: string, loader: string, locations: readonly Location[], force: boolean): Plan {
  const plan = new Plan();
  for (const { file, startupFiles, lines } of locations) {
    const before = readIfThere(file);
    if (before && !isOurs(before) && !force) {
      throw new Error(
        `${file} exists, and Tabwright did not write it. Nothing was changed. Move it away, or use --force to replace it.`,
      );
    }
    plan.add({ path: file, before, after: Buffer.from(loader) });
    for (const path of startupFiles) {
      plan.editStartupFile(path, name, lines, (old = Buffer.alloc(0)) => withBlock(old, name, lines));
    }
  }
  return plan;
}

function record(
  plan: Plan,
  name: string,
  shell: Shell,
  locations: readonly Location[],
  relay: Relay,
  system: System,
): void {
  const { installations, created } = readLedger(system);
  const isSame = (other: { name: string; shell: Shell }): boolean => other.name === name && other.shell === shell;
  const earlier = installations.find(isSame);
  const installation = {
    name,
    shell,
    files: [...new Set([...(earlier?.files ?? []), ...locations.map(({ file }) => file)])],
    startupFiles: [
      ...new Set([...(earlier?.startupFiles ?? []), ...locations.flatMap(({ startupFiles }) => startupFiles)]),
    ],
    relay,
  };
  const newFiles = plan.edits.filter(({ before }) => !before).map(({ path }) => realFile(path));
  const folders = [...newFiles, ledgerFile(system)].map((file) => dirname(file)).concat(cacheFolder(system));
  const edit = ledgerEdit(
    {
      installations: earlier
        ? installations.map((other) => (other === earlier ? installation : other))
        : [...installations, installation],
      created: [...new Set([...created, ...folders.flatMap(missingFolders), ...newFiles])],
    },
    system,
  );
  if (isChange(edit)) plan.edits.unshift(edit);
}

function pathWarnings(name: string, relay: Relay, system: System): string[] {
  // What npx puts on PATH is gone when it ends.
  const isLasting = (file: string): boolean => !/[/\\](_npx|dlx)[/\\]/.test(file);
  return [name, ...relay.slice(0, 1)]
    .filter((command) => !findExecutables(command, system).some(isLasting))
    .map((command) => `${command} is not on your PATH. TAB works once it is.`);
}

export function install(program: Program, options: InstallOptions, relay: Relay = []): InstallResult {
  const { name } = program;
  checkProgramName(name);
  const system = systemOf(options);
  const shell = detectShell(options.shell, system);
  const locations = LOCATIONS[shell](name, system);
  const [first] = locations as [Location];
  const prepare = (): Plan =>
    planInstall(name, generateLoader(program, shell, relay), locations, options.force ?? false);
  const source =
    relay.length > 0 ? `${relay[0]} script ${name} --shell ${shell}` : `${name} --print-completion ${shell}`;
  const block =
    first.startupFiles.length > 0
      ? `, and add to ${first.startupFiles[0]}:\n${markedBlock(name, first.lines).join('\n')}`
      : '.';
  const { changes, manual } = options.dryRun
    ? prepare()
    : withLock(system.home, () => {
        const plan = prepare();
        record(plan, name, shell, locations, relay, system);
        applyEdits(plan.edits, `To install by hand, save the output of \`${source}\` as ${first.file}${block}`);
        return plan;
      });
  const warnings = [...locations.flatMap(({ warning }) => warning ?? []), ...pathWarnings(name, relay, system)];
  return { shell, changes, manual, warnings, activate: first.activate };
}
