import { isThenable, whenReady } from '../../spec/thenable.js';
import { debug } from '../../system/debug.js';
import type { ParseCall, Taken } from '../notice/parse-call.js';
import { abandonStack } from './abandon-stack.js';
import { holdExit } from './hold-exit.js';
import type { Outcome } from './outcome.js';
import { printAndExit } from './outcome.js';
import type { Step, Task } from './task.js';
import { runTask } from './task.js';

// Many hosts write `parse(); work()`. Once the command line is Tabwright's, no more of the host's code may run.

const TAKEN_OVER = new Error('Tabwright has taken this run over');

/** The work that a request or a `completion` command asks for. */
export interface Job {
  readonly task: Task<Outcome>;
  readonly onError: (error: unknown) => Outcome;
  /** The caller ignores any other output, so the host need not be muted, which would cost a TAB milliseconds. */
  readonly keepsHostOutput?: boolean;
}

/** Runs the job instead of the parse. The process then exits only if the arguments came from the real command line. */
export function runJob(job: Job, { isAsync, conclude }: ParseCall, isFromProcess: boolean): Taken {
  if (isFromProcess && !isAsync) return takeOver(job);
  if (isFromProcess) {
    startTakeOver(job);
    // The caller awaits this promise, which never settles, and so goes no further.
    return { pending: new Promise(() => {}) };
  }
  // The program has passed the words to its parser itself, in a test, a REPL or a bot.
  const outcome = outcomeOf(job);
  if (outcome instanceof Promise) return { pending: outcome.then(conclude) };
  conclude(outcome);
  return {};
}

/** Does the job, prints its outcome and exits. If the job has to wait, this throws, to keep the caller from going on. */
export function takeOver(job: Job): never {
  startTakeOver(job);
  throw TAKEN_OVER;
}

/** Returns only if the job has to wait, and the runtime cannot end the host's call stack. */
function startTakeOver(job: Job): void {
  if (!job.keepsHostOutput) muteHost();
  for (const event of ['uncaughtException', 'unhandledRejection'] as const) {
    process.removeAllListeners(event).on(event, (error: unknown) => error !== TAKEN_OVER && debug(event, error));
  }
  const releaseExit = holdExit();
  const end = (outcome: Outcome | Promise<Outcome>): void =>
    void whenReady(outcome, (ready) => {
      releaseExit();
      printAndExit(ready);
    });

  // Ending the stack can drop the callbacks of a promise that has already begun. So the stack is ended before a step
  // that is expected to return a promise. A step that returns one unexpectedly is run again afterwards.
  const runStep = (step: Step): unknown => {
    const goOnFromEventLoop = (): void => abandonStack(() => end(outcomeOf(job, undefined, step)));
    if (step.expectsPromise) goOnFromEventLoop();
    const result = step.run();
    if (!step.expectsPromise && isThenable(result)) goOnFromEventLoop();
    return result;
  };
  end(outcomeOf(job, runStep));
}

/** Runs the job's task, and never throws or rejects. `resumedAt` is the step at which to resume a task in progress. */
function outcomeOf(
  { task, onError }: Job,
  runStep?: (step: Step) => unknown,
  resumedAt?: Step,
): Outcome | Promise<Outcome> {
  try {
    const outcome = runTask(task, runStep, resumedAt && { value: resumedAt });
    return outcome instanceof Promise ? outcome.catch(onError) : outcome;
  } catch (error) {
    return onError(error);
  }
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
