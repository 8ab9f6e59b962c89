import { flagKey, negatedName, takesOf } from '../../spec/flags.js';
import type { OwnedFlag, Place } from '../../spec/tree.js';
import type { Command, Syntax } from '../../spec/types.js';
import type { FlagItem } from '../engine/menu.js';
import { flagSlot } from '../engine/slot.js';
import { takesAs } from '../engine/tokens.js';

// What the table's compiler must know of a flag, to tell whether a walker can follow it.

export function isLayered({ syntax }: Place): boolean {
  return syntax.dispatch === 'layered';
}

/** The rules of the parser that reads this flag. */
export function syntaxFor(place: Place, { owner }: OwnedFlag): Required<Syntax> {
  return isLayered(place) ? owner.syntax : place.syntax;
}

/** Whether the first of a flag's many values is the next word, even one that looks like a flag. */
export function takesAnyFirst(place: Place, use: OwnedFlag): boolean {
  return takesOf(use.flag) === 'many' && (use.flag.takesFlags ?? syntaxFor(place, use).valuesTakeFlags);
}

/** Whether the flag may stand in a cluster such as `-ab`. With `layered` dispatch, a cluster is one command's alone. */
export function joinsClusters(place: Place, { use, value }: FlagItem): boolean {
  const isOwn = !isLayered(place) || use.owner.depth === place.depth;
  return /^-[A-Za-z]$/.test(value) && place.syntax.clusters && isOwn;
}

/** Whether the flag takes any number of values, which are listed and do not look like flags. */
export function takesKnownValues(place: Place, { use, value }: FlagItem): boolean {
  const takes = takesAs(use, value, syntaxFor(place, use));
  if (takes !== 'many' && takes !== 'any') return false;
  const { items } = flagSlot(use.flag);
  return items.length > 0 && !items.some((item) => item.value.startsWith('-'));
}

/** The flag spellings that may mean something else to a subcommand, which will parse the whole line again. */
export function unsureSpellings(command: Command, items: readonly FlagItem[]): Set<string> {
  const meanings = new Map(items.map(({ value, use }) => [value, `${takesOf(use.flag)} ${flagKey(use.flag)}`]));
  const unsure = new Set<string>();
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
  command.commands?.forEach(visit);
  return unsure;
}
