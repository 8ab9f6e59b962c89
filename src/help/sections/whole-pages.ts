import { mainName } from '../../spec/flags.js';
import { duplicateFilter } from '../../spec/lists.js';
import type { Place } from '../../spec/tree.js';
import type { Command, Flag, Spec } from '../../spec/types.js';
import type { Block, Section } from '../types.js';
import { pageSections } from './sections.js';

/** The author's changes to one command's page. */
export type EditPage = (sections: Section[], command: Command) => readonly Section[];

/** Replaces each block, at any depth, and drops the sections that this leaves empty. */
export function mapBlocks(
  sections: readonly Section[],
  change: (block: Block, section: Section) => Block[],
): Section[] {
  return sections.flatMap((section) => {
    const blocks = section.blocks.flatMap((block) =>
      block.type === 'section' ? (mapBlocks([block], change) as Block[]) : change(block, section),
    );
    return blocks.length > 0 ? [{ ...section, blocks }] : [];
  });
}

/**
 * Returns a function that gives a page with all its rows, except for the inherited flags that it has given before.
 * Where the pages make one document, each closing line stands once too.
 */
export function wholePages(spec: Spec, isOneDocument: boolean, edit?: EditPage): (place: Place) => Section[] {
  const isNew = duplicateFilter();
  const isNewFlag = (flag: Flag): boolean => {
    const key = JSON.stringify([mainName(flag), flag.description, flag.default]);
    // A subcommand may give an inherited flag its variable.
    return [isNew(key), flag.env !== undefined && isNew(key + flag.env)].includes(true);
  };
  return (place) => {
    const sections = pageSections(spec, place, 'whole');
    return mapBlocks(edit?.(sections, place.command) ?? sections, (block, { id }) => {
      if (block.type === 'text' && id === 'footer' && isOneDocument) return isNew(block.text) ? [block] : [];
      if (block.type !== 'flags') return [block];
      const flags = block.flags.filter((flag) => isNewFlag(flag) || !block.inherited);
      return flags.length > 0 ? [{ ...block, flags }] : [];
    });
  };
}
