import { groupsOf } from '../../spec/groups.js';
import { ENGLISH } from '../../spec/labels.js';
import { lineage, type Place } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import type { FlagItem, Item } from './menu.js';

// Where an author has groups, a menu has help's headings, in help's order.

function hasGroups(items: readonly Item[]): boolean {
  return items.some(({ group, unless }) => group && !unless);
}

/** Puts the items in the order of their groups, and turns each `group` into the text of its heading. */
function headed<T extends Item>(items: readonly T[], defaultTitle: string, order?: readonly string[]): T[] {
  return groupsOf(items, defaultTitle, order).flatMap(({ title, parts }) =>
    parts.flatMap((part) => {
      const group = [title, part.title].filter(Boolean).join(': ');
      return part.members.map((item) => ({ ...item, group }));
    }),
  );
}

/** The values that have no group get no heading here: the shell gives them the value's name. */
export function headedValues(items: Item[]): Item[] {
  return hasGroups(items) ? headed(items, '') : items;
}

export function headedCommands<T extends Item>(items: T[], { labels, groups, namespaces }: Spec): T[] {
  if (!hasGroups(items)) return items;
  // Help lists `env:get` on the page of `env`, so the menu has it in that command's group.
  const owners = new Map(namespaces ? items.map(({ value, group }) => [value, group]) : []);
  const placed = items.map((item) => ({ ...item, group: item.group ?? owners.get(item.value.replace(/:.*/, '')) }));
  return headed(placed, labels?.commands ?? ENGLISH.commands, groups);
}

export function headedFlags(items: FlagItem[], place: Place): FlagItem[] {
  if (!hasGroups(items)) return items;
  const { labels, groups }: Spec = (lineage(place)[0] as Place).command;
  const isGlobal = ({ use }: FlagItem): boolean => use.owner.depth < place.depth;
  const own = items.filter((item) => !isGlobal(item));
  const group = labels?.globalOptions ?? ENGLISH.globalOptions;
  return [
    ...headed(own, labels?.options ?? ENGLISH.options, groups),
    ...items.filter(isGlobal).map((item) => ({ ...item, group })),
  ];
}
