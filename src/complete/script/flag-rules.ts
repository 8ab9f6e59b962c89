import { flagKey, negatedName, takesOf } from '../../spec/flags.js';
import { acceptedFlags, inheritedFlags, type OwnedFlag, type Place } from '../../spec/tree.js';
import type { Command, Syntax } from '../../spec/types.js';
import type { FlagItem } from '../engine/menu.js';
import { flagSlot } from '../engine/slot.js';
import { takesAs } from '../engine/tokens.js';

// How a walker reads the words that belong to a flag, and where it cannot. engine/tokens.ts has the same rules as code.

export function isLayered({ syntax }: Place): boolean {
  return syntax.dispatch === 'layered';
}

/** The rules of the parser that reads this flag. */
export function syntaxFor(place: Place, { owner }: OwnedFlag): Required<Syntax> {
  return isLayered(place) ? owner.syntax : place.syntax;
}

/**
 * A letter for each value that may follow the flag: `v` any word, `o` a word that is no flag, `m` any number of those,
 * `b` true or false. `a` is `o`, but at a flag the walker asks, because an ancestor may take that out of the line first.
 */
export function valueLetters(place: Place, { use, value }: FlagItem, asks: boolean): string {
  const syntax = syntaxFor(place, use);
  const takes = takesAs(use, value, syntax);
  const isNegative = !use.flag.names.includes(value) || value.startsWith('--no-');
  if (takes === 0) return syntax.booleanWords && !isNegative ? 'b' : '';
  if (takes === 'optional') return 'o';
  if (takes === 'any') return 'm';
  const isBelowFlags = asks && isLayered(place) && inheritedFlags(use.owner).length > 0;
  const required = !(use.flag.takesFlags ?? syntax.valuesTakeFlags) ? 'o' : isBelowFlags ? 'a' : 'v';
  return takes === 'many' ? `${required}m` : required.repeat(takes);
}

/**
 * What may follow the flag in its own word: `e` a value after `=`, `j` any text as its value, `s` a value that is a
 * number or begins with a symbol, `c` the next flag of a cluster. With `g`, further values may follow such a word.
 */
export function joinLetters(place: Place, { use, value }: FlagItem, takes: string, hasLongShort: boolean): string {
  const { clusters, attachedValues, greedyAfterEquals, unknownFlags } = syntaxFor(place, use);
  const greedy = greedyAfterEquals && /m|../.test(takes) ? 'g' : '';
  if (value.startsWith('--') || !clusters) return takes && `e${greedy}`;
  // Beside a flag such as `-abc`, only the engine knows whether `-ab` is a cluster.
  if (hasLongShort || !place.syntax.clusters || !/^-[A-Za-z]$/.test(value)) return '';
  if (takesOf(use.flag) === 0) return 'c';
  // A request for a predictor's values can name the flag as `-n=`, but `-n` would be an unfinished flag.
  const isPredicted = use.flag.cache && typeof flagSlot(use.flag).source?.from === 'function';
  if (attachedValues === 'equals') return `e${greedy}`;
  if (attachedValues === 'symbols') return `${isPredicted ? 'e' : 'es'}${greedy}`;
  const isApart = attachedValues === 'required' && (use.flag.takes === 'optional' || use.flag.takes === 'any');
  return isPredicted || isApart || unknownFlags === 'operand' ? '' : `j${greedy}`;
}

/** Whether the parser knows the flag already when it looks for a subcommand of `place`. */
export function isShared(place: Place, { use }: FlagItem): boolean {
  return use.flag.inherited === true && use.owner.depth <= place.depth;
}

/** The flag spellings that may mean something else to a subcommand, which will parse the whole line again. */
export function unsureSpellings(place: Place, items: readonly FlagItem[]): Set<string> {
  const meanings = new Map(items.map(({ value, use }) => [value, `${takesOf(use.flag)} ${flagKey(use.flag)}`]));
  const known = new Set(acceptedFlags(place).flatMap(({ flag }) => (flag.inherited ? flag.names : [])));
  // The first parse gives an unknown flag one word, so any further value may be taken for a command.
  const leavesValue = (item: FlagItem): boolean => {
    const takes = takesOf(item.use.flag);
    const getsOne = place.syntax.unknownFlags !== 'switch' && !item.value.startsWith('--no-') && !known.has(item.value);
    return takes !== 0 && !isShared(place, item) && !(getsOne && (takes === 1 || takes === 'optional'));
  };
  const unsure = new Set(items.filter(leavesValue).map(({ value }) => value));
  const visit = (child: Command): void => {
    if (child.standalone) return;
    if (child.syntax) for (const value of meanings.keys()) unsure.add(value);
    for (const flag of child.flags ?? []) {
      const meaning = `${takesOf(flag)} ${flagKey(flag)}`;
      for (const name of [...flag.names, negatedName(flag, '') ?? '']) {
        if ((meanings.get(name) ?? meaning) !== meaning) unsure.add(name);
      }
    }
    child.commands?.forEach(visit);
  };
  place.command.commands?.forEach(visit);
  return unsure;
}
