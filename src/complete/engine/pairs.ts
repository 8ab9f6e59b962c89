import type { Slot } from './slot.js';

// Where a value is `key=value`, or a comma list of such pairs, the typed text decides which slot applies.

/** A slot, and the end of the word that its candidates must match. */
export interface Position {
  readonly slot: Slot;
  readonly typed: string;
}

/** The keys that are not used yet, until a separator is typed; then that key's own slot. */
export function positionInPair(slot: Slot, typed: string, earlierPairs: readonly string[]): Position {
  if (!slot.pairs) return { slot, typed };
  const { separator, slots } = slot.pairs;
  const end = typed.indexOf(separator);
  if (end >= 0) {
    const own = slots.get(typed.slice(0, end)) ?? { items: [] };
    return positionInPair(own, typed.slice(end + separator.length), []);
  }
  const isUnused = (start: string): boolean => !earlierPairs.some((pair) => pair.startsWith(start));
  return { slot: { ...slot, items: slot.items.filter(({ value }) => isUnused(value)) }, typed };
}
