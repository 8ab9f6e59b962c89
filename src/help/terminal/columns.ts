import { cleanUrl, osc8 } from '../../terminal/link.js';
import { cellWidth, isSimple, visibleText } from '../../terminal/text.js';
import { GLUE, indent, wrap } from '../../terminal/wrap.js';
import type { Row } from '../sections/rows.js';
import { type Painter, paintPieces, paintText } from './paint.js';

/** A row, styled, and how far from the margin its name starts. */
export interface PaintedRow {
  readonly start: number;
  /** The room left before a long flag for the short ones of other rows, unless the list is stacked. */
  readonly inset?: number;
  readonly term: string;
  readonly description: string;
}

const GAP = 2;
/** Below this width, descriptions stand under their names. */
const STACKED_BELOW = 56;
const STACKED_INDENT = 4;
/** The share of a line that names may take while descriptions have to wrap. */
const NAMES_SHARE = 0.42;
/** The share that they may take otherwise. */
const WIDEST_NAMES = 0.53;
/** A name is an outlier if it ends past this column, and this far beyond three quarters of the others. */
const OUTLIER = { past: 28, beyond: 10 };

export function paintRow(row: Row, start: number, painter: Painter): PaintedRow {
  const { term, description, notes, link, command } = row;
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
  const parts = [text, ...glued.map((note) => paintPieces([note], painter)), ...address];
  return {
    start,
    term: link && hyperlinks ? osc8(name, link) : name,
    description: parts.filter((part) => visibleText(part) !== '').join(' '),
  };
}

/** Removes empty lines at the start and all space at the end, but not the escapes among them. */
export function trimBlankLines(text: string): string {
  if (isSimple(text)) return text.trimEnd();
  const keepEscapes = (blank: string): string => blank.replace(/\s/g, '');
  const end = /(?<![\s])(?:\s|\u001b\[[\d;:]*m)*$/;
  return text.replace(/^(?:\s|\u001b\[[\d;:]*m)*\n/, keepEscapes).replace(end, keepEscapes);
}

function endOf({ start, inset = 0, term }: PaintedRow): number {
  return start + inset + cellWidth(term);
}

/**
 * The column where descriptions start, or undefined if they all stand under their names.
 * A name that reaches past the column gets a line of its own.
 */
export function descriptionColumn(rows: readonly PaintedRow[], width: number): number | undefined {
  if (width < STACKED_BELOW) return undefined;
  const ends = rows.map(endOf).sort((a, b) => a - b);
  const usual = ends.length > 2 ? (ends[Math.floor((ends.length - 1) * 0.75)] as number) : width;
  const limit = Math.min(width * WIDEST_NAMES, Math.max(OUTLIER.past, usual + OUTLIER.beyond));
  const columnWithin = (most: number): number => (ends.findLast((end) => end <= most) ?? 8) + GAP;
  const column = columnWithin(limit);
  const fits = ({ description }: PaintedRow): boolean =>
    description.split('\n').every((line) => column + cellWidth(line.replaceAll(GLUE, ' ')) <= width);
  const share = width * NAMES_SHARE;
  if (column <= share || rows.every(fits)) return column;
  return ends.filter((end) => end + GAP > share).length <= ends.length / 4 ? columnWithin(share - GAP) : undefined;
}

export function layOutRow(row: PaintedRow, column: number | undefined, width: number): string[] {
  const start = row.start + (column ? (row.inset ?? 0) : 0);
  const names = indent(wrap(row.term, width - start, 2), start);
  if (row.description === '') return names;
  const left = column ?? Math.min(start + STACKED_INDENT, width - 10);
  const lines = wrap(row.description, width - left);
  const end = cellWidth(names[0] as string);
  if (!column || names.length > 1 || end + GAP > column) return [...names, ...indent(lines, left)];
  return [names[0] + ' '.repeat(column - end) + lines[0], ...indent(lines.slice(1), left)];
}
