import { whenReady } from '../../spec/thenable.js';
import type { PredictorContext } from '../../spec/types.js';
import type { ValueSource } from '../engine/slot.js';
import type { Prediction } from './predict.js';
import { predict } from './predict.js';

// Values that are not known until TAB is pressed: those of a predictor, or of a command that is run.

/** The cached values for one key. */
export interface CacheEntry {
  /** Returns undefined if nothing is cached, if the entry is older than `seconds`, or if a watched path has changed. */
  read(seconds: number): Prediction | undefined;
  write(prediction: Prediction, watch: readonly string[]): void;
}

export type ValueCache = (key: readonly unknown[]) => CacheEntry;

interface FetchOptions {
  /** In milliseconds. */
  readonly timeout: number;
  /** Where the result is to be cached. */
  readonly entry?: CacheEntry;
}

/** Errors are not cached, nor is a result with no candidates: its cause, such as a missing login, is soon fixed. */
export function mayBeCached({ items, error }: Prediction): boolean {
  return error === undefined && items.length > 0;
}

/** Calls the predictor or runs the command. The result is a promise only if the predictor's is. */
export function fetchValues(
  { from, seconds, watch }: ValueSource,
  context: Omit<PredictorContext, 'signal'>,
  { timeout, entry }: FetchOptions,
): Prediction | PromiseLike<Prediction> {
  // Cached values must serve whatever is typed next, so their predictor is not told the current word.
  const fetched =
    typeof from === 'function'
      ? predict(from, seconds > 0 ? { ...context, current: '' } : context, timeout)
      : (require('#lazy/complete/values/run') as typeof import('./run.js')).runCommand(from, context.cwd, timeout);
  return whenReady(fetched, (prediction) => {
    if (mayBeCached(prediction)) entry?.write(prediction, watch);
    return prediction;
  });
}
