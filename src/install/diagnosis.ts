import { existsSync } from 'node:fs';
import { cacheProblems } from '../cache/index.js';
import { isAlwaysOnPath } from '../system/executables.js';
import { isReadOnly, readIfThere } from '../system/files.js';
import type { System } from '../system/folders.js';
import { markers, textOf } from './edits/block.js';
import type { Installation, InstallationOwner } from './ledger.js';
import type { Location } from './shells/location.js';
import type { ShellStatus } from './types.js';

// What keeps TAB from working once something is installed. The installs, both `status` verbs and `list` ask this file.

/** Something that the user should know, and the command that mends it. */
export interface Advice {
  readonly text: string;
  readonly command?: string;
  /** `error`: TAB does not work until that is mended. `note`: nothing is wrong. */
  readonly level: 'error' | 'warning' | 'note';
  /** The text is only a remedy. The fault is in the diagnosis: it is not current, and perhaps not loaded. */
  readonly isRenewal?: boolean;
}

export interface Diagnosis extends Omit<ShellStatus, 'advice'> {
  readonly advice: readonly Advice[];
}

export const errors = (texts: readonly string[]): Advice[] => texts.map((text) => ({ text, level: 'error' }));

function whyNotLoaded(name: string, { startupFiles }: Location): string {
  const file = startupFiles.at(-1);
  return file
    ? `A new shell does not load it. Check that ${file} runs to its end, and that no later line replaces the completion. If it returns early, move the "tabwright: ${name}" block above that line.`
    : `A new shell does not load it. Check that no other completion for ${name} comes first.`;
}

/** A sentence if a file of an install is gone, or if no start-up file has its block. No shell is started. */
export function lostPart(installed: Pick<Installation, 'name' | 'files' | 'startupFiles'>): string | undefined {
  const { name, files, startupFiles } = installed;
  const gone = files.find((file) => !existsSync(file));
  if (gone) return `${gone} is gone.`;
  const hasBlock = (file: string): boolean => {
    try {
      // The user was asked to add the lines to a file that is read-only, and may have put them elsewhere.
      return isReadOnly(file) || textOf(readIfThere(file) ?? Buffer.alloc(0)).includes(markers(name)[0]);
    } catch {
      return true;
    }
  };
  const [first] = startupFiles;
  return first && !startupFiles.some(hasBlock) ? `${first} has lost the "tabwright: ${name}" block.` : undefined;
}

export function missingCommands(commands: readonly string[], system: System): string[] {
  return commands
    .filter((command) => !isAlwaysOnPath(command, system))
    .map((command) => `${command} is not on your PATH. TAB works once it is.`);
}

/** An installation in one shell. */
export interface Placed extends Pick<InstallationOwner, 'name' | 'shell'> {
  readonly locations: readonly Location[];
  /** The commands that a TAB runs. */
  readonly commands: readonly string[];
}

/** Why TAB will not work although the files are installed. `unloaded`: locations that a new shell did not load. */
export function obstacles(placed: Placed, unloaded: readonly Location[], system: System): Advice[] {
  const { name, shell, locations, commands } = placed;
  const warnings = new Set(locations.flatMap(({ warning }) => warning ?? []));
  return [
    ...errors(unloaded.map((location) => whyNotLoaded(name, location))),
    ...[...warnings].map((text): Advice => ({ text, level: 'warning' })),
    ...errors([...missingCommands(commands, system), ...cacheProblems(name, shell, system)]),
  ];
}

/** All that is wrong with an installation whose state has been found. `again` is the command that installs it. */
export function diagnose(
  placed: Placed,
  { current, loaded }: Pick<ShellStatus, 'current' | 'loaded'>,
  again: string,
  system: System,
): Diagnosis {
  const { name, shell, locations } = placed;
  const [first] = locations as [Location];
  const files = locations.map(({ file }) => file);
  const lost = lostPart({ name, files, startupFiles: loaded ? [] : first.startupFiles });
  const renewal: Advice = lost
    ? { text: `${lost} To put it back:`, command: again, level: 'error' }
    : {
        text: 'To bring it up to date:',
        command: again,
        level: loaded === false ? 'error' : 'warning',
        isRenewal: true,
      };
  const isStale = lost !== undefined || !current;
  const advice = [
    ...(isStale ? [renewal] : []),
    ...obstacles(placed, loaded === false && !isStale ? [first] : [], system),
  ];
  return { shell, installed: true, current: !isStale, loaded, file: first.file, advice };
}
