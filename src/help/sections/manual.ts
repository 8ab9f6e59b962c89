import { enter, locate, type Place, pathOf } from '../../spec/tree.js';
import type { Command, Spec, Topic } from '../../spec/types.js';
import type { Block, Section } from '../types.js';
import { helpSections } from './sections.js';
import { fullName, shown } from './usage.js';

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

/** The subcommands that a command's help lists. */
export function listedCommands({ commands, unlisted = [] }: Command): Command[] {
  return shown(commands).filter(({ name }) => !unlisted.includes(name));
}

export function shownPlaces(place: Place): Place[] {
  return [place, ...listedCommands(place.command).flatMap((child) => shownPlaces(enter(child, place)))];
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

/** `top` is the command at which a document of several pages begins. */
export function manualPages(spec: Spec, { command }: ManualOptions, top: Place = enter(spec)): ManualPage[] {
  return (command ? [locate(spec, command)] : shownPlaces(top)).map((place) => ({
    place,
    title: fullName(place),
    // A manual has no use for the line that names the other forms of help.
    sections: helpSections({ ...spec, helpForms: false }, { command: pathOf(place) }).map((section) => ({
      ...section,
      blocks: section.id === 'topics' ? topicBlocks(spec) : section.blocks.filter(({ type }) => type !== 'title'),
    })),
  }));
}
