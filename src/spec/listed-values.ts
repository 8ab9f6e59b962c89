// Finds a list of values in a description. A wrong list is worse than none, so only unambiguous forms count.

const WORD = String.raw`[A-Za-z\d](?:[\w.+-]*[A-Za-z\d])?`;
const QUOTED = `["'\`]${WORD}["'\`]`;
const ITEM = `(?:${QUOTED}|${WORD})`;
const COMMA_OR = '(?:,? (?:or|and) |, ?)';
/** A list may end in forms that stand for other values, as in `latest, @[tag], or [function]`. */
const OPEN_ITEMS = String.raw`(?:${COMMA_OR}@?[[<]\w+[\]>])*`;
const END = String.raw`${OPEN_ITEMS}(?=$|[.;](?: |$)|[)\]}>]| [([]|,? (?:no )?default)`;
const ANNOUNCED = '(?:one of(?: the following)?|either|(?:values|choices|options)(?: are|:))';
/** In brackets, these are remarks on the flag, or the parts of its value. */
const REMARK = String.raw`(?:optional|required|repeatable|deprecated|experimental|string|number|array|boolean|name|path|url|e\.?g|i\.?e)\b`;

/** The ways to write a list. Each pattern captures the list in group 1. */
const FORMS = [
  // info | warn | error
  String.raw`(?:^|[:\]] |[([{<])(${ITEM}(?: ?\| ?${ITEM})+)${END}`,
  // one of: a, b
  String.raw`\b${ANNOUNCED}:? [([{]?(${ITEM}(?:(?:${COMMA_OR}| ?\| ?)${ITEM})+)${END}`,
  // "x" or "y"
  `(?:^|(?<!["'\`])[:,-] |[([]|\\b(?:be|use|supports|accepts) )(${QUOTED}(?:${COMMA_OR}${QUOTED})+)${END}`,
  // Line break: lf, crlf
  `: (${WORD}(?:${COMMA_OR}${WORD})+)${END}`,
  // Reporters (default, verbose, dot)
  String.raw` \((?!${REMARK})(${WORD}(?:${COMMA_OR}(?!${REMARK})${WORD}){2,})\)`,
]
  .map((form) => new RegExp(form, 'gi'))
  // npm, yarn, pnpm (default: npm). With a capital, it would be a sentence.
  .concat(new RegExp(`^(?=[a-z])(${WORD}(?:, ${WORD}){2,}(?:,? or ${WORD})?)${END}`, 'g'));

/** A list that starts later than this offset is probably about some detail, not the accepted values. */
const MAX_START = 160;
/** Words after which a list in the same sentence is not the accepted values: examples, a default, a negation. */
const ASIDE =
  /\b(?:e\.?g|i\.?e|ex|examples?|such as|like|defaults?|aliases|implies|requires|conflicts|not|cannot)\b(?:(?![.;] [^"'`]|[)\]]).)*$/i;
/** In an unquoted list such as `string|number`, these words name a type and are not values. */
const TYPE_NAME =
  /^(?:string|number|int|integer|array|object|function|regexp?|(?:path|file|folder|dir|glob|url|name|id)s?|director(?:y|ies))$/i;
/** A file's name, a pattern such as `es20XX`, or the open end of a list. */
const NO_VALUE = /\.[a-z]+$|XX|^etc$|^or$|^and$/;

function valuesIn(list: string): string[] | undefined {
  const items = list.split(new RegExp(`${COMMA_OR}| ?\\| ?`, 'i')).filter((item) => !/^bool(ean)?$/i.test(item));
  const values = [...new Set(items.map((item) => item.replace(/["'`]/g, '')))];
  const namesKinds =
    list.includes('|') && (items.some((item) => TYPE_NAME.test(item)) || items.every(namesKindOfValue));
  return values.length < 2 || namesKinds || values.some((value) => NO_VALUE.test(value)) ? undefined : values;
}

/** The values that a description or a placeholder plainly lists, if it holds exactly one such list. */
export function listedValues(description: string): string[] | undefined {
  if (!/[|,]|\s(or|and)\s/.test(description)) return undefined;
  const text = description.replace(/\s+/g, ' ').trim();
  const found = FORMS.flatMap((form) => [...text.matchAll(form)])
    .filter(({ index }) => index < MAX_START && !ASIDE.test(text.slice(0, index + 1)))
    .flatMap(([, list = '']) => (valuesIn(list) ? list : []));
  // One pattern may match just the tail of a list that another matched whole; those count as one list.
  const [longest = ''] = found.sort((a, b) => b.length - a.length);
  return found.every((list) => longest.endsWith(list)) ? valuesIn(longest) : undefined;
}

const KINDS = [
  'file filename dir directory folder path glob url uri host port address email',
  'name id key value val arg string str word pattern regex regexp expr expression list',
  'n int num number count size bytes date time timestamp age duration seconds secs ms',
  'sha hash commit ref rev revision semver range branch tag package tarball',
  'uid login width height level target dest',
];
const KIND = new RegExp(`^(?:${KINDS.join(' ').replaceAll(' ', '|')})s?$`, 'i');

/** Whether a word says what kind of value to give, as `date` does, and is unlikely to be a value itself. */
export function namesKindOfValue(word: string): boolean {
  return KIND.test(word);
}
