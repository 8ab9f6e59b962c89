import type { Section } from '../help/types.js';
import type { Command, CompletionSettings, Shell, Spec } from '../spec/types.js';
import type { LinkFallback } from '../terminal/link.js';
import type { ThemeChoice } from '../theme/look.js';

/** How help is shown. */
export interface HelpOptions {
  /** Whether `-h` leaves out details and examples. Default: true. */
  readonly brief?: boolean;
  /** In cells. Default: the terminal's, at most 100 for prose and 120 for rows. */
  readonly width?: number;
  /** Edits the sections of each page before it is rendered. */
  readonly transform?: (sections: Section[], command: Command) => readonly Section[] | undefined;
  /** What a link becomes where the terminal has none. Default: `parentheses`. */
  readonly linkFallback?: LinkFallback;
  /** Whether `--help=json`, `=all`, `=search:<words>`, `=markdown`, `=man` and `=<topic>` are answered. Default: true. */
  readonly formats?: boolean;
  /** Whether a page that is taller than the terminal is shown in the user's pager. Default: false. */
  readonly pager?: boolean;
  /** Replacements for Tabwright's own words in help and usage errors. */
  readonly labels?: Command['labels'];
  /** Further pages of help, by name. */
  readonly topics?: Spec['topics'];
  /** The order of groups. `''` stands for the rows that have none; groups that are not named follow. */
  readonly groups?: readonly string[];
  /** Whether `env:get` is listed on the page of `env`, where both exist, and not beside it. Default: false. */
  readonly namespaces?: boolean;
  /** `false` leaves usage errors to the framework. With `true`, a cac program prints them too, and exits with 1. */
  readonly printErrors?: boolean;
}

/** How completion is offered. */
export interface CompletionOptions extends CompletionSettings {
  /** The name of the added command, or `false` for none. Default: `completion`. */
  readonly command?: string | false;
}

/** Options of `enhance`. */
export interface EnhanceOptions {
  /** The executable's name, where the framework's is wrong. */
  readonly name?: string;
  readonly theme?: ThemeChoice;
  /** `false` keeps the framework's own help and errors. */
  readonly help?: boolean | HelpOptions;
  /** `false` adds no completion. */
  readonly completion?: boolean | CompletionOptions;
}

/** Something that a core's `enhance` can add to a program. Each part has an entry, such as `tabwright/help`. */
export interface Part {
  readonly name: 'help' | 'helpForms' | 'markdown' | 'predictors' | 'completion' | 'launchers';
  /** Private to Tabwright. */
  readonly code: object;
}

/** Options of a core's `enhance`. */
export interface CoreOptions extends EnhanceOptions {
  readonly use: readonly Part[];
}

/** Options of `complete`. */
export interface CompleteOptions {
  readonly shell?: Shell;
  readonly cwd?: string;
  /** Called with the error when a predictor fails. If this callback throws, `complete` rejects with that error. */
  readonly onError?: (error: unknown) => void;
}
