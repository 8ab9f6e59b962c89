import { MORE, summaryOf } from '../../spec/prose.js';
import type { Place } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import { cleanUrl } from '../../terminal/link.js';
import { sanitize, sanitizeLine } from '../../terminal/text.js';
import { isDrawnTable } from '../../terminal/wrap.js';
import { type ManualOptions, type ManualPage, manualPages, pageName } from '../sections/manual.js';
import { commandLinePieces, type Piece } from '../sections/pieces.js';
import { type Row, rowsOf } from '../sections/rows.js';
import { titleVersion } from '../sections/sections.js';
import { parseSpans } from '../sections/spans.js';
import { fullName, labelsOf, shown } from '../sections/usage.js';
import type { EditPage } from '../sections/whole-pages.js';
import type { Block, Section } from '../types.js';
import {
  descriptionRoff,
  escapeForIndex,
  escapeRoff,
  filled,
  inFont,
  joined,
  markdownRoff,
  unfilled,
  withBreaks,
} from './roff.js';

/** Options of `renderMan`. */
export interface ManOptions extends ManualOptions {
  /** Default: `SOURCE_DATE_EPOCH`, else today. */
  readonly date?: Date;
}

function piecesRoff(pieces: readonly Piece[]): string {
  return pieces
    .map(({ text, role = '' }) => {
      if (/^(program|command|flag|inheritedFlag|choice)$/.test(role)) return inFont('B', escapeRoff(text));
      return /^(argument|placeholder)$/.test(role) ? inFont('I', escapeRoff(text)) : escapeRoff(text);
    })
    .join('');
}

function rowRoff({ term, description, notes, link, command, choices }: Row): string[] {
  const after = [...notes.map(({ text }) => text), ...(link && !command ? [`<${cleanUrl(link)}>`] : [])].map(
    escapeRoff,
  );
  return [
    '.TP',
    piecesRoff(term) || '\\&',
    ...withBreaks([descriptionRoff(description).trimEnd(), ...after].join(' ').replace(/^ /, '')),
    ...(choices ? ['.RS', ...choices.flatMap(rowRoff), '.RE'] : []),
  ];
}

function blockRoff(block: Block, page: ManualPage): string[] {
  const commandLines = (text: string): string[] =>
    sanitize(text)
      .split('\n')
      .map((line) => piecesRoff(commandLinePieces(line, page.place)));
  switch (block.type) {
    case 'title':
      return [];
    case 'usage':
      return withBreaks(block.lines.flatMap(commandLines).join('\n'));
    case 'text':
      return joined(
        sanitize(block.text)
          .split(/\n\s*\n/)
          .map((part) =>
            isDrawnTable(part) ? unfilled(escapeRoff(part).split('\n')) : withBreaks(descriptionRoff(part)),
          ),
      );
    case 'markdown':
      return markdownRoff(block.text);
    case 'examples':
      return joined(
        block.examples.map(({ comment = '', command }) => [
          ...withBreaks(descriptionRoff(comment)),
          ...['.RS 4', ...unfilled(commandLines(command)), '.RE'],
        ]),
      );
    case 'section':
      return joined([filled(inFont('B', escapeRoff(sanitizeLine(block.title ?? '')))), bodyRoff(block.blocks, page)]);
    default:
      return rowsOf(block, labelsOf(page.place)).flatMap(rowRoff);
  }
}

function bodyRoff(blocks: readonly Block[], page: ManualPage): string[] {
  return joined(blocks.map((block) => blockRoff(block, page)));
}

/** A man page has its own names and order for the opening sections. */
function arrange({ sections, place }: ManualPage): Section[] {
  const labels = labelsOf(place);
  const isOpening = ({ id, title }: Section): boolean => id === 'usage' || id === 'header' || (!id && !title);
  const opening = sections.filter(isOpening).flatMap(({ blocks }) => blocks);
  return [
    { title: labels.manSynopsis, blocks: opening.filter(({ type }) => type === 'usage') },
    { title: labels.manDescription, blocks: opening.filter(({ type }) => type !== 'usage') },
    ...sections.filter((section) => !isOpening(section)),
  ];
}

function headingRoff(title: string, request: '.SH' | '.SS' = '.SH'): string {
  const text = sanitizeLine(title);
  const heading = request === '.SH' ? text.toUpperCase() : text;
  // Tools that index man pages look for this heading without quotes.
  return heading === 'NAME' ? '.SH NAME' : `${request} "${escapeRoff(heading)}"`;
}

function sectionsRoff(page: ManualPage, request: '.SH' | '.SS'): string[] {
  return arrange(page).flatMap(({ title = labelsOf(page.place).manNotes, blocks }) => {
    const body = bodyRoff(blocks, page);
    return body.length > 0 ? [headingRoff(title, request), ...body] : [];
  });
}

function today(): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH ?? '';
  return /^\d+$/.test(epoch) ? new Date(Number(epoch) * 1000) : new Date();
}

/** What `whatis` says of a page. Neither a drawing nor the program's own name tells the reader anything. */
function whatIs({ place, title }: ManualPage): string {
  const { terse, summary, description = '' } = place.command;
  const prose = sanitize(description).replace(/^(?:(?!.*\p{L}{2}).*\n)+/u, '');
  const [opening = ''] = summary ? [summary] : summaryOf({ description: prose }, () => false).split(MORE);
  const text = parseSpans(sanitizeLine(terse || opening))
    .map((span) => span.text)
    .join('');
  const [start, ...rest] = text.split(/ [-–—] /);
  const said = start === title ? rest.join(' - ') : text;
  return /\p{L}/u.test(said) ? said.trim() : sanitizeLine(labelsOf(place).manNoSummary);
}

export function renderMan(spec: Spec, options: ManOptions = {}, top?: Place, edit?: EditPage): string {
  const [first, ...others] = manualPages(spec, options, top, edit) as [ManualPage, ...ManualPage[]];
  const { command, parent } = first.place;
  const labels = labelsOf(first.place);
  const name = pageName(first.title);
  const date = (options.date ?? today()).toISOString().slice(0, 10);
  const source = escapeRoff(sanitizeLine(`${spec.name} ${titleVersion(spec.version) ?? ''}`.trim()));
  const children = shown(command.commands).map((child) => `${first.title} ${child.name}`);
  const related = options.command ? [...(parent ? [fullName(parent)] : []), ...children] : [];
  const references = related.map((title) => `${inFont('B', escapeRoff(pageName(title)))}(1)`).join(', ');
  return `${[
    `.TH "${escapeRoff(name.toUpperCase())}" 1 ${date} "${source}" "${escapeRoff(sanitizeLine(labels.manTitle))}"`,
    // Hyphenation would put dashes into flags and URLs.
    '.nh',
    '.ad l',
    headingRoff(labels.manName),
    ...filled(escapeForIndex(`${name} - ${whatIs(first)}`), false),
    ...sectionsRoff(first, '.SH'),
    ...others.flatMap((page) => [headingRoff(page.title), ...sectionsRoff(page, '.SS')]),
    ...(references ? [headingRoff(labels.manSeeAlso), ...filled(references)] : []),
  ].join('\n')}\n`;
}
