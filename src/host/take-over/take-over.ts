import { debug } from '../../system/debug.js';
import { messageOf } from '../../system/errors.js';
import { writeWhole } from '../../terminal/write.js';
import type { Outcome } from '../notice/parse-call.js';
import { abandonStack } from './abandon-stack.js';
import { holdExit } from './hold-exit.js';
import { advance, finish, type Step, type Task, type Wait } from './task.js';

// Many hosts write `parse(); work()`. Once the command line is Tabwright's, no more of the host may run.

interface Manner<T> {
  /** The reader ignores all else, so the host need not be silenced: opening both streams costs a TAB milliseconds. */
  readonly isFramed?: boolean;
  /** Gives what keeps the caller waiting, where the task must wait and the stack cannot be ended. By default, throws. */
  readonly hold?: () => T;
}

function muteHost(): void {
  const swallow = (...args: unknown[]): boolean => {
    const callback = args.at(-1);
    if (typeof callback === 'function') queueMicrotask(callback as () => void);
    return true;
  };
  process.stdout.write = process.stderr.write = swallow;
  // In Bun and Deno, the console does not go through the streams.
  for (const method of ['log', 'info', 'debug', 'warn', 'error'] as const) console[method] = (): void => {};
}

/** Runs the task, prints its outcome and exits. A task that stays synchronous never unwinds the stack. */
export function takeOver<T = never>(
  task: Task<Outcome>,
  onError: (error: unknown) => Outcome,
  { isFramed, hold }: Manner<T> = {},
): T {
  const releaseExit = holdExit();
  const stop = new Error('Tabwright has taken this run over');
  const end = ({ stdout = '', stderr = '', code = 0 }: Outcome): never => {
    writeWhole(1, stdout);
    writeWhole(2, stderr);
    releaseExit();
    return process.exit(code);
  };
  const resume = (step: Step): void => void finish(task, { value: step }).catch(onError).then(end);
  if (!isFramed) muteHost();
  for (const event of ['uncaughtException', 'unhandledRejection'] as const) {
    process.removeAllListeners(event).on(event, (error: unknown) => error !== stop && debug(event, error));
  }

  // Abandoning the stack can drop the reactions of a promise that has begun. So it comes before a step that
  // probably waits, and any other step that waits runs again.
  let state: IteratorResult<Wait, Outcome>;
  try {
    state = advance(task, (step) => step.waits && abandonStack(() => resume(step)));
  } catch (error) {
    return end(onError(error));
  }
  if (state.done) return end(state.value);
  const { step, begun } = state.value;
  if (!step.waits) abandonStack(() => resume(step));
  resume(begun);
  if (hold) return hold();
  throw stop;
}

/** An error as a person should see it: its message, and no stack. */
export function failure(error: unknown): Outcome {
  debug('error', error);
  return { stderr: `error: ${messageOf(error)}\n`, code: 1 };
}
