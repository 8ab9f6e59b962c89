import { dirname } from 'node:path';
import { removeCache, removeValues } from '../cache/index.js';
import { generateLoader } from '../complete/script/loader.js';
import { checkProgramName, type Program } from '../complete/script/script.js';
import { missingFolders, realFile } from '../system/files.js';
import { cacheFolder, type System, systemOf } from '../system/folders.js';
import { obstacles, type Placed } from './diagnosis.js';
import { applyEdits } from './edits/apply.js';
import { markedBlock, withBlock, withoutBlock } from './edits/block.js';
import { ChangeSet, isChange } from './edits/change-set.js';
import { placingEdit } from './edits/completion-file.js';
import { removeLeftovers } from './edits/leftovers.js';
import { withLock } from './edits/lock.js';
import { findInstallation, type InstallationOwner, ledgerEdit, ledgerFile, readLedger } from './ledger.js';
import { checkCanInstall } from './preconditions.js';
import { isOverridden, locationsOf, rivalWarnings } from './rival-lines.js';
import { detectShell } from './shells/detect.js';
import type { Location } from './shells/location.js';
import type { HostOptions, InstallOptions, InstallOutcome } from './types.js';

/** `system` is given for a program, which may have a rival completion. */
export function planInstall(
  name: string,
  loader: string,
  locations: readonly Location[],
  force: boolean,
  system?: System,
): ChangeSet {
  const plan = new ChangeSet();
  for (const { file, startupFiles, lines } of locations) {
    plan.add(placingEdit(file, loader, force));
    for (const path of startupFiles) {
      // The last registration wins, so a block that stands above a rival moves to the end.
      const moves = system && isOverridden(path, name, system);
      plan.editStartupFile(path, name, lines, (old = Buffer.alloc(0)) =>
        withBlock(moves ? withoutBlock(old, name) : old, name, lines),
      );
    }
  }
  return plan;
}

function record(plan: ChangeSet, owner: InstallationOwner, locations: readonly Location[], system: System): void {
  const { name, shell } = owner;
  const ledger = readLedger(system);
  const { installations, created } = ledger;
  const recorded = findInstallation(ledger, name, shell);
  const installation = {
    ...owner,
    files: [...new Set([...(recorded?.files ?? []), ...locations.map(({ file }) => file)])],
    startupFiles: [
      ...new Set([...(recorded?.startupFiles ?? []), ...locations.flatMap(({ startupFiles }) => startupFiles)]),
    ],
  };
  const newFiles = plan.edits.filter(({ before }) => !before).map(({ path }) => realFile(path));
  const folders = [...newFiles, ledgerFile(system)].map((file) => dirname(file)).concat(cacheFolder(system, shell));
  const edit = ledgerEdit(
    {
      ...ledger,
      installations: recorded
        ? installations.map((other) => (other === recorded ? installation : other))
        : [...installations, installation],
      created: [...new Set([...created, ...folders.flatMap(missingFolders), ...newFiles])],
    },
    system,
  );
  if (isChange(edit)) plan.edits.unshift(edit);
}

/** Under the lock, applies the edits that `prepare` plans, and records them in the ledger. A dry run only plans. */
export function installFiles(
  owner: InstallationOwner,
  locations: readonly Location[],
  prepare: () => ChangeSet,
  options: InstallOptions,
  byHand = '',
): ChangeSet {
  if (options.dryRun) return prepare();
  const system = systemOf(options);
  return withLock(system.home, () => {
    const plan = prepare();
    removeLeftovers(plan, locations, system);
    record(plan, owner, locations, system);
    applyEdits(plan.edits, byHand);
    removeValues(owner.name, owner.shell, system);
    return plan;
  });
}

/** `unloaded` are the locations that a new shell did not load after the install. */
export function outcomeOf(placed: Placed, plan: ChangeSet, unloaded: Location[], system: System): InstallOutcome {
  const found = obstacles(placed, unloaded, system);
  return {
    shell: placed.shell,
    changes: plan.changes,
    manual: plan.manual,
    warnings: found.map(({ text }) => text),
    activate: placed.locations[0]?.activate,
    isBlocked: found.some(({ level }) => level === 'error'),
    ...(unloaded.length > 0 && { loaded: false }),
  };
}

function howToInstallByHand(
  { name, shell, relay }: InstallationOwner,
  { file, startupFiles, lines }: Location,
  command = '--print-completion',
): string {
  const source = relay[0] ? `${relay[0]} script ${name} --shell ${shell}` : `${name} ${command} ${shell}`;
  const block = startupFiles[0] ? `, and add to ${startupFiles[0]}:\n${markedBlock(name, lines).join('\n')}` : '.';
  return `To install by hand, save the output of \`${source}\` as ${file}${block}`;
}

export function install(program: Program, options: HostOptions, how: Partial<InstallationOwner> = {}): InstallOutcome {
  const { relay = [], method, timeouts, names = [] } = how;
  const { name } = program;
  checkProgramName(name);
  const system = systemOf(options);
  checkCanInstall(system);
  const shell = detectShell(options.shell, system);
  const locations = locationsOf(name, shell, system);
  const [first] = locations as [Location];
  const owner = { name, shell, relay, method, timeouts, ...(names.length > 1 && { names }) };
  const prepare = (): ChangeSet =>
    planInstall(name, generateLoader(program, shell, relay), locations, options.force ?? false, system);
  const byHand = howToInstallByHand(owner, first, options.command);
  const plan = installFiles(owner, locations, prepare, options, byHand);
  // Tables cached for an older loader may lack the files that the new loader compares.
  if (!options.dryRun && plan.changes[0]?.action === 'update') removeCache(name, shell, system);
  // Test a new shell only if it loads the completion through a start-up file, and no manual edit is still needed.
  const isTestable = !options.dryRun && plan.manual.length === 0 && first.startupFiles.length > 0;
  const unloaded = isTestable ? locations.filter((location) => location.isLoaded() === false) : [];
  const outcome = outcomeOf({ name, shell, locations, commands: [name, ...relay.slice(0, 1)] }, plan, unloaded, system);
  return { ...outcome, warnings: [...outcome.warnings, ...rivalWarnings(name, locations, system)] };
}
