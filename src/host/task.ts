import { isThenable } from '../spec/thenable.js';

// A predictor or a yargs builder may or may not be async, and a synchronous `parse()` has to answer at once wherever
// it can. An async function always waits, so such work is written as a generator that yields each call into the host.

/** A call into the host's code, which may return a promise. */
export interface Step {
  readonly run: () => unknown;
  /** Whether `run` is expected to return a promise. job.ts has to prepare for a promise before the call. */
  readonly expectsPromise: boolean;
}

export type Task<T> = Generator<Step, T, unknown>;

/** Inside a task, `yield* call(…)` does what `await` would. */
export function* call<T>(run: () => T | PromiseLike<T>, expectsPromise: boolean): Task<T> {
  return (yield { run, expectsPromise }) as T;
}

/** In seconds. A server or a timer may keep the process alive, although nothing will ever settle the promise. */
const LONGEST_WAIT = 30;

/** The error for work of the host's that never finishes. Unlike its other errors, this one fails the whole job. */
export class Stalled extends Error {}

/** Makes a promise of the host's reject, once it is clear that it will never settle. `work` names it in that error. */
export function unlessStalled<T>(result: PromiseLike<T>, work: string): Promise<T> {
  let giveUp = (): void => {};
  const stalled = new Promise<never>((_, reject) => {
    giveUp = (): void => reject(new Stalled(`${work} did not finish.`));
  });
  const timer = setTimeout(giveUp, LONGEST_WAIT * 1000).unref();
  process.once('beforeExit', giveUp);
  return Promise.race([result, stalled]).finally(() => {
    clearTimeout(timer);
    process.off('beforeExit', giveUp);
  });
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

/** Makes `process.exit` throw while the host's code runs only to be inspected. Returns a function that restores it. */
export function holdExit(onExit?: (error: Error) => void): () => void {
  const { exit } = process;
  let isHeld = true;
  process.exit = (code): never => {
    // Overlapping holds can be released in any order, so a released hold's stub may be reinstalled. It must then exit.
    if (!isHeld) return exit(code);
    const error = new Error(`it called process.exit(${code ?? ''})`);
    onExit?.(error);
    throw error;
  };
  return (): void => {
    isHeld = false;
    process.exit = exit;
  };
}
