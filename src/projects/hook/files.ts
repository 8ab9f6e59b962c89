import { HOOK_FUNCTION, HOOK_NAME } from '../../complete/script/hook-names.js';
import { DIALECTS, hasWalker, SHELLS } from '../../complete/shells.js';
import { type Diagnosis, diagnose } from '../../install/diagnosis.js';
import type { ChangeSet } from '../../install/edits/change-set.js';
import { occupantOf, placingEdit } from '../../install/edits/completion-file.js';
import { planInstall } from '../../install/install.js';
import { recordedInstallation } from '../../install/ledger.js';
import { type Location, shellPath } from '../../install/shells/location.js';
import { LOCATIONS } from '../../install/shells/locations.js';
import type { Shell } from '../../spec/types.js';
import { configFolder, dataFolder, type System } from '../../system/folders.js';
import { generateHook, type HookExtras, isNewerHook, LIBRARIES_FILE } from './scripts.js';

/** The places of one shell's hook, and the edits that would put it there. */
export interface HookFiles {
  /** The locations of the file that a shell reads at start-up come first. */
  readonly locations: readonly Location[];
  plan(force: boolean): ChangeSet;
  /** Asks a new bash or zsh whether it has the hook: its start-up file may return before it reaches our block. */
  isLoaded(): boolean | undefined;
}

/** A loader's locations, with a different file: the hook must be loaded at start-up, not on demand at a TAB. */
function startLocations(shell: Shell, home: string, system: System): Location[] {
  const locations = LOCATIONS[shell](HOOK_NAME, system);
  if (shell === 'powershell') return locations;
  const file =
    shell === 'fish'
      ? system.path.join(configFolder(system), 'fish', 'conf.d', `${HOOK_NAME}.fish`)
      : system.path.join(home, `hook${DIALECTS[shell].ending}`);
  const word = shellPath(file, system);
  const guard = shell === 'bash' ? '[ -n "${BASH_VERSION-}" ] && ' : '';
  const lines = [`if ${guard}[ -r ${word} ]; then . ${word}; fi`];
  return locations.map((location) => ({ ...location, file, lines, activate: `source ${word}` }));
}

export function hookFiles(shell: Shell, system: System, extras: HookExtras = {}): HookFiles {
  if (!hasWalker(shell)) {
    const others = SHELLS.filter(hasWalker).join(', ');
    throw new Error(`A project's tools cannot be completed in ${shell}. Name one of: ${others}.`);
  }
  const home = system.path.join(dataFolder(system), 'tabwright', 'launchers', shell);
  const { start, later } = generateHook(shell, system.platform === 'win32' ? home.replaceAll('\\', '/') : home, extras);
  const starts = startLocations(shell, home, system);
  const [first] = starts as [Location];
  const others = Object.entries(later).map(([path, text]) => ({
    text,
    isExtra: path === LIBRARIES_FILE || path.startsWith('hints/'),
    location: { ...first, file: system.path.join(home, path), startupFiles: [], warning: undefined },
  }));
  return {
    locations: [...starts, ...others.map(({ location }) => location)],
    isLoaded: () => (shell === 'bash' || shell === 'zsh' ? first.isLoaded(HOOK_FUNCTION) : undefined),
    plan(force) {
      const installed = starts.map(({ file }) => String(occupantOf(file)?.content ?? '')).find(isNewerHook);
      // A hook from a newer release is kept unchanged. Only its start-up lines and extras are added, if missing.
      const plan = planInstall(HOOK_NAME, installed ?? start, starts, force);
      const needed = others.filter(({ location, isExtra }) => !installed || (isExtra && !occupantOf(location.file)));
      for (const { text, location } of needed) plan.add(placingEdit(location.file, text, force));
      return plan;
    },
  };
}

/** The state of a hook that has been installed. `again` is the command that installs it. */
export function hookStatus(shell: Shell, again: string, system: System, libraries?: string): Diagnosis {
  const { locations, plan, isLoaded } = hookFiles(shell, system, { libraries });
  const state = { current: plan(true).isCurrent, loaded: isLoaded() };
  // An older release had fewer files, and those that it did not write are not lost.
  const written = recordedInstallation(HOOK_NAME, shell, system)?.files;
  const known = locations.filter(({ file }, index) => index === 0 || written?.includes(file));
  return diagnose({ name: HOOK_NAME, shell, locations: known, commands: [] }, state, again, system);
}
