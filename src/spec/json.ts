import { mapCompleters } from './completers.js';
import type { Predictor, Spec } from './types.js';

export const SPEC_VERSION = 1;

/** Replaces a predictor function in JSON. It means that the program itself must be asked for the values. */
export const PREDICTOR_MARK = 'predictor';

/** A stub for a predictor that exists only in the program, so that a script asks the program for that value. */
export const askProgram: Predictor = () => [];

export function specToJson(spec: Spec, indent?: number): string {
  const marked = (_: string, value: unknown): unknown => (typeof value === 'function' ? PREDICTOR_MARK : value);
  return JSON.stringify({ specVersion: SPEC_VERSION, ...spec }, marked, indent);
}

/** Reads JSON that `specToJson` wrote, with no checks. */
export function specFromJson(json: string): Spec {
  const { $schema: _schema, specVersion: _version, ...spec } = JSON.parse(json);
  return mapCompleters(spec, (complete) => ((complete as unknown) === PREDICTOR_MARK ? askProgram : complete));
}
