import { runInThisContext } from 'node:vm';

const CALL = 'tabwright.predictor';

/** A timer cannot interrupt synchronous code; `vm` can. A new context would cost a millisecond, so a global holds the call. */
export function callWithin(timeout: number, call: () => unknown): unknown {
  // In a test runner's sandbox, our own `globalThis` is another.
  const global = runInThisContext('globalThis');
  global[Symbol.for(CALL)] = call;
  try {
    return runInThisContext(`globalThis[Symbol.for('${CALL}')]()`, { timeout });
  } finally {
    delete global[Symbol.for(CALL)];
  }
}
