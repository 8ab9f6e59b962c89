import { DEFAULT_REQUEST_FLAG, isRequest, requestFlagIn } from './complete/request-flag.js';
import { startNotingExtras } from './spec/noted-extras.js';

/** Whether this run is a shell's request, for code that runs before `parse`. */
export function isCompletionRequest(): boolean {
  const args = process.argv.slice(2);
  return isRequest(args, requestFlagIn(args) ?? DEFAULT_REQUEST_FLAG);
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
