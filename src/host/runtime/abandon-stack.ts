import { debug } from '../../system/debug.js';

// A synchronous `parse()` cannot wait for a promise, and must not return. Throwing would run the host's `catch` and
// `finally`; only the inspector can end a stack without them. take-over.ts has the fallback.

/** Bun and Deno have an inspector, but would end the whole process. Inside an async callback, Node would abort. */
function isPossible(): boolean {
  if (process.versions.bun || process.versions.deno) return false;
  return (require('node:async_hooks') as typeof import('node:async_hooks')).executionAsyncId() <= 1;
}

/**
 * Ends the current call stack, and runs `resume` from the event loop. Returns only if that is not possible.
 * `hasDropped` says that V8 has emptied its queue of promise callbacks, as it does inside an ES module.
 */
export function abandonStack(resume: (hasDropped: boolean) => void): void {
  let immediate: NodeJS.Immediate | undefined;
  try {
    if (!isPossible()) return;
    const session = new (require('node:inspector') as typeof import('node:inspector')).Session();
    session.connect();
    let hasDropped = true;
    void Promise.resolve().then(() => {
      hasDropped = false;
    });
    immediate = setImmediate(() => resume(hasDropped));
    session.post('Runtime.terminateExecution');
    // V8 terminates execution at its next check for interrupts.
    for (const deadline = Date.now() + 50; Date.now() < deadline; );
  } catch (error) {
    debug('no inspector', error);
  }
  clearImmediate(immediate);
}
