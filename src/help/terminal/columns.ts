import { cleanUrl, osc8 } from '../../terminal/link.js';
import { cellWidth, isSimple, visibleText } from '../../terminal/text.js';
import { GLUE, indent, wrap } from '../../terminal/wrap.js';
import type { Row } from '../sections/rows.js';
import { type Painter, paintPieces, paintText } from './paint.js';

/** A row, styled, and how far from the margin its name starts. */
export interface PaintedRow {
  readonly start: number;
  readonly term: string;
  readonly description: string;
}

const GAP = 2;
const NARROWEST_DESCRIPTION = 26;
/** Below this width, descriptions stand under their names. */
const STACKED_BELOW = 56;
const STACKED_INDENT = 4;

export function isStacked(width: number): boolean {
  return width < STACKED_BELOW;
}

export function paintRow({ term, description, notes, link }: Row, start: number, painter: Painter): PaintedRow {
  const { hyperlinks, fallback, styles } = painter.look;
  const name = paintPieces(term, painter);
  // A short note, or a label and one word, moves to the next line whole.
  const isWhole = (note: string): boolean => note.length < 32 || note.split(' ').length === 2;
  const glued = notes.map((note) => ({
    ...note,
    text: isWhole(note.text) ? note.text.replace(/(?<! ) (?! )/g, GLUE) : note.text,
  }));
  const address = link && !hyperlinks && fallback !== 'text' ? [`(${styles.link(cleanUrl(link))})`] : [];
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

/** The column where descriptions start. A name far longer than the others is ignored, and gets a line of its own. */
export function descriptionColumn(rows: readonly PaintedRow[], width: number): number {
  const ends = rows.map(({ start, term }) => start + cellWidth(term)).sort((a, b) => a - b);
  const limit = Math.min(width - NARROWEST_DESCRIPTION - GAP, Math.max(30, Math.floor(width * 0.42)));
  const fitting = ends.filter((end) => end <= limit);
  const [second, longest] = fitting.slice(-2);
  if (fitting.length > 2 && (longest as number) > 28 && (longest as number) - (second as number) > 10) fitting.pop();
  return (fitting.at(-1) ?? 8) + GAP;
}

export function layOutRow({ start, term, description }: PaintedRow, column: number, width: number): string[] {
  const names = indent(wrap(term, width - start, 2), start);
  if (description === '') return names;
  const left = isStacked(width) ? Math.min(start + STACKED_INDENT, width - 10) : column;
  const lines = wrap(description, width - left);
  const end = cellWidth(names[0] as string);
  if (isStacked(width) || names.length > 1 || end + GAP > column) return [...names, ...indent(lines, left)];
  return [names[0] + ' '.repeat(column - end) + lines[0], ...indent(lines.slice(1), left)];
}
