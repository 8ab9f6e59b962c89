import { generateLoader } from '../complete/script/loader.js';
import { type Advice, type Diagnosis, diagnose, errors } from '../install/diagnosis.js';
import { occupantOf } from '../install/edits/completion-file.js';
import { planInstall } from '../install/install.js';
import type { Installation } from '../install/ledger.js';
import { locationsOf } from '../install/rival-lines.js';
import type { Location } from '../install/shells/location.js';
import { namedEntries } from '../projects/allowed-list.js';
import { messageOf } from '../system/errors.js';
import { isAlwaysOnPath } from '../system/executables.js';
import type { System } from '../system/folders.js';
import { type ChosenShell, installCommand } from './projects/remedies.js';
import { FROM_PROGRAM } from './relay/words.js';

/** The advice, for a row that does not give the state as a host's `status` does. */
export function adviceOf({ loaded, advice }: Diagnosis): readonly Advice[] {
  const fault = loaded === false ? 'It has been changed, and a new shell does not load it.' : 'It is old.';
  return advice.map((each) => (each.isRenewal ? { ...each, text: `${fault} ${each.text}` } : each));
}

/** Whether the installation is that of a project's tool, which completes through the hook and is on no PATH. */
function isOfProject({ name, shell }: Installation, system: System): boolean {
  return namedEntries(name, system).some((entry) => entry.shell === shell) && !isAlwaysOnPath(name, system);
}

/** What is wrong with a program's completion. Undefined for a project's tool, which is checked with its project. */
export function programAdvice(
  installed: Installation,
  chosen: ChosenShell,
  system: System,
): readonly Advice[] | undefined {
  const { name, shell, relay } = installed;
  if (isOfProject(installed, system)) return undefined;
  if (!isAlwaysOnPath(name, system)) {
    const command = `tabwright uninstall ${name}`;
    return [{ text: 'It is not on your PATH. If it is gone for good:', command, level: 'warning' }];
  }
  try {
    const locations = locationsOf(name, shell, system);
    const [first] = locations as [Location];
    const source = relay.at(-1) ?? FROM_PROGRAM;
    const occupant = occupantOf(first.file);
    const force = occupant && (occupant.isLink || !occupant.isOurs) ? ['--force'] : [];
    const again = installCommand(chosen, source === FROM_PROGRAM ? name : source, ...force);
    // An enhanced program has written its own loader, perhaps with another release. A table renews itself.
    const current =
      relay.length === 0
        ? Boolean(occupant?.isOurs)
        : planInstall(name, generateLoader({ name }, shell, relay), locations, true, system).isCurrent;
    const placed = { name, shell, locations, commands: [] };
    return adviceOf(diagnose(placed, { current, loaded: first.isLoaded() }, again, system));
  } catch (error) {
    return errors([messageOf(error)]);
  }
}
