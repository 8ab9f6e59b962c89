import { flagKey } from '../../spec/flags.js';
import { listedValues } from '../../spec/listed-values.js';
import type { Argument, Flag } from '../../spec/types.js';

/** The guessed kind of a value whose author has not said how to complete it. An array holds the values themselves. */
export type Guess = 'number' | 'folder' | 'text' | 'unknown' | readonly string[];

/** The last word of a name says what the thing is: `log-level` is a level. */
const endsWith = (words: string): RegExp => new RegExp(`(^|[^a-z])(${words.replaceAll(' ', '|')})s?$`);

const FOLDER = /(^|[^a-z])(dirs?|director(y|ies)|folders?|cwd)$|^(out|work|base|root|temp|tmp)dir$/;
const NUMBER = /(^|[^a-z])(n|num|number|int|integer|float|count|port|ms|seconds|secs|minutes|hours|days)$/;
const PATH =
  /(file|filename|file-name|path|glob|config|\bdir|directory|directories|folder|\bentry|\broot)s?($|[|/ ])|\./;
/** Names of values that are not paths, whatever the description mentions. */
const TEXT = endsWith(
  'url uri host hostname address domain email message msg title comment timeout duration delay interval date time ' +
    'level size limit length width height depth threshold token password user username branch tag locale language ' +
    'lang color colour signal version encoding region format ext extension separator',
);
/** Names of values that are not paths, unless the description mentions a path. */
const LIKELY_TEXT = endsWith(
  'name id label text pattern regex regexp grep query expression mode type strategy platform prefix suffix scope ' +
    'ref range reason description header method protocol profile word',
);

const SPEAKS_OF_PATH = /\b(paths?|files?|filenames?|director(y|ies)|dirs?|folders?|globs?|modules?|scripts?)\b/i;
const SPEAKS_OF_TEXT =
  /\b(how (many|long)|number of|(milli)?seconds|ms|minutes|bytes|percent(age)?|url|regexp?|regular expression|json string|name of|exit code)\b|^\[number\]/i;
/** A number with or without a unit, or a URL. */
const TEXT_DEFAULT = /^"?(-?\d+(\.\d+)?[a-z%]{0,3}|[a-z]+:\/\/.*)"?$/i;

function wordsOf(name: string): string {
  return name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
}

function isText(names: readonly string[], { description = '', default: preset = '' }: Flag | Argument): boolean {
  if (names.some((name) => TEXT.test(name)) || TEXT_DEFAULT.test(preset)) return true;
  if (SPEAKS_OF_PATH.test(description)) return false;
  return names.some((name) => LIKELY_TEXT.test(name)) || SPEAKS_OF_TEXT.test(description);
}

export function guessValue(value: Flag | Argument): Guess {
  // In a flag's name a dot marks a nested setting. Elsewhere it hints at a file.
  const key = 'names' in value ? flagKey(value).replace(/.*\./, '') : value.name;
  const given = 'names' in value ? [value.placeholder ?? key, key] : [key];
  const names = given.map(wordsOf);
  const [name = ''] = names;
  const isPath = names.some((words) => PATH.test(words));
  // An operand's `a|b` names two kinds of thing more often than two values.
  const inPlaceholder = 'names' in value ? listedValues(value.placeholder ?? '') : undefined;
  const listed = inPlaceholder ?? (isPath ? undefined : listedValues(value.description ?? ''));
  if (listed) return listed;
  if (value.type === 'number' || NUMBER.test(name)) return 'number';
  if (FOLDER.test(name)) return 'folder';
  return !isPath && (value.hint !== undefined || isText(names, value)) ? 'text' : 'unknown';
}
