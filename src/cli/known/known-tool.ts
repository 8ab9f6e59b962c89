import type { ProjectFiles } from '../../projects/lines/project-files.js';
import type { Extra } from '../../spec/extra-types.js';
import type { Candidate, Command, Spec } from '../../spec/types.js';
import type { KnownHelp } from '../read/reading.js';

// The terms in which a known tool is described. Each file in `tools/` holds one description.

/**
 * Reads values from a project's files, as data. `folder` is the package in which the tool would run. `command` is the
 * path of the command that was typed, for an extra with `byCommand`. A value may be listed twice.
 */
export type ProjectValues = (folder: string, files: ProjectFiles, command: readonly string[]) => readonly Candidate[];

export interface KnownExtra extends Pick<Extra, 'comma' | 'placeholder'> {
  readonly complete?: readonly Candidate[] | ProjectValues;
  /** Each command has values of its own. Otherwise all share one cached list. */
  readonly byCommand?: boolean;
}

/** What no help page of a tool says. It only adds to what was read. */
export interface KnownTool extends KnownHelp {
  readonly name: string;
  /** The packages that provide it. Another program of the same name is left alone. */
  readonly packages: readonly string[];
  /** By the keys of `extend`. `* --flag` is that flag in every command, and a key that matches nothing is skipped. */
  readonly extras?: Readonly<Record<string, KnownExtra>>;
  /** Adds the commands and flags that follow from the files in `project`. The extras then apply to them too. */
  readonly reshape?: (spec: Spec, project: string, files: ProjectFiles) => Spec;
  /** Commands that its help does not list. */
  readonly commands?: readonly Command[];
  /** Reading is expected to fail, and `commands` are then all that completes. */
  readonly hasNoHelp?: boolean;
  /** The command that runs when the line names none. */
  readonly defaultCommand?: string;
}
