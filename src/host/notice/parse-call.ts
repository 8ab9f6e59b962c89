import type { Outcome } from '../take-over/outcome.js';

/** One call of a framework's parser. */
export interface ParseCall {
  /** The arguments after the program's name. */
  readonly args: readonly unknown[];
  /** The parse returns a promise, so a promise that never settles stops the caller. */
  readonly isAsync?: boolean;
  /** The parse may return a promise, and begin only when it is known that the arguments are the host's. */
  readonly canWait?: boolean;
  /** The framework's own help would end the process. */
  readonly exits: boolean;
  /** Prints the outcome through the framework, and then ends as the framework does after its own help or errors. */
  readonly conclude: (outcome: Outcome) => void;
}

/** Tabwright has handled the arguments, so the framework must not parse them. */
export interface Taken {
  /** Present if the outcome has not been printed yet. */
  readonly pending?: Promise<void>;
  /** Present if it is not yet known whose the arguments are. If it gives undefined, the framework must parse them. */
  readonly decision?: Promise<Taken | undefined>;
}
