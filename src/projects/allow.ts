import { removeLineTables, removeOrphans } from '../cache/index.js';
import { HOOK_NAME } from '../complete/script/hook-names.js';
import { applyEdits } from '../install/edits/apply.js';
import { ChangeSet } from '../install/edits/change-set.js';
import { withLock } from '../install/edits/lock.js';
import { installFiles, outcomeOf } from '../install/install.js';
import { findInstallation, readLedger } from '../install/ledger.js';
import { checkCanInstall } from '../install/preconditions.js';
import type { InstallOptions, InstallOutcome, InstallResult } from '../install/types.js';
import { removeFiles } from '../install/uninstall.js';
import type { Shell } from '../spec/types.js';
import { systemOf } from '../system/folders.js';
import { isSameFolder } from '../system/paths.js';
import { type AllowedFolder, listEdit, readAllowed } from './allowed-list.js';
import { hookFiles } from './hook/files.js';
import type { HookExtras } from './hook/scripts.js';

/** Adds the entry to the allowed folders, and installs the launcher hook in the entry's shell. */
export function allow(
  entry: AllowedFolder,
  options: InstallOptions,
  { timeout, ...extras }: HookExtras & { readonly timeout?: number },
): InstallOutcome {
  const { shell, folder, tool } = entry;
  const system = systemOf(options);
  checkCanInstall(system);
  const hook = hookFiles(shell, system, extras);
  const prepare = (): ChangeSet => {
    const entries = readAllowed(system);
    const known = entries.findIndex(
      (other) => other.shell === shell && isSameFolder(other.folder, folder) && other.tool === tool,
    );
    entries[known < 0 ? entries.length : known] = entry;
    const plan = hook.plan(options.force ?? false);
    plan.add(listEdit(entries, system));
    return plan;
  };
  const others = findInstallation(readLedger(system), HOOK_NAME, shell);
  const timeouts = timeout === undefined ? others?.timeouts : { ...others?.timeouts, [folder]: timeout };
  const plan = installFiles({ name: HOOK_NAME, shell, relay: [], timeouts }, hook.locations, prepare, options);
  // Another version of the hook may have made them.
  if (!options.dryRun) removeLineTables(shell, system);
  const { locations } = hook;
  const isUnloaded = !options.dryRun && plan.manual.length === 0 && hook.isLoaded() === false;
  return outcomeOf(
    { name: HOOK_NAME, shell, locations, commands: [] },
    plan,
    isUnloaded ? locations.slice(0, 1) : [],
    system,
  );
}

/** Removes one shell's chosen entries from the allowed folders. If that shell has none left, removes its hook too. */
export function disallow(
  shell: Shell,
  isChosen: (entry: AllowedFolder) => boolean,
  options: InstallOptions,
): InstallResult {
  const system = systemOf(options);
  checkCanInstall(system);
  const { locations } = hookFiles(shell, system);
  const work = (): InstallResult => {
    const rest = readAllowed(system).filter((entry) => entry.shell !== shell || !isChosen(entry));
    const plan = new ChangeSet();
    plan.add(listEdit(rest, system));
    if (!rest.some((entry) => entry.shell === shell)) return removeFiles(HOOK_NAME, shell, locations, options, plan);
    if (!options.dryRun) {
      applyEdits(plan.edits, '');
      removeOrphans(shell, system);
    }
    return { shell, changes: plan.changes, manual: [], warnings: [] };
  };
  return options.dryRun ? work() : withLock(system.home, work);
}
