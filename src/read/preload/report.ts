import type { LateCommand, Path } from '../frameworks/interceptor.js';

/** Names the folder in which the preload reports. */
export const REPORT_VARIABLE = 'TABWRIGHT_REPORT';
export const REPORT_ENDING = '.report';
/** Set where Node's permissions keep the program from doing any work. */
export const CONFINED_VARIABLE = 'TABWRIGHT_CONFINED';

/** A framework's tree. */
export interface CaughtTree {
  /** As JSON. */
  readonly spec: string;
  /** The command that this process was asked about. */
  readonly path: Path;
  readonly late: readonly LateCommand[];
  readonly warnings: readonly string[];
  readonly isForHelp?: boolean;
  /** The program was `stopped` at its parse, perhaps `too early`, or the tree is what it had `at exit`. */
  readonly taken: 'stopped' | 'too early' | 'at exit';
}

/** What the preload found in one process. */
export interface PreloadReport {
  /** The file that Node ran. */
  readonly script: string | undefined;
  readonly nodePath: string | undefined;
  readonly files: readonly string[];
  /** The words among which the program looked for its first argument, before any parse. */
  readonly dispatched: readonly string[];
  readonly tree?: CaughtTree;
  /** Why a tree that was caught cannot be read. */
  readonly error?: string;
  /** Where no parse was caught: the framework that it seems to use, with its version if that is known. */
  readonly framework?: string;
}
