/**
 * Parses `a, b,,c` as `['a', 'b', 'c']`, and accumulates over repeated flags.
 * It fits commander's argument parser, yargs's `coerce`, and the values that cac gives.
 */
export function commaList(value: unknown, previous?: unknown): string[] {
  const given = [value].flat(Number.POSITIVE_INFINITY).filter((item) => item != null && typeof item !== 'boolean');
  const items = given.flatMap((item) => String(item).split(',')).map((item) => item.trim());
  return [...(Array.isArray(previous) ? previous : []), ...items.filter((item) => item !== '')];
}
