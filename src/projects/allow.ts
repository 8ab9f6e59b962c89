import { cacheProblems, removeOrphans } from '../cache/index.js';
import { applyEdits } from '../install/edits/apply.js';
import { Plan } from '../install/edits/change-set.js';
import { withLock } from '../install/edits/lock.js';
import { installFiles } from '../install/install.js';
import { readLedger } from '../install/ledger.js';
import { whyNotLoaded } from '../install/obstacles.js';
import { checkCanInstall } from '../install/preconditions.js';
import type { Location } from '../install/shells/location.js';
import type { InstallOptions, InstallResult } from '../install/types.js';
import { removeFiles } from '../install/uninstall.js';
import type { Shell } from '../spec/types.js';
import { systemOf } from '../system/folders.js';
import { isSameFolder } from '../system/paths.js';
import { type Grant, listEdit, readGrants } from './allowed-list.js';
import { hookFiles } from './hook/files.js';
import { HOOK_NAME } from './hook/scripts.js';

/** Adds the grant to the list, and hooks the launchers in its shell. */
export function allow(grant: Grant, options: InstallOptions, timeout?: number): InstallResult {
  const { shell, folder, tool } = grant;
  const system = systemOf(options);
  checkCanInstall(system);
  const hook = hookFiles(shell, system);
  const prepare = (): Plan => {
    const grants = readGrants(system);
    const earlier = grants.findIndex(
      (other) => other.shell === shell && isSameFolder(other.folder, folder) && other.tool === tool,
    );
    grants[earlier < 0 ? grants.length : earlier] = grant;
    const plan = hook.plan(options.force ?? false);
    plan.add(listEdit(grants, system));
    return plan;
  };
  const others = readLedger(system).installations.find((each) => each.name === HOOK_NAME && each.shell === shell);
  const timeouts = timeout === undefined ? others?.timeouts : { ...others?.timeouts, [folder]: timeout };
  const { changes, manual } = installFiles(
    { name: HOOK_NAME, shell, relay: [], timeouts },
    hook.locations,
    prepare,
    options,
  );
  const [first] = hook.locations as [Location];
  const warnings = [
    ...hook.locations.flatMap(({ warning }) => warning ?? []),
    ...cacheProblems(HOOK_NAME, shell, system),
  ];
  const result = { shell, changes, manual, warnings, activate: first.activate };
  if (options.dryRun || manual.length > 0 || hook.isLoaded() !== false) return result;
  return { ...result, loaded: false, warnings: [whyNotLoaded(HOOK_NAME, first), ...warnings] };
}

/** Takes the chosen grants of one shell off the list, and with its last one the hook. */
export function forget(shell: Shell, isChosen: (grant: Grant) => boolean, options: InstallOptions): InstallResult {
  const system = systemOf(options);
  checkCanInstall(system);
  const { locations } = hookFiles(shell, system);
  const work = (): InstallResult => {
    const rest = readGrants(system).filter((grant) => grant.shell !== shell || !isChosen(grant));
    const plan = new Plan();
    plan.add(listEdit(rest, system));
    if (!rest.some((grant) => grant.shell === shell)) return removeFiles(HOOK_NAME, shell, locations, options, plan);
    if (!options.dryRun) {
      applyEdits(plan.edits, '');
      removeOrphans(shell, system);
    }
    return { shell, changes: plan.changes, manual: [], warnings: [] };
  };
  return options.dryRun ? work() : withLock(system.home, work);
}
