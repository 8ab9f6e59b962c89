import { locate } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import { balance } from '../../terminal/balance.js';
import { decideLook, type LookOptions } from '../../theme/look.js';
import { helpSections, type PageOptions } from '../sections/sections.js';
import type { Section } from '../types.js';
import { paintText } from './paint.js';
import { drawSections, type Layout, widthsFor } from './render.js';

// Rendering for a caller that has a spec or sections, and no enhanced program.

/** How to render for a terminal. */
export interface RenderOptions extends LookOptions {
  /** In cells. Default: `terminalWidth(stream)` for prose, and up to 120 for rows. */
  readonly width?: number;
}

/** Options of `renderSections`. */
export interface SectionOptions extends RenderOptions, Pick<PageOptions, 'command'> {
  /** The spec used to colour commands and flags in examples, usage lines and code spans. */
  readonly spec?: Spec;
}

export function layoutFor(options: SectionOptions): Layout {
  return {
    look: decideLook(options, options.spec?.name),
    ...widthsFor(options.width, options.stream, options.env),
    renderDetails: (...args) =>
      (require('#lazy/help/terminal/details') as typeof import('./details.js')).renderDetails(...args),
  };
}

/** Renders sections for a terminal. No framework is needed, and no spec. */
export function renderSections(sections: readonly Section[], options: SectionOptions = {}): string {
  const { spec, command = [] } = options;
  return drawSections(sections, spec && locate(spec, command), layoutFor(options));
}

/** One command's help, for a terminal. */
export function renderHelp(spec: Spec, options: RenderOptions & PageOptions = {}): string {
  return renderSections(helpSections(spec, options), { ...options, spec });
}

/** Styles the code spans, `[text](url)` links and bare URLs in a text, as help does in descriptions. */
export function formatInline(text: string, options: Omit<SectionOptions, 'width'> = {}): string {
  const { spec, command = [] } = options;
  const painter = { look: decideLook(options, spec?.name), page: spec && locate(spec, command) };
  return balance(paintText(text, painter).split('\n')).join('\n');
}
