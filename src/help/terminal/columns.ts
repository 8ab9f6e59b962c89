import { cleanUrl, osc8 } from '../../terminal/link.js';
import { STYLE_CODE } from '../../terminal/style-codes.js';
import { cellWidth, isSimple, visibleText } from '../../terminal/text.js';
import { GLUE, indent, wrap } from '../../terminal/wrap.js';
import type { Row } from '../sections/rows.js';
import { type Painter, paintPieces, paintText } from './paint.js';

/** A row, styled, and how far from the margin its name starts. */
export interface PaintedRow {
  readonly start: number;
  readonly hasShort?: boolean;
  readonly term: string;
  readonly termWidth: number;
  readonly description: string;
}

/** The layout of a list. */
export interface Columns {
  /** Where descriptions start; a name that reaches past this gets a line of its own. Undefined if every name does. */
  readonly description?: number;
  /** The room left before a long flag for the short ones of other rows. */
  readonly inset: number;
}

export const GAP = 2;
export const SHORT_FLAG = '-x, '.length;
const STACKED_INDENT = 4;
/** A longer choice does not push the meanings of the others. */
const WIDEST_CHOICE = 20;

/** A line for each choice, with its meaning in a column of their own. */
function choiceLines(choices: readonly Row[], painter: Painter): string[] {
  const rows = choices.map((choice) => paintRow(choice, 0, painter));
  const widest = rows.reduce((most, row) => (row.termWidth > WIDEST_CHOICE ? most : Math.max(most, row.termWidth)), 0);
  return rows.map((row) =>
    `  ${row.term}${' '.repeat(Math.max(widest - row.termWidth, 0) + GAP)}${row.description}`.trimEnd(),
  );
}

export function paintRow(row: Row, start: number, painter: Painter): PaintedRow {
  const { term, description, notes, link, command, hasShort, choices = [] } = row;
  const { hyperlinks, fallback, styles } = painter.look;
  const name = paintPieces(term, painter);
  // A short note, or a label and one word, moves to the next line whole.
  const isWhole = (note: string): boolean => note.length < 32 || note.split(' ').length === 2;
  const glued = notes.map((note) => ({
    ...note,
    text: isWhole(note.text) ? note.text.replace(/(?<! ) (?! )/g, GLUE) : note.text,
  }));
  // A command's own page ends with its link.
  const address = link && !command && !hyperlinks && fallback !== 'text' ? [`(${styles.link(cleanUrl(link))})`] : [];
  const text = trimBlankLines(paintText(description, painter));
  const remarks = [...glued.map((note) => paintPieces([note], painter)), ...address].join(' ');
  // Behind the last item of a list, a note would seem to be about that item.
  const endsInList = text.includes('\n') && /\n(?: |[-*•] ).*$/.test(visibleText(text));
  const opening = [text, remarks].filter((part) => visibleText(part) !== '').join(endsInList ? '\n' : ' ');
  return {
    start,
    hasShort,
    term: link && hyperlinks ? osc8(name, link) : name,
    termWidth: cellWidth(name),
    description: [...(opening ? [opening] : []), ...choiceLines(choices, painter)].join('\n'),
  };
}

/** Removes empty lines at the start and all space at the end, but not the escapes among them. */
export function trimBlankLines(text: string): string {
  if (isSimple(text)) return text.trimEnd();
  const keepEscapes = (blank: string): string => blank.replace(/\s/g, '');
  const blanks = `(?:\\s|${STYLE_CODE})*`;
  return text.replace(new RegExp(`^${blanks}\n`), keepEscapes).replace(new RegExp(`(?<!\\s)${blanks}$`), keepEscapes);
}

function startOf({ start, hasShort }: PaintedRow, inset: number): number {
  return start + (hasShort === false ? inset : 0);
}

export function endOf(row: PaintedRow, inset: number): number {
  return startOf(row, inset) + row.termWidth;
}

export function descriptionStart({ start }: PaintedRow, { description }: Columns, width: number): number {
  return description ?? Math.min(start + STACKED_INDENT, width - 10);
}

export function layOutRow(row: PaintedRow, columns: Columns, width: number): string[] {
  const start = startOf(row, columns.inset);
  const names = indent(wrap(row.term, width - start, 2), start);
  if (row.description === '') return names;
  const left = descriptionStart(row, columns, width);
  const lines = wrap(row.description, width - left);
  const end = cellWidth(names[0] as string);
  if (!columns.description || names.length > 1 || end + GAP > left) return [...names, ...indent(lines, left)];
  return [names[0] + ' '.repeat(left - end) + lines[0], ...indent(lines.slice(1), left)];
}
