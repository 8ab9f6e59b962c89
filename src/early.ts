import { DEFAULT_REQUEST_FLAG, isGuarded, isRequest, requestFlagIn } from './complete/request-flag.js';
import { noteTakenForRequest, startNotingExtras } from './host/runtime/globals.js';

/** Whether this run is a shell's request, for code that runs before `parse`. Once it has said so, no action runs. */
export function isCompletionRequest(): boolean {
  const args = process.argv.slice(2);
  // The program's own `completion.flag` is not known yet, so `parse` is told what was promised here.
  const flag = requestFlagIn(args);
  const isOne = isRequest(args, DEFAULT_REQUEST_FLAG) || (flag !== undefined && isGuarded(args, flag));
  if (isOne) noteTakenForRequest();
  return isOne;
}

/**
 * Answers a shell's request from the spec that was saved with the table, and ends the process. In any other run, and
 * whenever it cannot be sure of the answer, it resolves. Call it before the program is loaded. `loadExtras` gives
 * the object that `extend` gets, or a module with that as its default export.
 */
export async function answerEarly(loadExtras: () => object | PromiseLike<object>): Promise<void> {
  if (typeof loadExtras !== 'function') {
    throw new TypeError("answerEarly needs a function that loads the extras, such as () => import('./extras.js').");
  }
  startNotingExtras();
  if (requestFlagIn(process.argv.slice(2)) === undefined) return;
  try {
    const early: typeof import('./parts/completion/early.js') = require('#lazy/parts/completion/early');
    await early.answerFromSavedSpec(loadExtras);
  } catch {
    // That code cannot load on this version of Node, so the program answers.
  }
}
