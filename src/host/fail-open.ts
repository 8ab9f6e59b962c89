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

/** Runs a part of ours. If that cannot load, or throws, the result is undefined: the framework then does as without us. */
export function failOpen<T>(ours: () => T): T | undefined {
  try {
    return ours();
  } catch (error) {
    // Our own code throws only objects.
    if (Object(error) !== error || AUTHORS_MISTAKE in (error as object)) throw error;
    reportLeftAlone(error);
    return undefined;
  }
}
