import type { Outcome } from '../take-over/outcome.js';

/** One call of a framework's parser. */
export interface ParseCall {
  /** Those after the program's name. */
  readonly args: readonly unknown[];
  /** The caller gets a promise, so one that never settles holds it. */
  readonly isAsync?: boolean;
  /** The framework's own help would end the process. */
  readonly exits: boolean;
  /** Prints through the framework, and ends as its help or its errors do. */
  readonly conclude: (outcome: Outcome) => void;
}

/** The words were ours, so the framework must not parse them. */
export interface Taken {
  /** Present while the answer is not yet out. */
  readonly pending?: Promise<void>;
}
