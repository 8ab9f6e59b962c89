// One row does not always describe one flag. This divides the spellings of such rows. Where there is doubt it divides,
// because two spellings of one flag are then still both on offer, whereas of two false aliases one hides the other.
import { namesKindOfValue } from '../../../spec/listed-values.js';
import type { FlagTerm } from './flag-term.js';

/** One name in a row, with the values that stand directly after it. */
interface Spelling {
  readonly name: string;
  readonly values: readonly string[];
}

const isLong = (name: string): boolean => name.startsWith('--');
const hasLongName = ({ name }: Spelling): boolean => isLong(name);

/** A long name with one dash, such as `-name`. `-vvv` is a repeated letter. */
export const isSingleDashWord = (name: string): boolean => /^-[a-z][\w-]{2}/i.test(name) && !/^-(.)\1+$/.test(name);

/** The same for all ways to write one word: `--dry-run` and `--dryRun`, `--color` and `--no-colour`. */
function wordOf({ name }: Spelling): string {
  return name
    .replace(/^--no-|[-_]/g, '')
    .toLowerCase()
    .replace(/our/g, 'or')
    .replace(/is(?=e|at)/g, 'iz')
    .replace(/s$/, '');
}

const countWords = (spellings: readonly Spelling[]): number => new Set(spellings.map(wordOf)).size;

/** `-l, --lid, -L, --no-lid`: a short name after a long one begins another flag, if that has a long name too. */
function splitAtShortNames(spellings: readonly Spelling[]): Spelling[][] {
  const groups: Spelling[][] = [];
  const lastLong = spellings.findLastIndex(hasLongName);
  for (const [index, spelling] of spellings.entries()) {
    const last = groups.at(-1);
    const isNext = index < lastLong && !hasLongName(spelling) && last?.some(hasLongName) && !last.every(hasLongName);
    if (last && !isNext) last.push(spelling);
    else groups.push([spelling]);
  }
  return groups;
}

/** `--left, --right` are two flags. Long names stay together if they are one word, or share one short name. */
function splitAtLongNames(spellings: readonly Spelling[]): (readonly Spelling[])[] {
  const [longs, shorts] = [spellings.filter(hasLongName), spellings.filter((each) => !hasLongName(each))];
  // With no long name to tie them together, `-h, -H` may be two flags as well.
  if (longs.length === 0) return shorts.map((short) => [short]);
  if (countWords(longs) === 1 || (shorts.length > 0 && shorts.length !== longs.length)) return [spellings];
  return longs.map((long, index) => [...shorts.slice(index, index + 1), long]);
}

/** `-c, --check, --check=first`: the value is optional, and the short name takes none. */
function splitAtOptionalValue(spellings: readonly Spelling[]): (readonly Spelling[])[] {
  const isBare = ({ values }: Spelling): boolean => values.length === 0;
  const valued = spellings.find(
    (each) =>
      !isBare(each) && hasLongName(each) && spellings.some((other) => other.name === each.name && isBare(other)),
  );
  if (!valued) return [spellings];
  const optional = { name: valued.name, values: [`[=${valued.values.join(' ').replace(/^\[=(.*)\]$|^=/, '$1')}]`] };
  const others = spellings.filter(({ name }) => name !== valued.name);
  return others.length > 0 ? [others, [optional]] : [[optional]];
}

/** The flags of a row, each as a term of its own. */
export function separateFlags(term: FlagTerm): FlagTerm[] {
  const spellings = term.names.map((name, index): Spelling => ({ name, values: term.ownValues[index] ?? [] }));
  const termOf = (group: readonly Spelling[], shared: readonly string[] = []): FlagTerm => ({
    ...term,
    names: [...new Set(group.map(({ name }) => name))],
    values: group.findLast(({ values }) => values.length > 0)?.values ?? shared,
    ownValues: group.map(({ values }) => values),
  });
  // `-empty -name PATTERN -size N` is a list of flags, each with its own values.
  if (countWords(spellings.filter(({ name }) => isSingleDashWord(name))) > 1)
    return spellings.map((spelling) => termOf([spelling]));
  return splitAtShortNames(spellings)
    .flatMap(splitAtLongNames)
    .flatMap((group) => {
      const parts = splitAtOptionalValue(group);
      // In `--left, --right <n>`, the value is meant for both.
      const shares = parts.length === 1 && !group.some(({ name }) => name.startsWith('--no-'));
      return parts.map((part) => termOf(part, shares ? term.ownValues.at(-1) : []));
    });
}

/** The `plain` of `--style=plain`: a word in lower case, which may be a placeholder or an actual value. */
function plainValueOf({ values }: FlagTerm): string | undefined {
  return values.length === 1 ? /^=([a-z][a-z,:-]*)$/.exec(values[0] ?? '')?.[1] : undefined;
}

/**
 * In `-p, --style=plain`, `-p` may be a switch that stands for the whole of `--style=plain`. Returns a function that
 * tells such a row among the page's `terms`. Either `--style` has another row, or the page writes no placeholder so.
 */
export function shorthandFinder(terms: readonly FlagTerm[]): (term: FlagTerm) => boolean {
  const rowCounts = new Map<string, number>();
  for (const name of terms.flatMap(({ names }) => names)) rowCounts.set(name, (rowCounts.get(name) ?? 0) + 1);
  const hasPlainPlaceholders = terms.some((term) => {
    const value = plainValueOf(term);
    return value && (namesKindOfValue(value) || term.names.some((name) => name.includes(value)));
  });
  return (term) => {
    const [short = '', long = '', ...more] = term.names;
    const shortHasValue = Boolean(term.ownValues[0]?.length);
    if (!plainValueOf(term) || shortHasValue || isLong(short) || !isLong(long) || more.length > 0) return false;
    return (rowCounts.get(long) ?? 0) > 1 || !hasPlainPlaceholders;
  };
}
