import { fill } from '../../spec/labels.js';
import { enter, lineage, locate, type Place } from '../../spec/tree.js';
import type { Spec, Topic } from '../../spec/types.js';
import type { Block, Section } from '../types.js';
import { isGlobalFlag, listedFlags } from './listed-flags.js';
import { fullName, labelsOf, shown } from './usage.js';
import { type EditPage, mapBlocks, wholePages } from './whole-pages.js';

/** Which part of a manual to render. */
export interface ManualOptions {
  /** One command's page; `[]` is the root's. Without it, one document holds every command that is not hidden. */
  readonly command?: readonly string[];
}

export interface ManualPage {
  readonly place: Place;
  /** The command's full name, such as `kiln fire`. */
  readonly title: string;
  /** Without the header's title, which each format writes in its own way. */
  readonly sections: readonly Section[];
}

export function shownPlaces(place: Place): Place[] {
  return [place, ...shown(place.command.commands).flatMap((child) => shownPlaces(enter(child, place)))];
}

export function topicSection(name: string, { summary, details }: Topic): Section {
  return {
    title: name,
    blocks: [
      { type: 'text', text: summary },
      { type: 'markdown', text: details },
    ],
  };
}

/** Every topic in full, for a document that a reader cannot ask for more. */
export function topicBlocks({ topics = {} }: Spec): Block[] {
  return Object.entries(topics).map(([name, topic]) => ({ type: 'section', ...topicSection(name, topic) }));
}

/** A safe file name: `kiln fire` gives `kiln-fire`. `:` becomes `_`, other unsafe characters `%<hex>`. */
export function pageName(title: string): string {
  return title
    .replace(/[^\p{L}\p{N} _.+@-]|^\./gu, (char) => (char === ':' ? '_' : `%${char.codePointAt(0)?.toString(16)}`))
    .replaceAll(' ', '-');
}

function published(block: Block, { id }: Section, spec: Spec): Block[] {
  if (block.type === 'commands' && id === 'topics') return topicBlocks(spec);
  return block.type === 'title' ? [] : [block];
}

/** On a page that is a file of its own, says where the inherited flags are. */
function withPointer(sections: Section[], place: Place): Section[] {
  const inherited = listedFlags(place).filter((use) => isGlobalFlag(use, place));
  if (inherited.length === 0) return sections;
  const { globalOptions, seeParent } = labelsOf(place);
  const owners = lineage(place).filter(
    ({ depth }) => depth === 0 || (depth < place.depth && inherited.some(({ owner }) => owner.depth === depth)),
  );
  const text = fill(seeParent, { command: owners.map((owner) => `\`${fullName(owner)}\``).join(', ') });
  const kept = sections.find(({ id }) => id === 'globalOptions');
  const others = sections.filter((section) => section !== kept);
  const end = others.findIndex(({ id }) => id === 'examples' || id === 'footer');
  const blocks: Block[] = [...(kept?.blocks ?? []), { type: 'text', text }];
  others.splice(end < 0 ? others.length : end, 0, { title: globalOptions, id: 'globalOptions', blocks });
  return others;
}

/** `top` is the command at which a document of several pages begins. */
export function manualPages(
  spec: Spec,
  { command }: ManualOptions,
  top: Place = enter(spec),
  edit?: EditPage,
): ManualPage[] {
  const sectionsOf = wholePages(spec, !command, edit);
  const pages = (command ? lineage(locate(spec, command)) : shownPlaces(top)).map((place) => {
    const sections = mapBlocks(sectionsOf(place), (block, section) => published(block, section, spec));
    return { place, title: fullName(place), sections: command ? withPointer(sections, place) : sections };
  });
  return command ? pages.slice(-1) : pages;
}
