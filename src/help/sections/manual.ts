import { enter, locate, type Place, pathOf } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import type { Section } from '../types.js';
import { helpSections } from './sections.js';
import { fullName } from './usage.js';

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
  const children = (place.command.commands ?? []).filter(({ hidden }) => !hidden);
  return [place, ...children.flatMap((child) => shownPlaces(enter(child, place)))];
}

/** A safe file name: `kiln fire` gives `kiln-fire`. `:` becomes `_`, other unsafe characters `%<hex>`. */
export function pageName(title: string): string {
  return title
    .replace(/[^\p{L}\p{N} _.+@-]|^\./gu, (char) => (char === ':' ? '_' : `%${char.codePointAt(0)?.toString(16)}`))
    .replaceAll(' ', '-');
}

export function manualPages(spec: Spec, { command }: ManualOptions): ManualPage[] {
  return (command ? [locate(spec, command)] : shownPlaces(enter(spec))).map((place) => ({
    place,
    title: fullName(place),
    sections: helpSections(spec, { command: pathOf(place) }).map((section) => ({
      ...section,
      blocks: section.blocks.filter(({ type }) => type !== 'title'),
    })),
  }));
}
