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
/** The share of a line that names may take. */
const WIDEST_NAMES = 0.53;
/** A name is an outlier if it ends past this column, and this far beyond three quarters of the others. */
const OUTLIER = { past: 36, beyond: 16 };
/** A longer choice does not push the meanings of the others. */
const WIDEST_CHOICE = 20;

/** A line for each choice, with its meaning in a column of their own. */
function choiceLines(choices: readonly Row[], painter: Painter): string[] {
  const rows = choices.map((choice) => paintRow(choice, 0, painter));
  const widest = rows.reduce((most, row) => (endOf(row) > WIDEST_CHOICE ? most : Math.max(most, endOf(row))), 0);
  return rows.map((row) =>
    `  ${row.term}${' '.repeat(Math.max(widest - endOf(row), 0) + GAP)}${row.description}`.trimEnd(),
  );
}

export function paintRow(row: Row, start: number, painter: Painter): PaintedRow {
  const { term, description, notes, link, command, choices = [] } = row;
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
  const opening = parts.filter((part) => visibleText(part) !== '').join(' ');
  return {
    start,
    term: link && hyperlinks ? osc8(name, link) : name,
    description: [...(opening ? [opening] : []), ...choiceLines(choices, painter)].join('\n'),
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

/** Where a row's description starts, if the list has this column or none. */
export function descriptionStart({ start }: PaintedRow, column: number | undefined, width: number): number {
  return column ?? Math.min(start + STACKED_INDENT, width - 10);
}

/** Counts the lines that a description takes in a given room. Wrapping it for each possible column would be slow. */
function lineCounter(description: string): (room: number) => number {
  const lines = visibleText(description).split('\n');
  const widthOf = (text: string): number => cellWidth(text.replaceAll(GLUE, ' '));
  const widths = lines.map(widthOf);
  let words: number[][] | undefined;
  return (room) => {
    if (widths.every((width) => width <= room)) return lines.length;
    words ??= lines.map((line) => line.split(' ').map(widthOf));
    let count = 0;
    for (const line of words) {
      let used = room;
      for (const word of line) {
        const fits = used + 1 + word <= room;
        count += fits ? 0 : Math.ceil(word / room) || 1;
        used = fits ? used + 1 + word : word % room || word;
      }
    }
    return count;
  };
}

/**
 * The column for descriptions that makes the list shortest, or undefined if they all stand under their names.
 * A name that reaches past the column gets a line of its own.
 */
export function descriptionColumn(rows: readonly PaintedRow[], width: number): number | undefined {
  if (width < STACKED_BELOW) return undefined;
  const ends = rows.map(endOf).sort((a, b) => a - b);
  const usual = ends.length > 2 ? (ends[Math.floor((ends.length - 1) * 0.75)] as number) : width;
  const limit = Math.min(width * WIDEST_NAMES, Math.max(OUTLIER.past, usual + OUTLIER.beyond));
  const described = rows
    .filter(({ description }) => description !== '')
    .map((row) => ({ row, end: endOf(row), linesIn: lineCounter(row.description) }));
  const heightWith = (column: number | undefined): number =>
    described.reduce(
      (sum, { row, end, linesIn }) =>
        sum + linesIn(width - descriptionStart(row, column, width)) + Number(!column || end + GAP > column),
      0,
    );
  // Of equally short lists, the first has the most names beside their descriptions.
  const columns = [...[...new Set(ends.filter((end) => end <= limit))].reverse().map((end) => end + GAP), undefined];
  const heights = columns.map(heightWith);
  return columns[heights.indexOf(Math.min(...heights))];
}

export function layOutRow(row: PaintedRow, column: number | undefined, width: number): string[] {
  const start = row.start + (column ? (row.inset ?? 0) : 0);
  const names = indent(wrap(row.term, width - start, 2), start);
  if (row.description === '') return names;
  const left = descriptionStart(row, column, width);
  const lines = wrap(row.description, width - left);
  const end = cellWidth(names[0] as string);
  if (!column || names.length > 1 || end + GAP > column) return [...names, ...indent(lines, left)];
  return [names[0] + ' '.repeat(column - end) + lines[0], ...indent(lines.slice(1), left)];
}
