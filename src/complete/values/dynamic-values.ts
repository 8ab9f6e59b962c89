import type { PredictorContext } from '../../spec/types.js';
import type { Source } from '../engine/slot.js';
import { type Prediction, predict } from './predict.js';

/** Where a source is asked. */
export interface Setting {
  readonly cwd: string;
  readonly timeout: number;
  /** Without one, nothing is cached. */
  readonly cache?: { readonly folder: string; readonly key: readonly unknown[] };
}

/** Values that are at hand, or the function that gets them. */
export type Computed = Prediction | (() => Prediction | Promise<Prediction>);

/** A hint with no candidates, such as "Log in first", reports a failure that the user is about to mend. */
export function mayBeCached({ items, hint, error }: Prediction): boolean {
  return error === undefined && (items.length > 0 || hint === undefined);
}

/** The values of a predictor or a command, through the cache if the source has one. */
export function compute(
  { from, seconds }: Source,
  context: Omit<PredictorContext, 'signal'>,
  { cwd, timeout, cache }: Setting,
): Computed {
  const entry =
    cache && seconds > 0
      ? (require('#lazy/cache/values') as typeof import('../../cache/values.js')).cacheEntry(cache.folder, cache.key)
      : undefined;
  const keep = (prediction: Prediction): Prediction => {
    if (mayBeCached(prediction)) entry?.write(prediction);
    return prediction;
  };
  const get = (): Prediction | Promise<Prediction> => {
    const prediction =
      typeof from === 'function'
        ? predict(from, seconds > 0 ? { ...context, current: '' } : context, timeout)
        : (require('#lazy/complete/values/run') as typeof import('./run.js')).runCommand(from, cwd, timeout);
    return prediction instanceof Promise ? prediction.then(keep) : keep(prediction);
  };
  return entry?.read(seconds) ?? get;
}
