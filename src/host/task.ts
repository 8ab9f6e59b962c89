import { isThenable } from '../spec/thenable.js';

// A predictor or a yargs builder may or may not be async, and a synchronous `parse()` has to answer at once wherever
// it can. An async function always waits, so such work is written as a generator that yields each call into the host.

/** A call into the host's code, which may return a promise. */
export interface Step {
  readonly run: () => unknown;
  /** Whether `run` is expected to return a promise. take-over.ts has to prepare for a promise before the call. */
  readonly expectsPromise: boolean;
}

export type Task<T> = Generator<Step, T, unknown>;

/** Inside a task, `yield* call(…)` does what `await` would. */
export function* call<T>(run: () => T | PromiseLike<T>, expectsPromise: boolean): Task<T> {
  return (yield { run, expectsPromise }) as T;
}

/** The same task, which ends with what `onError` gives instead of failing. */
export function* recovering<T>(task: Task<T>, onError: (error: unknown) => T): Task<T> {
  try {
    return yield* task;
  } catch (error) {
    return onError(error);
  }
}

/**
 * Runs a task to its end. The result is a promise only if one of its steps has returned a promise. `runStep` makes the
 * calls up to the first promise. `state` resumes a task that has already begun.
 */
export function runTask<T>(
  task: Task<T>,
  runStep: (step: Step) => unknown = (step) => step.run(),
  state: IteratorResult<Step, T> = task.next(),
): T | Promise<T> {
  let current = state;
  while (!current.done) {
    let result: unknown;
    try {
      result = runStep(current.value);
    } catch (error) {
      current = task.throw(error);
      continue;
    }
    if (isThenable(result)) {
      return Promise.resolve(result).then(
        (value) => runTask(task, undefined, task.next(value)),
        (error) => runTask(task, undefined, task.throw(error)),
      );
    }
    current = task.next(result);
  }
  return current.value;
}
