import type { Task } from '../take-over/task.js';

/** What our words print, and how they end. */
export interface Outcome {
  readonly stdout?: string;
  readonly stderr?: string;
  readonly code?: number;
}

/** One call of a framework's parser. */
export interface Parse {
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

/** What our words ask for. */
export interface Job {
  readonly task: Task<Outcome>;
  readonly onError: (error: unknown) => Outcome;
  /** Its reader ignores all that is printed around it. */
  readonly isFramed?: boolean;
}
