import { flagKey } from '../spec/flags.js';
import type { Argument, Flag } from '../spec/types.js';

const FOLDER_WORDS = /(^|[^a-z])(dirs?|director(y|ies)|folders?|cwd)$|^(out|work|base|root|temp|tmp)dir$/;
const NUMBER_WORDS = /(^|[^a-z])(n|num|number|int|integer|float|count|port|ms|seconds|secs|minutes|hours|days)$/;

/** What a value is, where its author has not said how to complete it. A list holds the values themselves. */
export type Guess = 'number' | 'folder' | 'text' | 'unknown' | readonly string[];

export function guessValue(value: Flag | Argument): Guess {
  const name = 'names' in value ? (value.placeholder ?? flagKey(value)) : value.name;
  const words = name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
  if (value.type === 'number' || NUMBER_WORDS.test(words)) return 'number';
  if (FOLDER_WORDS.test(words)) return 'folder';
  return value.hint === undefined ? 'unknown' : 'text';
}
