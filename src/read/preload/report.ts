import type { LateCommand, Path } from '../frameworks/interceptor.js';

/** Names the folder in which the preload reports. */
export const REPORT_VARIABLE = 'TABWRIGHT_REPORT';
export const REPORT_ENDING = '.report';
/** Holds the `PreloadSettings` as JSON. */
export const SETTINGS_VARIABLE = 'TABWRIGHT_PRELOAD';

/** What the preload is to do in one start of a program. */
export interface PreloadSettings {
  /** The last word that we passed. A Node process whose arguments end with it is taken to be the program. */
  readonly lastWord?: string;
  /** Node's permissions keep the program from doing any work. */
  readonly isConfined?: boolean;
  /** The program is to be reported as a hand-over, before any of its code runs. */
  readonly stopsNode?: boolean;
  /** The framework's parse is left alone, so that it prints its help. */
  readonly wantsText?: boolean;
}

/** How to run a script again with our own Node. */
export interface NodeCommand {
  /** Node's options, the script, and any arguments that come before the words of our request. */
  readonly args: readonly string[];
  /** The variables that its shim or its parent set for it. */
  readonly env: Readonly<Record<string, string | undefined>>;
}

/** Another program, to which the program wanted to pass our request on. */
export interface HandOver {
  readonly file: string;
  /** Present if it is a Node script. */
  readonly node?: NodeCommand;
  readonly words: readonly string[];
}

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
  /** Runs this process again, when the last word of our request is added. */
  readonly node: NodeCommand | undefined;
  readonly files: readonly string[];
  /** The words among which the program looked for its first argument, before any parse. */
  readonly dispatched: readonly string[];
  readonly tree?: CaughtTree;
  /** A child that was not started. The reader decides whether and how it runs. */
  readonly handOver?: HandOver;
  /** It passed our request on to a program in another language, which did run. */
  readonly isLauncher?: boolean;
  /** Why a tree that was caught cannot be read. */
  readonly error?: string;
  /** Where no parse was caught: the framework that it seems to use, with its version if that is known. */
  readonly framework?: string;
}
