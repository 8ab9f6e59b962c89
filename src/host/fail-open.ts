import { debug } from '../system/debug.js';

const AUTHORS_MISTAKE = Symbol.for('tabwright.authorsMistake');

/** Marks an error as one that `failOpen` lets through. */
export function authorsMistake(error: unknown): unknown {
  Reflect.defineProperty(Object(error), AUTHORS_MISTAKE, { value: true });
  return error;
}

export function reportLeftAlone(reason: unknown): void {
  debug('the framework is left as it is', reason);
}

/** Runs our code. If it fails to load or throws, returns undefined, and the framework acts as if not enhanced. */
export function failOpen<T>(ours: () => T): T | undefined {
  try {
    return ours();
  } catch (error) {
    // Our own code throws only objects, so any other value comes from the host.
    if (Object(error) !== error || AUTHORS_MISTAKE in (error as object)) throw error;
    reportLeftAlone(error);
    return undefined;
  }
}
