import { groupsOf } from '../../spec/groups.js';
import type { Block, Section } from '../types.js';

/** One section per group, with a nested one for each sub-group. */
export function grouped<T extends { readonly group?: string }>(
  members: readonly T[],
  defaultTitle: string,
  id: Section['id'],
  order: readonly string[] | undefined,
  toBlock: (members: T[]) => Block,
): Section[] {
  return groupsOf(members, defaultTitle, order).map(({ title, parts }) => ({
    title,
    id,
    blocks: parts.map(
      (part): Block =>
        part.title ? { type: 'section', title: part.title, blocks: [toBlock(part.members)] } : toBlock(part.members),
    ),
  }));
}
