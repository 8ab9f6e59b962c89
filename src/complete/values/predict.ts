import { callWithin } from '../../host/runtime/time-limit.js';
import { isThenable } from '../../spec/thenable.js';
import type { Candidate, Predictor, PredictorContext } from '../../spec/types.js';
import { type Item, oneLine, valueItems } from '../engine/menu.js';

export interface Prediction {
  readonly items: readonly Item[];
  /** The predictor's hints, joined into one line. */
  readonly hint?: string;
  readonly error?: unknown;
}

/** Untyped predictors may return anything. Numbers become strings; null, undefined and the like are dropped. */
function toCandidates(result: readonly unknown[]): Candidate[] {
  return result.flatMap((item): Candidate[] => {
    const { value, description, noSpace, group } =
      typeof item === 'object' && item !== null ? (item as Record<string, unknown>) : ({ value: item } as never);
    if (typeof value !== 'string' && typeof value !== 'number') return [];
    return [
      {
        value: String(value),
        description: String(description ?? ''),
        noSpace: typeof noSpace === 'boolean' ? noSpace : undefined,
        group: typeof group === 'string' ? group : undefined,
      },
    ];
  });
}

function toPrediction(result: unknown): Prediction {
  if (!Array.isArray(result)) throw new TypeError(`a predictor must return an array, not ${typeof result}`);
  const hints = result.map((item) => (typeof item?.hint === 'string' ? oneLine(item.hint) : '')).filter(Boolean);
  return { items: valueItems(toCandidates(result)), hint: hints.join('; ') || undefined };
}

/** The code of the error that `vm` throws at its time limit. */
const TIMED_OUT = 'ERR_SCRIPT_EXECUTION_TIMEOUT';

export function isTimeout(error: unknown): boolean {
  return (error as { code?: unknown }).code === TIMED_OUT;
}

/** Runs a predictor within its time limit. Never throws, and is synchronous if the predictor is. */
export function predict(
  predictor: Predictor,
  context: Omit<PredictorContext, 'signal'>,
  timeout: number,
): Prediction | Promise<Prediction> {
  const controller = new AbortController();
  const deadline = Date.now() + timeout;
  const fail = (error: unknown): Prediction => {
    controller.abort(error);
    return { items: [], error: error ?? new Error('the predictor failed') };
  };
  try {
    const result = callWithin(timeout, () => predictor({ ...context, signal: controller.signal }));
    if (!isThenable(result)) return toPrediction(result);
    let timer: NodeJS.Timeout;
    const late = new Promise((_, reject) => {
      const error = Object.assign(new Error(`the predictor took more than ${timeout} ms`), { code: TIMED_OUT });
      timer = setTimeout(() => reject(error), deadline - Date.now());
    });
    return Promise.race([result, late])
      .then(toPrediction)
      .catch(fail)
      .finally(() => clearTimeout(timer));
  } catch (error) {
    return fail(error);
  }
}
