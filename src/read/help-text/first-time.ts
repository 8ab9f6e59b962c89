/** A test that passes each name once, for programs that show a flag or a command in several places. */
export function firstTime(): (name: string) => boolean {
  const seen = new Set<string>();
  return (name) => !seen.has(name) && Boolean(seen.add(name));
}
