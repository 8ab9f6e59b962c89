import type { Variable } from '../../../spec/variables.js';
import type { Focus } from '../focus.js';
import type { LateCommand, Path } from '../frameworks/interceptor.js';
import type { Declared } from './parser-calls.js';

/** The environment variable that names the folder to which the preload writes its reports. */
export const REPORT_VARIABLE = 'TABWRIGHT_REPORT';
export const REPORT_ENDING = '.report';
/** Holds the `PreloadSettings` as JSON. */
export const SETTINGS_VARIABLE = 'TABWRIGHT_PRELOAD';
/** Begins the line on stderr with which the preload ends a start that should be confined, but is not. */
export const NOT_CONFINED = 'Node cannot confine the program';

/** What the preload is to do in one start of a program. */
export interface PreloadSettings {
  /** The last word that we passed. A Node process whose arguments end with it is taken to be the program. */
  readonly lastWord?: string;
  /** Node's permissions keep the program from doing any work. */
  readonly isConfined?: boolean;
  /** Stop a Node script before any of its code runs, and report it as a hand-over. */
  readonly stopsNode?: boolean;
  /** The framework's parse is left alone, so that it prints its help. */
  readonly wantsText?: boolean;
  readonly focus?: Focus;
  /** An empty folder, which a script gets for its home. */
  readonly lentHome?: string;
  /** The names of the variables that the program inherits from us. */
  readonly inherited?: readonly string[];
}

/** How to run a script again with our own Node. */
export interface NodeCommand {
  /** Node's own options, with their values. */
  readonly options: readonly string[];
  /** The script, and any arguments that come before the words of our request. */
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
  /** The spec, as JSON. */
  readonly spec: string;
  /** The command that this process was asked about. */
  readonly path: Path;
  readonly late: readonly LateCommand[];
  readonly warnings: readonly string[];
  readonly isForHelp?: boolean;
  /**
   * When the tree was captured. `stopped`: at the parse, where the program was ended. `too early`: likewise, but more
   * may be declared after that parse. `at exit`: the parse ran, and the tree was read as the process exited.
   */
  readonly taken: 'stopped' | 'too early' | 'at exit';
}

/** What a script did with the empty home that it was lent. */
export interface HomeUse {
  /** It needs more of the user's home than copies of settings, so its page may differ there. */
  readonly isMissed: boolean;
  /** It started a process that is meant to outlive it. */
  readonly hasDaemon: boolean;
}

/** What a confined program may not use. */
export type Denial = 'child' | 'addon' | 'worker' | 'socket' | 'write';

/** What the preload found in one process. */
export interface PreloadReport {
  /** The file that Node ran. */
  readonly script: string | undefined;
  /** The command that runs this process again, without the last word of our request. */
  readonly node: NodeCommand | undefined;
  readonly files: readonly string[];
  /** The variables that it has not inherited, such as those of a `.env` file. */
  readonly loaded: readonly Variable[];
  /** What the program declared to a parser that has no tree to read. */
  readonly declared: Declared;
  readonly tree?: CaughtTree;
  /** A child that was not started. The reader decides whether and how it runs. */
  readonly handOver?: HandOver;
  /** The process passed our request on to a program in another language, which did run. */
  readonly wrapsOtherProgram?: boolean;
  /** What it was last denied, if it is confined. */
  readonly denied?: Denial;
  readonly home?: HomeUse;
  /** Why a tree that was caught cannot be read. */
  readonly error?: string;
  /** Where no parse was caught: the framework that it seems to use, with its version if that is known. */
  readonly framework?: string;
}
