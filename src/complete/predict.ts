import { runInThisContext } from 'node:vm';
import { isThenable } from '../spec/thenable.js';
import type { Candidate, Predictor, PredictorContext } from '../spec/types.js';
import { type Item, valueItems } from './menu.js';

export interface Prediction {
  readonly items: readonly Item[];
  readonly error?: unknown;
}

/** JavaScript predictors return numbers and holes too; the first are meant, the second are not. */
function toCandidates(result: unknown): Candidate[] {
  if (!Array.isArray(result)) throw new TypeError(`a predictor must return an array, not ${typeof result}`);
  return result.flatMap((item): Candidate[] => {
    const { value, description, noSpace } =
      typeof item === 'object' && item !== null ? item : ({ value: item } as never);
    if (typeof value !== 'string' && typeof value !== 'number') return [];
    return [{ value: String(value), description: String(description ?? ''), noSpace: noSpace === true }];
  });
}

/** A timer cannot interrupt synchronous code; `vm` can. */
function callWithin(timeout: number, call: () => unknown): unknown {
  const key = Symbol.for('tabwright.predictor');
  Reflect.set(globalThis, key, call);
  try {
    return runInThisContext('globalThis[Symbol.for("tabwright.predictor")]()', { timeout });
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}

/** Runs a predictor within its time limit. Never throws, and is synchronous if the predictor is. */
export function predict(
  predictor: Predictor,
  context: Omit<PredictorContext, 'signal'>,
  timeout: number,
): Prediction | Promise<Prediction> {
  const controller = new AbortController();
  const deadline = Date.now() + timeout;
  const succeed = (result: unknown): Prediction => ({ items: valueItems(toCandidates(result)) });
  const fail = (error: unknown): Prediction => {
    controller.abort(error);
    return { items: [], error: error ?? new Error('the predictor failed') };
  };
  try {
    const result = callWithin(timeout, () => predictor({ ...context, signal: controller.signal }));
    if (!isThenable(result)) return succeed(result);
    let timer: NodeJS.Timeout;
    const late = new Promise((_, reject) => {
      timer = setTimeout(() => reject(new Error(`the predictor took more than ${timeout} ms`)), deadline - Date.now());
    });
    return Promise.race([result, late])
      .then(succeed)
      .catch(fail)
      .finally(() => clearTimeout(timer));
  } catch (error) {
    return fail(error);
  }
}
