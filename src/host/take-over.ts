import { isThenable } from '../spec/thenable.js';
import { writeWhole } from '../terminal/write.js';
import { debug } from './debug.js';
import { finish, type Step, type Task } from './task.js';
import { messageOf } from './values.js';

// Many hosts write `parse(); work()`. Once a line is Tabwright's, `parse` must never return.

/** How the process ends. */
export interface Outcome {
  readonly stdout?: string;
  readonly stderr?: string;
  readonly code?: number;
}

function mute(stream: NodeJS.WriteStream): void {
  stream.write = (...args: unknown[]): boolean => {
    const callback = args.at(-1);
    if (typeof callback === 'function') queueMicrotask(callback as () => void);
    return true;
  };
}

/**
 * Ends the host's current call stack, past any `catch` or `finally`, and runs `resume` from the event loop.
 * Returns where that is not possible: without an inspector, or inside a callback, where Node would abort.
 */
function abandonStack(resume: () => void): void {
  let immediate: NodeJS.Immediate | undefined;
  try {
    if (
      (require('node:async_hooks') as typeof import('node:async_hooks')).executionAsyncId() > 1 ||
      process.versions.bun
    )
      return;
    const session = new (require('node:inspector') as typeof import('node:inspector')).Session();
    session.connect();
    immediate = setImmediate(resume);
    session.post('Runtime.terminateExecution');
    // The engine acts on the request at its next check for interrupts.
    for (const deadline = Date.now() + 50; Date.now() < deadline; );
  } catch (error) {
    debug('no inspector', error);
  }
  clearImmediate(immediate);
}

/**
 * Runs the task, prints its outcome and exits. The host is silenced, unless the outcome `isFramed`:
 * its reader then ignores all else, and opening the two streams would cost a TAB milliseconds.
 */
export function takeOver(task: Task<Outcome>, onError: (error: unknown) => Outcome, isFramed = false): never {
  const exit = process.exit.bind(process);
  const stop = new Error('Tabwright has taken this run over');
  const end = ({ stdout = '', stderr = '', code = 0 }: Outcome): never => {
    writeWhole(1, stdout);
    writeWhole(2, stderr);
    process.exit = exit;
    return exit(code);
  };
  const resume = (state: IteratorResult<Step, Outcome>): void => void finish(task, state).catch(onError).then(end);
  const wait = (step: Step, started?: PromiseLike<unknown>): never => {
    for (const event of ['uncaughtException', 'unhandledRejection'] as const) {
      process.removeAllListeners(event).on(event, (error: unknown) => error !== stop && debug(event, error));
    }
    // Abandoning the stack can drop the reactions of a promise that has begun, so that step runs again.
    abandonStack(() => resume({ value: step }));
    resume({ value: started ? { ...step, run: () => started } : step });
    throw stop;
  };
  if (!isFramed) [process.stdout, process.stderr].forEach(mute);
  process.exit = (code): never => {
    throw new Error(`it called process.exit(${code ?? ''})`);
  };

  let waiting: Parameters<typeof wait> | undefined;
  let outcome: Outcome = {};
  try {
    let state = task.next();
    while (!state.done && !waiting) {
      const result = state.value.waits ? undefined : state.value.run();
      if (state.value.waits) waiting = [state.value];
      else if (isThenable(result)) waiting = [state.value, result];
      else state = task.next(result);
    }
    if (state.done) outcome = state.value;
  } catch (error) {
    outcome = onError(error);
  }
  return waiting ? wait(...waiting) : end(outcome);
}

/** An error as a person should see it: its message, and no stack. */
export function failure(error: unknown): Outcome {
  debug('error', error);
  return { stderr: `error: ${messageOf(error)}\n`, code: 1 };
}
