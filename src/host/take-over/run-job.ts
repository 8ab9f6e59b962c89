import type { Job, Outcome, Parse, Taken } from '../notice/parse-call.js';
import { takeOver } from './take-over.js';
import { advance, finish, type Wait } from './task.js';

/** Words that the program has passed itself, in a test, a REPL or a bot: the process is left alone. */
function answerInPlace({ task, onError }: Job, conclude: Parse['conclude']): Taken {
  let state: IteratorResult<Wait, Outcome>;
  try {
    state = advance(task);
  } catch (error) {
    state = { done: true, value: onError(error) };
  }
  if (!state.done) return { pending: finish(task, { value: state.value.begun }).catch(onError).then(conclude) };
  conclude(state.value);
  return {};
}

export function runJob(job: Job, { isAsync, conclude }: Parse, isFromProcess: boolean): Taken {
  if (!isFromProcess) return answerInPlace(job, conclude);
  const hold = isAsync ? (): Taken => ({ pending: new Promise(() => {}) }) : undefined;
  return takeOver(job.task, job.onError, { isFramed: job.isFramed, hold });
}
