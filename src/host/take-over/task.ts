import { isThenable } from '../../spec/thenable.js';

/** A call into the host's code, which may return a promise. */
export interface Step {
  readonly run: () => unknown;
  /** It probably will. */
  readonly waits: boolean;
}

/** Work that stays synchronous for as long as the host's code does. Whoever runs it decides how to wait. */
export type Task<T> = Generator<Step, T, unknown>;

export function* call<T>(run: () => T | PromiseLike<T>, waits: boolean): Task<T> {
  return (yield { run, waits }) as T;
}

/** A step that has returned a promise. */
export interface Wait {
  readonly step: Step;
  /** The same, as a step that only gives that promise. */
  readonly begun: Step;
}

/** Runs `task` for as long as it stays synchronous. `before` is told of each step. */
export function advance<T>(task: Task<T>, before?: (step: Step) => void): IteratorResult<Wait, T> {
  let state = task.next();
  while (!state.done) {
    const step = state.value;
    before?.(step);
    let result: unknown;
    try {
      result = step.run();
    } catch (error) {
      state = task.throw(error);
      continue;
    }
    if (isThenable(result)) return { value: { step, begun: { ...step, run: () => result } } };
    state = task.next(result);
  }
  return state;
}

/** Runs `task` to its end, from `state` if it has begun. */
export async function finish<T>(task: Task<T>, state: IteratorResult<Step, T> = task.next()): Promise<T> {
  let current = state;
  while (!current.done) {
    const { run } = current.value;
    current = await new Promise((resolve) => resolve(run())).then(
      (value) => task.next(value),
      (error) => task.throw(error),
    );
  }
  return current.value;
}
