import { HOOK_NAME } from '../../complete/script/hook-names.js';
import { type Diagnosis, diagnose } from '../../install/diagnosis.js';
import { recordedInstallation } from '../../install/ledger.js';
import type { Shell } from '../../spec/types.js';
import type { System } from '../../system/folders.js';
import { hookFiles } from './files.js';

/** The state of a hook that has been installed. `again` is the command that installs it. */
export function hookStatus(shell: Shell, again: string, system: System, libraries?: string): Diagnosis {
  const { locations, plan, isLoaded } = hookFiles(shell, system, { libraries });
  const state = { current: plan(true).isCurrent, loaded: isLoaded() };
  // An earlier release had fewer files, and those that it did not write are not lost.
  const written = recordedInstallation(HOOK_NAME, shell, system)?.files;
  const known = locations.filter(({ file }, index) => index === 0 || written?.includes(file));
  return diagnose({ name: HOOK_NAME, shell, locations: known, commands: [] }, state, again, system);
}
