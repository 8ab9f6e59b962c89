import { likelyMeant } from './nearest.js';

/** A validator for external input: it reports every mistake, and describes itself as JSON Schema. */
export interface Shape {
  /** The text that follows "expected" in an error message. */
  readonly expected: string;
  schema(): object;
  /** Whether the value is of the right kind, so that a choice between shapes can pick one. */
  fits(value: unknown): boolean;
  /** Reports the mistakes inside a value that fits. */
  inspect?(value: never, path: string, problems: string[]): void;
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function describe(value: unknown): string {
  if (Array.isArray(value)) return value.length > 0 ? 'an array' : 'an empty array';
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  return isRecord(value) ? 'an object' : String(value);
}

/** Adds each mistake in `value` to `problems`, and says whether there was none. */
export function check(shape: Shape, value: unknown, path: string, problems: string[]): boolean {
  const before = problems.length;
  if (shape.fits(value)) shape.inspect?.(value as never, path, problems);
  else problems.push(`${path}: expected ${shape.expected}, got ${describe(value)}`);
  return problems.length === before;
}

/** One error that lists all the problems. */
export function problemsError(subject: string, problems: readonly string[]): Error {
  const count = problems.length === 1 ? '1 problem' : `${problems.length} problems`;
  return new Error(`${count} in ${subject}:\n${problems.map((problem) => `  - ${problem}`).join('\n')}`);
}

export const text: Shape = {
  expected: 'a string',
  schema: () => ({ type: 'string' }),
  fits: (v) => typeof v === 'string',
};

export const yesOrNo: Shape = {
  expected: 'true or false',
  schema: () => ({ type: 'boolean' }),
  fits: (value) => typeof value === 'boolean',
};

export const callable: Shape = {
  expected: 'a function',
  schema: () => ({ not: {} }),
  fits: (v) => typeof v === 'function',
};

export function matching(pattern: RegExp, expected: string): Shape {
  return {
    expected,
    schema: () => ({ type: 'string', pattern: pattern.source }),
    fits: (value) => typeof value === 'string' && pattern.test(value),
  };
}

export function wholeNumber(minimum: number, maximum: number): Shape {
  return {
    expected: `a whole number from ${minimum} to ${maximum}`,
    schema: () => ({ type: 'integer', minimum, maximum }),
    fits: (value) => Number.isInteger(value) && (value as number) >= minimum && (value as number) <= maximum,
  };
}

export function oneOf(...values: readonly (string | number | boolean)[]): Shape {
  return {
    expected: values.map((value) => JSON.stringify(value)).join(' or '),
    schema: () => ({ enum: values }),
    fits: (value) => values.includes(value as string),
  };
}

export function either(...shapes: readonly Shape[]): Shape {
  return {
    expected: shapes.map(({ expected }) => expected).join(', or '),
    schema: () => ({ anyOf: shapes.map((shape) => shape.schema()) }),
    fits: (value) => shapes.some((shape) => shape.fits(value)),
    inspect: (value: never, path, problems) => shapes.find((s) => s.fits(value))?.inspect?.(value, path, problems),
  };
}

export function listOf(item: Shape, minItems = 0): Shape {
  return {
    expected: minItems > 0 ? 'an array that is not empty' : 'an array',
    schema: () => ({ type: 'array', items: item.schema(), ...(minItems > 0 && { minItems }) }),
    fits: (value) => Array.isArray(value) && value.length >= minItems,
    inspect(values: unknown[], path, problems) {
      for (const [index, value] of values.entries()) check(item, value, `${path}[${index}]`, problems);
    },
  };
}

export function record(fields: Readonly<Record<string, Shape>>, required: readonly string[] = []): Shape {
  const properties = (): object =>
    Object.fromEntries(Object.entries(fields).map(([name, shape]) => [name, shape.schema()]));
  return {
    expected: required.length > 0 ? `an object with "${required.join('" and "')}"` : 'an object',
    schema: () => ({ type: 'object', properties: properties(), required, additionalProperties: false }),
    fits: isRecord,
    inspect(value: Record<string, unknown>, path, problems) {
      for (const name of required) if (value[name] === undefined) problems.push(`${path}.${name}: is missing`);
      for (const [name, field] of Object.entries(value)) {
        if (field === undefined) continue;
        if (Object.hasOwn(fields, name)) {
          check(fields[name] as Shape, field, `${path}.${name}`, problems);
        } else {
          const meant = likelyMeant(name, Object.keys(fields));
          const hint = meant ? `did you mean "${meant}"?` : `known here: ${Object.keys(fields).join(', ')}`;
          problems.push(`${path}.${name}: is not known; ${hint}`);
        }
      }
    },
  };
}

/** An object whose keys the author chooses. */
export function mapOf(key: Shape, item: Shape): Shape {
  return {
    expected: 'an object',
    schema: () => ({ type: 'object', propertyNames: key.schema(), additionalProperties: item.schema() }),
    fits: isRecord,
    inspect(value: Record<string, unknown>, path, problems) {
      for (const [name, field] of Object.entries(value)) {
        if (check(key, name, path, problems)) check(item, field, `${path}.${name}`, problems);
      }
    },
  };
}
