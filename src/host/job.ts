import { isThenable, whenReady } from '../spec/thenable.js';
import { debug } from '../system/debug.js';
import { causeOf, messageOf } from '../system/errors.js';
import type { Answer, Answered, Line } from './own-line.js';
import { divertOutput, quietly, writeWhole } from './runtime/output.js';
import { call, holdExit, runTask, type Step, type Task } from './task.js';

// Many hosts write `parse(); work()`. Once the command line is Tabwright's, no more of the host's code may run.

const TAKEN_OVER = new Error('Tabwright has taken this run over');

/** What Tabwright prints for a request or a `completion` command, and its exit status. */
export interface Outcome {
  readonly stdout?: string;
  readonly stderr?: string;
  readonly code?: number;
}

/** Writes the outcome's standard output, and returns what is left to report: a failure, if the text was cut short. */
function printOutput({ stdout = '', ...rest }: Outcome): Outcome {
  try {
    writeWhole(1, stdout);
    return rest;
  } catch (error) {
    return failure(`Cannot write the output: ${causeOf(error)}.`);
  }
}

export function printAndExit(outcome: Outcome): never {
  const { stderr = '', code = 0 } = printOutput(outcome);
  try {
    writeWhole(2, stderr);
  } catch (error) {
    debug('error', error);
  }
  return process.exit(code);
}

/** An error as a person should see it: its message, and no stack. */
export function failure(error: unknown): Outcome {
  debug('error', error);
  return { stderr: `error: ${messageOf(error)}\n`, code: 1 };
}

/** An error during a TAB prints nothing, because the text would appear in the user's prompt. */
export function silentFailure(error: unknown): Outcome {
  debug('error', error);
  return { code: 1 };
}

/** The work that a request or a `completion` command asks for. */
export interface Job {
  readonly task: Task<Outcome>;
  readonly onError: (error: unknown) => Outcome;
  /** The caller ignores any other output, so the host need not be muted, which would cost a TAB milliseconds. */
  readonly keepsHostOutput?: boolean;
}

/** A job that answers a line. */
export interface LineJob extends Job {
  /** The user typed the line. Otherwise the program has passed it to its parser itself, in a test, a REPL or a bot. */
  readonly isTyped: boolean;
  /** The job shows help, which never ends a program that has turned exiting off. */
  readonly isHelp?: boolean;
}

function endsProcess({ isTyped, isHelp }: LineJob, { exiting }: Line): boolean {
  return isTyped && !(isHelp && exiting === 'off');
}

/** Runs the job instead of the parse. */
export function runJob(job: LineJob, line: Line): Answered {
  if (endsProcess(job, line)) {
    if (!line.isAsync) return takeOver(job);
    startTakeOver(job);
    // The caller awaits this promise, which never settles, and so goes no further.
    return { pending: new Promise(() => {}) };
  }
  // A framework would neither wait for a slow pipe nor notice a full disk.
  const conclude = (outcome: Outcome): void =>
    line.conclude(job.isTyped && !line.collectsOutput ? printOutput(outcome) : outcome);
  const outcome = outcomeOf(job, (step) => quietly(step.run));
  if (outcome instanceof Promise) return { pending: outcome.then(conclude) };
  conclude(outcome);
  return {};
}

/** The answer to a line, if `findJob` finds that it is ours. It reads the program's tree to tell, and so may have to wait. */
export function claim(findJob: Task<LineJob | undefined>, line: Line): Answer | undefined {
  const found = quietly(() => runTask(findJob));
  if (!(found instanceof Promise)) return found && (() => runJob(found, line));
  // The host goes on meanwhile, so what is printed may be its own. It is held until it is known whether the host ends.
  let held = '';
  const restore = divertOutput((text) => {
    held += text;
  });
  const failed = (error: unknown): LineJob => ({
    task: call(() => failure(error), false),
    onError: failure,
    isTyped: line.isTyped(line.args),
    isHelp: true,
  });
  return async () => {
    const job = await found.catch(failed);
    restore();
    if (!job || !endsProcess(job, line)) process.stdout.write(held);
    return job && runJob(job, { ...line, isAsync: true });
  };
}

/** Does the job, prints its outcome and exits. If the job has to wait, this throws, to keep the caller from going on. */
export function takeOver(job: Job): never {
  startTakeOver(job);
  throw TAKEN_OVER;
}

/** Returns only if the job has to wait, and the runtime cannot end the host's call stack. */
function startTakeOver({ task, onError, keepsHostOutput }: Job): void {
  if (!keepsHostOutput) muteHost();
  // A stray error of the host's does not end the job. If the job fails, it is the likely cause.
  let stray = '';
  for (const event of ['uncaughtException', 'unhandledRejection'] as const) {
    process.removeAllListeners(event).on(event, (error: unknown) => {
      if (error === TAKEN_OVER) return;
      debug(event, error);
      stray ||= ` Meanwhile, this was thrown: ${messageOf(error)}`;
    });
  }
  const job = { task, onError: (error: unknown): Outcome => onError(stray ? messageOf(error) + stray : error) };
  const releaseExit = holdExit();
  const end = (outcome: Outcome | Promise<Outcome>): void =>
    void whenReady(outcome, (ready) => {
      releaseExit();
      printAndExit(ready);
    });

  // Ending the stack can drop the callbacks of a promise that has already begun. So the stack is ended before a step
  // that is expected to return a promise. A step that returns one unexpectedly is run again, if they were dropped.
  const runStep = (step: Step): unknown => {
    const goOnFromEventLoop = (begun: Step): void =>
      (require('#lazy/host/runtime/abandon-stack') as typeof import('./runtime/abandon-stack.js')).abandonStack(
        (hasDropped) => end(outcomeOf(job, undefined, hasDropped ? step : begun)),
      );
    if (step.expectsPromise) goOnFromEventLoop(step);
    const result = step.run();
    if (!step.expectsPromise && isThenable(result)) goOnFromEventLoop({ ...step, run: () => result });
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
