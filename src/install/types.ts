import type { Shell } from '../spec/types.js';
import type { SystemOptions } from '../system/folders.js';

/** Options of `installCompletion` and `uninstallCompletion`. */
export interface InstallOptions extends SystemOptions {
  /** Default: the shell that the user is in. */
  readonly shell?: Shell | 'pwsh' | 'nu';
  /** Say what would change, and change nothing. */
  readonly dryRun?: boolean;
  /** Set aside, or in an uninstall remove, a completion file that Tabwright did not write. */
  readonly force?: boolean;
}

/** What happened to one file, or would in a dry run. */
export interface FileChange {
  readonly path: string;
  readonly action: 'create' | 'update' | 'remove' | 'unchanged';
  /** For a start-up file, the block that is added or removed. */
  readonly lines?: readonly string[];
  /** After a forced install, where the file or link that had this path is kept. */
  readonly setAside?: string;
  /** After an uninstall, the set-aside file or link that was moved back to this path. */
  readonly restored?: string;
}

/** A start-up file that was left alone, and what to do by hand. */
export interface ManualStep {
  readonly path: string;
  readonly reason: string;
  /** The lines to add, or after an uninstall to remove. */
  readonly lines: readonly string[];
}

/** The outcome of an install or an uninstall. */
export interface InstallResult {
  readonly shell: Shell;
  readonly changes: readonly FileChange[];
  readonly manual: readonly ManualStep[];
  readonly warnings: readonly string[];
  /** After an install, the command that turns completion on in a shell that is already open. */
  readonly activate?: string;
  /** False if a new shell was started after the install, and does not have the completion. */
  readonly loaded?: boolean;
}

/** What the public result says only in words: a warning means that TAB does not work yet. */
export interface InstallOutcome extends InstallResult {
  readonly isBlocked?: boolean;
}

/** The outcome for all names of a program. */
export interface ReportedResult extends InstallResult {
  /** What the `completion` command would print. */
  readonly text: string;
}

/** The state of completion in one shell. */
export interface ShellStatus {
  readonly shell: Shell;
  readonly installed: boolean;
  /** The files are what this version would write, and a cached table is what the program would give. */
  readonly current: boolean;
  /** Whether a new shell really loads the completion. Undefined if the shell could not be asked. */
  readonly loaded: boolean | undefined;
  readonly file?: string;
  /** What is wrong, and what to do. */
  readonly advice?: string;
}

/** The options of an enhanced program's own command line. */
export interface HostOptions extends InstallOptions {
  /** The name of the `completion` command, if it is Tabwright's. */
  readonly command?: string;
}
