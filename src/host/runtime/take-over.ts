import { isThenable, whenReady } from '../../spec/thenable.js';
import { debug } from '../../system/debug.js';
import { messageOf } from '../../system/errors.js';
import type { Job } from '../job.js';
import { type Outcome, printAndExit } from '../outcome.js';
import { recovering, runTask, type Step } from '../task.js';
import { holdExit } from './exit.js';
import { muteHost } from './output.js';

// Many hosts write `parse(); work()`. Once the command line is Tabwright's, no more of the host's code may run.

const TAKEN_OVER = new Error('Tabwright has taken this run over');

/** Replaces the host's listeners, so that a stray error does not end the job. Returns what tells of the first. */
function catchStrayErrors(): () => string {
  let stray = '';
  for (const event of ['uncaughtException', 'unhandledRejection'] as const) {
    process.removeAllListeners(event).on(event, (error: unknown) => {
      if (error === TAKEN_OVER) return;
      debug(event, error);
      stray ||= ` Meanwhile, this was thrown: ${messageOf(error)}`;
    });
  }
  return () => stray;
}

/**
 * Does the job, prints its outcome and exits. If the job has to wait and the runtime cannot end the host's call stack,
 * this throws. A caller that `awaits` is stopped more gently, by a promise that never settles.
 */
export function takeOver(job: Omit<Job, 'isTyped'>): never;
export function takeOver(job: Job, awaits: boolean | undefined): Promise<never>;
export function takeOver(job: Omit<Job, 'isTyped'>, awaits = false): Promise<never> {
  if (!job.keepsHostOutput) muteHost();
  const stray = catchStrayErrors();
  // If the job fails, a stray error is the likely cause.
  const task = recovering(job.task, (error) => job.onError(stray() ? messageOf(error) + stray() : error));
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
      (require('#lazy/host/runtime/abandon-stack') as typeof import('./abandon-stack.js')).abandonStack((hasDropped) =>
        end(runTask(task, undefined, { value: hasDropped ? step : begun })),
      );
    if (step.expectsPromise) goOnFromEventLoop(step);
    const result = step.run();
    if (!step.expectsPromise && isThenable(result)) goOnFromEventLoop({ ...step, run: () => result });
    return result;
  };
  end(runTask(task, runStep));
  if (awaits) return new Promise(() => {});
  throw TAKEN_OVER;
}
