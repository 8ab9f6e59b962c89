// One row does not always describe one flag. This divides the spellings of such rows.

import { namesKindOfValue } from '../../spec/value-kinds.js';
import type { FlagTerm } from './flag-term.js';

const isLong = (name: string): boolean => name.startsWith('--');
const lettersOf = (name: string): string => name.replace(/^--no-|[-_]/g, '').toLowerCase();

/** Whether `short` can be made by leaving letters out of `long`, as `rm` from `remove`, or `color` from `colour`. */
export function abbreviates(short: string, long: string): boolean {
  let next = 0;
  for (const letter of long) if (letter === short[next]) next++;
  return next === short.length && short[0] === long[0];
}

function areVariants(one: string, other: string): boolean {
  const [first, second] = [lettersOf(one), lettersOf(other)];
  // A further word makes another flag: `--tag` and `--tag-only`.
  if (one.startsWith(`${other}-`) || other.startsWith(`${one}-`)) return false;
  return abbreviates(first, second) || abbreviates(second, first);
}

/**
 * `--left, --right` may be two flags, and as aliases the use of one would hide the other. So long names are kept
 * together only if they are variants of one word, or share one short name.
 */
export function separateFlags(term: FlagTerm): FlagTerm[] {
  const [longs, shorts] = [term.names.filter(isLong), term.names.filter((name) => !isLong(name))];
  const [first = ''] = longs;
  if (longs.every((name) => areVariants(name, first))) return [term];
  if (shorts.length > 0 && shorts.length !== longs.length) return [term];
  return longs.map((name, index) => ({
    ...term,
    names: [...shorts.slice(index, index + 1), name],
    values: name.startsWith('--no-') ? [] : term.values,
  }));
}

/** The `plain` of `--style=plain`: a word in lower case, which may be a placeholder or an actual value. */
function plainValueOf({ values }: FlagTerm): string | undefined {
  return values.length === 1 ? /^=([a-z][a-z-]*)$/.exec(values[0] ?? '')?.[1] : undefined;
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
    if (!plainValueOf(term) || term.firstHasValue || isLong(short) || !isLong(long) || more.length > 0) return false;
    return (rowCounts.get(long) ?? 0) > 1 || !hasPlainPlaceholders;
  };
}
