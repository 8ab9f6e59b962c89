import { withoutStyles } from '../terminal/style-codes.js';
import { append } from './lists.js';

// The order of groups, which help and TAB's menus share.

/** The members under one heading. Its first part, which has no title, holds those that are in no sub-group. */
export interface Group<T> {
  readonly title: string;
  readonly parts: readonly { readonly title: string; readonly members: T[] }[];
}

/** Splits `Title/sub` into its two parts. A literal slash in the title is written `\/`. */
export function splitGroup(group = ''): string[] {
  if (!group.includes('/')) return [group.trim(), ''];
  const [title = '', ...sub] = group.split(/(?<!\\)\//);
  return [title, sub.join('/')].map((part) => part.replaceAll('\\/', '/').trim());
}

export function isSameHeading(a: string, b: string): boolean {
  return withoutStyles(a).toLowerCase() === withoutStyles(b).toLowerCase();
}

/**
 * The groups that `order` names, then the others by their first member.
 * Ungrouped members come last, or join a `defaultTitle` group.
 */
export function groupsOf<T extends { readonly group?: string }>(
  members: readonly T[],
  defaultTitle: string,
  order: readonly string[] | undefined,
): Group<T>[] {
  const parts = members.map(({ group }) => splitGroup(group));
  const titles = new Set(parts.map(([title]) => title).filter(Boolean) as string[]);
  const fallback = [...titles].find((title) => isSameHeading(title, defaultTitle)) ?? defaultTitle;
  const groups = new Map([...titles.add(fallback)].map((title) => [title, new Map<string, T[]>()]));
  for (const [index, [title, sub = '']] of parts.entries()) {
    append(groups.get(title || fallback) as Map<string, T[]>, sub, members[index] as T);
  }
  const rank = (title: string): number => {
    const at = order?.findIndex((name) => isSameHeading(name.replaceAll('\\/', '/') || fallback, title)) ?? -1;
    return title === '' ? -1 : at < 0 ? (order?.length ?? 0) : at;
  };
  const sorted = <V>(byTitle: Map<string, V>): [string, V][] => [...byTitle].sort(([a], [b]) => rank(a) - rank(b));
  return sorted(groups).map(([title, subs]) => ({
    title,
    parts: sorted(subs).map(([sub, list]) => ({ title: sub, members: list })),
  }));
}
