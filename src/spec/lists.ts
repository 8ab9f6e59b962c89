/** Returns a predicate that is true the first time it sees a name, and false for each duplicate and for `taken`. */
export function duplicateFilter(taken: readonly string[] = []): (name: string) => boolean {
  const seen = new Set(taken);
  return (name) => {
    if (seen.has(name)) return false;
    seen.add(name);
    return true;
  };
}

/** A spec leaves out a list that would be empty. */
export function unlessEmpty<T>(list: readonly T[] | undefined): readonly T[] | undefined {
  return list?.length ? list : undefined;
}

export function append<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}
