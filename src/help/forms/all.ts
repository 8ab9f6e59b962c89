import { type Place, pathOf } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import { shownPlaces, topicBlocks } from '../sections/manual.js';
import { fullName, labelsOf } from '../sections/usage.js';
import { type EditPage, wholePages } from '../sections/whole-pages.js';
import type { Block, Section } from '../types.js';

interface Page {
  readonly command: readonly string[];
  readonly sections: readonly Section[];
}

/** A framework's `help` command, whose page would only repeat its row. */
function isHelpCommand({ command }: Place): boolean {
  return command.name === 'help' && !command.flags?.length && !command.commands?.some(({ hidden }) => !hidden);
}

/** Puts a whole page under its command's name, which takes the place of its title and of the heading "Usage". */
function underName(place: Place, sections: readonly Section[]): Section {
  const blocks = sections.flatMap((section): readonly Block[] =>
    section.id === 'header' || section.id === 'usage'
      ? section.blocks.filter(({ type }) => type !== 'title')
      : [{ type: 'section', ...section }],
  );
  return { title: fullName(place), blocks };
}

/** `--help=all`: the page of `top`, then those of the commands below it, and for the root its topics. */
export function allPages(spec: Spec, top: Place, edit?: EditPage): Page[] {
  const sectionsOf = wholePages(spec, true, edit);
  const pages = shownPlaces(top)
    .filter((place) => place === top || !isHelpCommand(place))
    .map((place): Page => {
      const sections = sectionsOf(place).filter(({ id }) => id !== 'topics');
      return { command: pathOf(place), sections: place === top ? sections : [underName(place, sections)] };
    });
  const blocks = top.parent ? [] : topicBlocks(spec);
  return blocks.length > 0 ? [...pages, { command: [], sections: [{ title: labelsOf(top).topics, blocks }] }] : pages;
}
