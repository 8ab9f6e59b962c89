import { removeCache } from '../cache/index.js';
import { checkProgramName } from '../complete/script/script.js';
import type { Shell } from '../spec/types.js';
import { realFile, removeIfEmpty } from '../system/files.js';
import { type System, systemOf } from '../system/folders.js';
import { applyEdits } from './edits/apply.js';
import { withoutBlock } from './edits/block.js';
import { ChangeSet, isChange } from './edits/change-set.js';
import { removingEdits } from './edits/completion-file.js';
import { removeLeftovers } from './edits/leftovers.js';
import { withLock } from './edits/lock.js';
import { findInstallation, ledgerEdit, readLedger } from './ledger.js';
import { checkCanInstall } from './preconditions.js';
import { locationsOf } from './rival-lines.js';
import { detectShell } from './shells/detect.js';
import type { Location } from './shells/location.js';
import type { InstallOptions, InstallResult } from './types.js';

/** Removes an installation, together with the edits that `plan` already holds. The caller holds the lock. */
export function removeFiles(
  name: string,
  shell: Shell,
  locations: readonly Location[],
  options: InstallOptions,
  plan = new ChangeSet(),
): InstallResult {
  const system = systemOf(options);
  const ledger = readLedger(system);
  const { installations, created } = ledger;
  const recorded = findInstallation(ledger, name, shell);
  const warnings: string[] = [];
  // Also clean the paths in the ledger: the environment may have changed since the install.
  for (const path of new Set([
    ...locations.flatMap(({ startupFiles }) => startupFiles),
    ...(recorded?.startupFiles ?? []),
  ])) {
    const isOurOwn = created.includes(realFile(path));
    plan.editStartupFile(isOurOwn ? realFile(path) : path, name, locations[0]?.lines ?? [], (old) => {
      const rest = old && withoutBlock(old, name);
      return isOurOwn && rest?.length === 0 ? undefined : rest;
    });
  }
  for (const path of new Set([...locations.map(({ file }) => file), ...(recorded?.files ?? [])])) {
    const removal = removingEdits(path, options.force ?? false, recorded?.files.includes(path) ?? false);
    for (const edit of removal.edits) plan.add(edit);
    warnings.push(...removal.warnings);
  }
  if (!options.dryRun) {
    removeLeftovers(plan, locations, system);
    const remaining = created.filter((path) => !plan.edits.some((edit) => edit.path === path && !edit.after));
    const record = ledgerEdit(
      { ...ledger, installations: installations.filter((other) => other !== recorded), created: remaining },
      system,
    );
    const byHand = `To uninstall by hand, delete ${locations[0]?.file ?? recorded?.files[0]} and the "tabwright: ${name}" block of your start-up file.`;
    applyEdits([...plan.edits, ...[record].filter(isChange)], byHand);
    removeCache(name, shell, system);
    if (plan.edits.length > 0) for (const location of locations) location.forget?.();
    for (const path of remaining.sort((a, b) => b.length - a.length)) removeIfEmpty(path);
  }
  return { shell, changes: plan.changes.filter(({ action }) => action !== 'unchanged'), manual: plan.manual, warnings };
}

/** The shell may be gone, or fail to report its folders. The paths in the ledger are then enough. */
function locationsOrNone(name: string, shell: Shell, system: System): Location[] {
  try {
    return locationsOf(name, shell, system);
  } catch (error) {
    if (findInstallation(readLedger(system), name, shell)) return [];
    throw error;
  }
}

export function uninstall(name: string, options: InstallOptions): InstallResult {
  checkProgramName(name);
  const system = systemOf(options);
  checkCanInstall(system);
  const shell = detectShell(options.shell, system);
  const locations = locationsOrNone(name, shell, system);
  const work = (): InstallResult => removeFiles(name, shell, locations, options);
  return options.dryRun ? work() : withLock(system.home, work);
}
