import { sanitize } from '../../terminal/text.js';
import type { Block, Section } from '../types.js';

/** Splits `Title/sub` into its two parts. A literal slash in the title is written `\/`. */
export function splitGroup(group = ''): string[] {
  const [title = '', ...sub] = group.split(/(?<!\\)\//);
  return [title, sub.join('/')].map((part) => part.replaceAll('\\/', '/').trim());
}

export function isSameHeading(a: string, b: string): boolean {
  return sanitize(a).toLowerCase() === sanitize(b).toLowerCase();
}

/**
 * One section per group: those that `order` names, then the others by their first member.
 * Ungrouped members come last, or join a `defaultTitle` group.
 */
export function grouped<T extends { readonly group?: string }>(
  members: readonly T[],
  defaultTitle: string,
  id: Section['id'],
  order: readonly string[] | undefined,
  toBlock: (members: T[]) => Block,
): Section[] {
  const parts = members.map(({ group }) => splitGroup(group));
  const titles = new Set(parts.map(([title]) => title).filter(Boolean) as string[]);
  const fallback = [...titles].find((title) => isSameHeading(title, defaultTitle)) ?? defaultTitle;
  const groups = new Map([...titles.add(fallback)].map((title) => [title, new Map<string, T[]>([['', []]])]));
  for (const [index, [title, sub = '']] of parts.entries()) {
    const subs = groups.get(title || fallback) as Map<string, T[]>;
    if (!subs.has(sub)) subs.set(sub, []);
    subs.get(sub)?.push(members[index] as T);
  }
  const rank = (title: string): number => {
    const at = order?.findIndex((name) => isSameHeading(name.replaceAll('\\/', '/') || fallback, title)) ?? -1;
    return title === '' ? -1 : at < 0 ? (order?.length ?? 0) : at;
  };
  const sorted = <V>(byTitle: Map<string, V>): [string, V][] => [...byTitle].sort(([a], [b]) => rank(a) - rank(b));
  return sorted(groups).map(([title, subs]) => ({
    title,
    id,
    blocks: sorted(subs)
      .filter(([, list]) => list.length > 0)
      .map(([sub, list]): Block => (sub ? { type: 'section', title: sub, blocks: [toBlock(list)] } : toBlock(list))),
  }));
}
