import type { Command, Predictor, Spec } from './types.js';

export const SPEC_VERSION = 1;

/** Stands for a predictor in a file: the program itself is asked. */
export const PREDICTOR_MARK = 'predictor';

/** Holds the place of a predictor that lives in the program, so that scripts ask the program there. */
const programPredictor: Predictor = () => [];

export function specToJson(spec: Spec, indent?: number): string {
  const marked = (_: string, value: unknown): unknown => (typeof value === 'function' ? PREDICTOR_MARK : value);
  return JSON.stringify({ specVersion: SPEC_VERSION, ...spec }, marked, indent);
}

function revivePredictors({ flags = [], args = [], commands = [] }: Command): void {
  for (const value of [...flags, ...args]) {
    if ((value.complete as unknown) === PREDICTOR_MARK) Object.assign(value, { complete: programPredictor });
  }
  commands.forEach(revivePredictors);
}

/** Reads JSON that `specToJson` wrote, with no checks. */
export function specFromJson(json: string): Spec {
  const { $schema: _schema, specVersion: _version, ...spec } = JSON.parse(json);
  revivePredictors(spec);
  return spec;
}
