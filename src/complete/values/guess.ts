import { flagKey } from '../../spec/flags.js';
import { listedValues } from '../../spec/listed-values.js';
import type { Argument, Flag } from '../../spec/types.js';

/** The guessed kind of a value whose author has not said how to complete it, or the values that its text lists. */
export type Guess =
  'path' | 'folder' | 'text' | 'unknown' | { readonly values: readonly string[]; readonly comma?: boolean };

const oneOf = (words: string): string => `(^|[^a-z])(${words.replaceAll(' ', '|')})s?`;
/** The last word of a name says what the thing is: `log-level` is a level. */
const endsWith = (words: string): RegExp => new RegExp(`${oneOf(words)}$`);
const mentions = (words: string): RegExp => new RegExp(`${oneOf(words)}(?![a-z])`);

const FOLDER = endsWith('(out|work|base|root|te?mp)?dir directory directories folder cwd root');
/** Names of values that are not paths, whatever the description mentions. */
const TEXT = endsWith(
  'n num number int count port ms second timeout size limit level url host message version format ext extension',
);
/** Names of values that are not paths, unless something else speaks of one. */
const LIKELY_TEXT = endsWith('name id title branch tag user email password token date query mode type');
const PATH = /((?<!pro)file(-?name)?|path|glob|config|\bdir|director(y|ie)|folder)s?($|[|/ ])|\./;

// A wrong match of the next two only offers files, as the shell would without us. So they are generous.
const LIKELY_PATH = mentions('in input out output src source dest entry entries project ignore include exclude');
const SPEAKS_OF_PATH = mentions(
  '[a-z]*(?<!pro)file(name|path)? path dir directory directories folder glob config location destination ' +
    String.raw`module script plugin custom template cert(ificate)? load save write ^(in|out)put \./[a-z]* [a-z]*\.json`,
);

const BEGINS_WITH_FOLDER = /^(?!.*\bor\b)(\[string\] )?((?!files? )\w+ ){0,2}(directory|folder)\b/;
/** A number with or without a unit, or a URL. */
const TEXT_DEFAULT = /^"?(-?\d+(\.\d+)?[a-z%]{0,3}|[a-z]+:\/\/.*)"?$/i;
const PATH_DEFAULT = /[/\\]|\.[a-z]/;
const COMMAS = /\bcomma[- ](separated|delimited)|by commas/i;

function wordsOf(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
}

/** `names` are the value's placeholder and its flag's name, in that order. */
function kindOf(names: readonly string[], value: Flag | Argument): Guess {
  const { description = '', default: preset = '', hint } = value;
  const [first = ''] = names;
  const isNamed = (pattern: RegExp): boolean => names.some((name) => pattern.test(name));
  const prose = description.toLowerCase().replace(/https?:\S+/g, '');
  const mayBeFolder = !/file|glob|\||\bor\b/.test(first);
  if (mayBeFolder && isNamed(FOLDER)) return 'folder';
  if (TEXT.test(first) && !PATH.test(first)) return 'text';
  if (!isNamed(PATH) && (hint !== undefined || isNamed(TEXT) || TEXT_DEFAULT.test(preset))) return 'text';
  if (mayBeFolder && BEGINS_WITH_FOLDER.test(prose)) return 'folder';
  if (isNamed(PATH) || PATH_DEFAULT.test(preset) || SPEAKS_OF_PATH.test(prose)) return 'path';
  if (names.some((name) => !LIKELY_TEXT.test(name) && (LIKELY_PATH.test(name) || SPEAKS_OF_PATH.test(name))))
    return 'path';
  return ('names' in value && description) || isNamed(LIKELY_TEXT) ? 'text' : 'unknown';
}

export function guessValue(value: Flag | Argument): Guess {
  const { description = '' } = value;
  // In a flag's name a dot marks a nested setting. Elsewhere it hints at a file.
  const key = 'names' in value ? flagKey(value).replace(/.*\./, '') : value.name;
  const names = ('names' in value ? [value.placeholder ?? key, key] : [key]).map(wordsOf);
  // An operand's `a|b` names two kinds of thing more often than two values.
  const inPlaceholder = 'names' in value ? listedValues(value.placeholder ?? '') : undefined;
  const values = inPlaceholder ?? (names.some((name) => PATH.test(name)) ? undefined : listedValues(description));
  return values ? { values, comma: COMMAS.test(description) || undefined } : kindOf(names, value);
}
