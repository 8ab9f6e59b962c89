/** The left side of a flag's row, such as `-o, --output <file>`. */
export interface FlagTerm {
  readonly names: readonly string[];
  /** The values of the last spelling that shows any, as written: `<file>`, `=WORD`, `[=WHEN]`. */
  readonly values: readonly string[];
  /** For each of `names`, the values that stand directly after it. */
  readonly ownValues: readonly (readonly string[])[];
  /** Written as `--[no-]name`. */
  readonly negatable: boolean;
  /** Written as `--name...`. */
  readonly repeatable: boolean;
  /** Where the description begins; the length of the line if there is none. */
  readonly end: number;
  /** A gap or the end of the line follows the term. Otherwise the line may be a sentence that begins with a flag. */
  readonly isSetOff: boolean;
}

const MAX_SPELLINGS = 12;
const MAX_VALUES = 4;

const SPELLING = /^(--?)(\[no-?\]-?)?([a-z0-9](?:[\w+-]|\.(?=\w))*|[?#@]|(?<=^-)[.:!$%&*+^~](?=[, ]|$))(\.\.\.)?/i;
/** Such a flag counts only beside another spelling: `-: read the input` is about a lone dash. */
const PUNCTUATION = /^-[^\w?#@.-]$/;
/** Two spaces, a row of dots, or a colon or dash that stands alone. */
const GAP = /^(?: *(?:\.{2,}|[·…]+) +| +[:–—-] +|: +| {2,}|(?::| \|)?$)/;
const SEPARATOR = /^(?:, *| ?[|/] ?| or | )(?=-)/;
/** A second spelling in parentheses, as in `--help (-h)`. */
const BRACKETED_SPELLING = /^ \((--?[a-z][\w-]*)\)/i;
/** Text after a spelling that is no value: a remark such as `(deprecated)`, or the optional end of `--ref[-if-able]`. */
const NO_VALUE =
  /^(?: \([^()|<]+\)| \[(?:deprecated|experimental|required|repeatable)\])(?=,? {2}|, -|$)|^\[(?:-[a-z]+)+\]/i;
const CLOSING: Readonly<Record<string, string>> = { '<': '>', '[': ']', '{': '}', '(': ')' };

/** The word at the start of `text`. Inside brackets it may hold spaces and commas. */
export function wordAt(text: string): string {
  const open: string[] = [];
  for (let at = 0; at < text.length; at++) {
    const char = text[at] as string;
    if (open.length === 0 && (char === ' ' || /^(?:[,|] ?-|, |: |:$)/.test(text.slice(at, at + 3))))
      return text.slice(0, at);
    if (char === open.at(-1)) open.pop();
    else if (CLOSING[char]) open.push(CLOSING[char]);
  }
  return open.length === 0 ? text : (text.split(' ', 1)[0] as string);
}

const isPlaceholder = (word: string): boolean => /^(?:[<[{]|\.\.\.$|[A-Z][A-Z0-9_-]+(?![a-z]))/.test(word);

/** The value at the start of `text`. `USER | TOKEN` is one value, but in `FILE | Where to write` the bar parts columns. */
function valueAt(text: string): string {
  let value = wordAt(text);
  const isNamed = isPlaceholder(value.replace(/^=/, ''));
  while (value !== '' && text.startsWith(' | ', value.length)) {
    const other = wordAt(text.slice(value.length + ' | '.length));
    if (isNamed ? !isPlaceholder(other) : !/^[a-z\d]/.test(other)) break;
    value += ` | ${other}`;
  }
  const rest = text.slice(value.length);
  return isNamed || GAP.test(rest) || SEPARATOR.test(rest) ? value : wordAt(text);
}

/** The value words after a flag's name: placeholders, or a few other words if the term clearly ends after them. */
function valuesAt(text: string): string[] {
  const words: string[] = [];
  let rest = text;
  while (words.length < MAX_VALUES && /^ [^ -]/.test(rest) && !GAP.test(rest) && !SEPARATOR.test(rest)) {
    const word = valueAt(rest.slice(1));
    if (word === '') break;
    words.push(word);
    rest = rest.slice(word.length + 1);
    // In `<file> Like --trace`, the flag belongs to the description.
    const precedesSpelling = SEPARATOR.test(rest) && !/^[A-Z][a-z]+ -/.test(`${word}${rest.slice(0, 2)}`);
    const endsTerm = rest === '' ? words.length === 1 && !/\w\.$/.test(word) : GAP.test(rest) || precedesSpelling;
    if (endsTerm && (words.length < MAX_VALUES || words.every(isPlaceholder))) return words;
  }
  // After `<time>`, a word in capitals begins the description.
  const isBracketed = (word = ''): boolean => /^[<[{]/.test(word);
  const firstOther = words.findIndex((word) => !isPlaceholder(word) || (isBracketed(words[0]) && !isBracketed(word)));
  return firstOther < 0 ? words : words.slice(0, firstOther);
}

/** Some pages give the short name, the long name and the type a column each. */
function nextColumn(
  text: string,
  hasOnlyShort: boolean,
  hasValue: boolean,
): { readonly gap: number; readonly value?: string } | undefined {
  const gap = /^ {2,}/.exec(text)?.[0].length;
  if (!gap) return undefined;
  const word = wordAt(text.slice(gap));
  const after = text.slice(gap + word.length);
  if (word.startsWith('-'))
    return (hasOnlyShort && word.startsWith('--') && (!hasValue || / {2}/.test(after))) || /^(?: {2}|$)/.test(after)
      ? { gap }
      : undefined;
  return isPlaceholder(word) && /^ {2,}[^ [(]/.test(after) && !/^\[\w+(?:\]|:)/.test(word)
    ? { gap, value: word }
    : undefined;
}

/** Reads the term at the start of a line, if there is one. */
export function readFlagTerm(line: string): FlagTerm | undefined {
  const names: string[] = [];
  const ownValues: string[][] = [];
  let [negatable, repeatable] = [false, false];
  let at = /^[•*] (?=-)/.test(line) ? 2 : 0;
  while (names.length < MAX_SPELLINGS) {
    const [spelling, dashes, negation, name, dots] = SPELLING.exec(line.slice(at)) ?? [];
    if (!spelling || name?.endsWith('-')) break;
    names.push(`${dashes}${name}`);
    negatable ||= Boolean(negation);
    repeatable ||= Boolean(dots);
    at += spelling.length;
    const [aside = '', other] = BRACKETED_SPELLING.exec(line.slice(at)) ?? [];
    at += aside.length;
    at += NO_VALUE.exec(line.slice(at))?.[0].length ?? 0;
    const attached = /^(?:[=[<{]|[:,][^ -])/.test(line.slice(at, at + 2)) ? valueAt(line.slice(at)) : '';
    const separate = valuesAt(line.slice(at + attached.length));
    at += separate.reduce((length, word) => length + 1 + word.length, attached.length);
    const values = attached ? [attached, ...separate] : separate;
    if (other) names.push(other);
    while (ownValues.length < names.length) ownValues.push(values);
    const rest = line.slice(at);
    const separator = SEPARATOR.exec(rest)?.[0];
    const column = separator
      ? undefined
      : nextColumn(
          rest,
          names.every(({ length }) => length === 2),
          ownValues.some(({ length }) => length > 0),
        );
    const next = at + (separator?.length ?? column?.gap ?? 0);
    if (column?.value) [ownValues[names.length - 1], at] = [[column.value], next + column.value.length];
    if (column?.value || next === at || !SPELLING.test(line.slice(next))) break;
    at = next;
  }
  const gap = GAP.exec(line.slice(at).replace(/^,(?= {2}|$)/, ' '))?.[0];
  if (names.every((name) => PUNCTUATION.test(name)) || (gap === undefined && line[at] !== ' ')) return undefined;
  const end = at + (gap?.length ?? 1);
  const values = ownValues.findLast(({ length }) => length > 0) ?? [];
  return { names, values, ownValues, negatable, repeatable, end, isSetOff: gap !== undefined };
}
