/**
 * Returns a predicate that is true the first time it sees a name, and false for each duplicate.
 * Programs often show one flag or command in several places.
 */
export function duplicateFilter(): (name: string) => boolean {
  const seen = new Set<string>();
  return (name) => {
    if (seen.has(name)) return false;
    seen.add(name);
    return true;
  };
}
