import type { Inputs } from '../../cache/index.js';
import type { Spec } from '../../spec/types.js';
import type { Variable } from '../../spec/variables.js';
import type { Focus } from './focus.js';
import type { PrintedLine } from './help-text/outline.js';

/** Why a page was not read. A remedy is chosen by `kind`; `reason` only says what happened, in whole sentences. */
export type Fault = { readonly reason: string } & (
  | { readonly kind: 'timeout'; readonly seconds: number }
  /** We denied it something. A program that the user names may do that for its main page. */
  | { readonly kind: 'confined' }
  /** It would download the program that has the page, and we keep package managers offline. */
  | { readonly kind: 'offline' }
  | { readonly kind: 'missing module' }
  | { readonly kind: 'other' }
);

export const otherFault = (reason: string): Fault => ({ kind: 'other', reason });

/** The reason, for a message that has no remedy of its own. */
export function sentenceOf({ kind, reason }: Fault): string {
  return kind === 'timeout' ? reason.replace(/\.$/, '; --timeout allows more.') : reason;
}

export const DEFAULT_TIME_LIMIT = 20;

/** Where a spec came from. */
export type ReadMethod = 'spec file' | 'enhanced' | 'framework' | 'help text';

/** How to read a program whose help does not lead to all its pages. `src/cli/known` has this for some tools. */
export interface KnownHelp {
  /**
   * The commands that have a page, though no help says so, by their paths joined with spaces. Each is asked for it
   * confined, and in an empty folder if that is too tight.
   */
  readonly pages?: readonly string[];
  /** The commands that it picks out before any parse, and that its main page lacks. Each is asked for its page. */
  readonly unlisted?: readonly string[];
  /** A command that declares the whole tree in an empty folder, where the bare `--help` needs a project. */
  readonly treeCommand?: string;
  /** A command that refuses to run in a project, so that its flags are not missed there. */
  readonly notInProjects?: string;
}

export interface ReadOptions {
  /** Where the program runs. By default an empty folder, so that it finds no project's code or settings. */
  readonly cwd?: string;
  /** The user named this program, so it may run in `cwd` without a trial elsewhere. */
  readonly isNamed?: boolean;
  /** The time limit for one start of the program. */
  readonly seconds?: number;
  readonly known?: KnownHelp;
  readonly focus?: Focus;
  /** The spec is only drawn on the user's screen, so it may hold what the program's own help shows. */
  readonly isForScreen?: boolean;
}

/** The help text that a program printed. */
export interface PrintedHelp {
  /** By the command's path, joined with spaces. */
  readonly pages: ReadonlyMap<string, readonly PrintedLine[]>;
  /** The spec as it was read, before any extras. */
  readonly spec: Spec;
}

export interface Reading {
  readonly spec: Spec;
  readonly method: ReadMethod;
  /** The files whose change makes this reading out of date. */
  readonly inputs: Inputs;
  /** What could not be read, a sentence each. */
  readonly warnings: readonly string[];
  /** Present if some command was read from its help text. */
  readonly printed?: PrintedHelp;
  /** The commands whose own pages were not read, by their paths joined with spaces. */
  readonly unread?: ReadonlySet<string>;
  /** The variables that the program has set for itself. */
  readonly loaded?: readonly Variable[];
}

export class UnreadableProgram extends Error {
  readonly fault: Fault;
  /** The fault as text. */
  readonly reason: string;

  constructor(file: string, fault: Fault) {
    const reason = sentenceOf(fault);
    super(
      `Cannot read ${file}. ${reason}\nA spec file can describe any program: give its .json path in place of the command.`,
    );
    this.fault = fault;
    this.reason = reason;
  }
}

const MAX_NAMED = 5;

/** Names a few, and counts the rest. */
export function someOf(names: readonly string[]): string {
  const rest = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  return names.slice(0, MAX_NAMED).join(', ') + rest;
}

/** A sentence about the commands whose own pages were not read, if there are any. */
export function unreadNote({ unread = new Set() }: Pick<Reading, 'unread'>): string | undefined {
  const paths = [...unread].filter((path) => !path.split(' ').includes('help'));
  if (paths.length === 0) return undefined;
  return `No help page was read for ${someOf(paths)}, so TAB may lack ${paths.length === 1 ? 'its' : 'their'} flags.`;
}
