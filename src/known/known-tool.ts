import type { ProjectFiles } from '../projects/lines/project-files.js';
import type { KnownHelp } from '../read/reading.js';
import type { Extra } from '../spec/extra-types.js';
import type { Candidate, Command } from '../spec/types.js';

// The terms in which a known tool is described. Each file in `tools/` holds one description.

/** Reads values from a project's files, as data. `folder` is the package in which the tool would run. */
export type ProjectValues = (folder: string, files: ProjectFiles) => readonly Candidate[];

export interface KnownExtra extends Pick<Extra, 'comma'> {
  readonly complete: readonly Candidate[] | ProjectValues;
}

/** What no help page of a tool says. It only adds to what was read. */
export interface KnownTool extends KnownHelp {
  readonly name: string;
  /** The packages that provide it. Another program of the same name is left alone. */
  readonly packages: readonly string[];
  /** By the keys of `extend`. `* --flag` is that flag in every command, and a key that matches nothing is skipped. */
  readonly extras?: Readonly<Record<string, KnownExtra>>;
  /** Commands that its help does not list, and flags for those whose pages cannot be read. */
  readonly commands?: readonly Command[];
  /** Reading is expected to fail, and `commands` are then all that completes. */
  readonly hasNoHelp?: boolean;
  /** The command that runs when the line names none. */
  readonly defaultCommand?: string;
}
