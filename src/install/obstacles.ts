import { cacheProblems } from '../cache/index.js';
import { isAlwaysOnPath } from '../system/executables.js';
import type { System } from '../system/folders.js';
import type { InstallationOwner } from './ledger.js';
import type { Location } from './shells/location.js';

export function whyNotLoaded(name: string, { startupFiles }: Location): string {
  const file = startupFiles.at(-1);
  return file
    ? `A new shell does not load it. Check that ${file} runs to its end, and that no later line replaces the completion. If it returns early, move the "tabwright: ${name}" block above that line.`
    : `A new shell does not load it. Check that no other completion for ${name} comes first.`;
}

/** Why TAB will not work although the files are installed. `unloaded`: locations that a new shell did not load. */
export function obstacles(
  owner: InstallationOwner,
  locations: readonly Location[],
  unloaded: readonly Location[],
  system: System,
): string[] {
  return [
    ...unloaded.map((location) => whyNotLoaded(owner.name, location)),
    ...new Set(locations.flatMap(({ warning }) => warning ?? [])),
    ...[owner.name, ...owner.relay.slice(0, 1)]
      .filter((command) => !isAlwaysOnPath(command, system))
      .map((command) => `${command} is not on your PATH. TAB works once it is.`),
    ...cacheProblems(owner.name, owner.shell, system),
  ];
}
