import { mainName } from '../../spec/flags.js';
import { duplicateFilter } from '../../spec/lists.js';
import { type Place, pathOf } from '../../spec/tree.js';
import type { Command, Flag, Spec } from '../../spec/types.js';
import { shownPlaces, topicBlocks } from '../sections/manual.js';
import { helpSections } from '../sections/sections.js';
import { fullName, labelsOf } from '../sections/usage.js';
import type { Block, Section } from '../types.js';

/** The author's changes to one command's page. */
export type EditPage = (sections: Section[], command: Command) => readonly Section[];

interface Page {
  readonly command: readonly string[];
  readonly sections: readonly Section[];
}

/** Leaves out the inherited flags and the closing lines that an earlier page has shown already. */
function withoutRepeats(section: Section, isNew: (key: string) => boolean): Section {
  const isNewFlag = (flag: Flag): boolean => isNew(JSON.stringify([mainName(flag), flag.description, flag.default]));
  const blocks = section.blocks.flatMap((block): Block[] => {
    if (block.type === 'section') {
      const inner = withoutRepeats(block, isNew);
      return inner.blocks.length > 0 ? [{ ...block, ...inner }] : [];
    }
    if (block.type === 'text' && section.id === 'footer') return isNew(block.text) ? [block] : [];
    if (block.type !== 'flags') return [block];
    const flags = block.flags.filter((flag) => isNewFlag(flag) || !block.inherited);
    return flags.length > 0 ? [{ ...block, flags }] : [];
  });
  return { ...section, blocks };
}

/** A framework's `help` command, whose page would only repeat its row. */
function isHelpCommand({ command }: Place): boolean {
  return command.name === 'help' && !command.flags?.length && !command.commands?.some(({ hidden }) => !hidden);
}

/** Puts a whole page under its command's name, which takes the place of the heading "Usage". */
function underName(place: Place, sections: readonly Section[]): Section {
  const blocks = sections.flatMap((section): readonly Block[] =>
    section.id === 'usage' ? section.blocks : [{ type: 'section', ...section }],
  );
  return { title: fullName(place), blocks };
}

/** `--help=all`: the page of `top`, then those of the commands below it, and for the root its topics. */
export function allPages(spec: Spec, top: Place, edit: EditPage = (sections) => sections): Page[] {
  const isNew = duplicateFilter();
  const pages = shownPlaces(top)
    .filter((place) => place === top || !isHelpCommand(place))
    .map((place): Page => {
      const command = pathOf(place);
      const sections = edit(helpSections(spec, { command }), place.command)
        .map((section) => withoutRepeats(section, isNew))
        .filter(({ id, blocks }) => id !== 'topics' && blocks.length > 0);
      return { command, sections: place === top ? sections : [underName(place, sections)] };
    });
  const blocks = top.parent ? [] : topicBlocks(spec);
  return blocks.length > 0 ? [...pages, { command: [], sections: [{ title: labelsOf(top).topics, blocks }] }] : pages;
}
