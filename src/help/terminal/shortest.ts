import { cellWidth, visibleText } from '../../terminal/text.js';
import { GLUE } from '../../terminal/wrap.js';
import { type Columns, descriptionStart, endOf, GAP, type PaintedRow, SHORT_FLAG } from './columns.js';

// Chooses the columns with which a list takes the fewest rows.

/** Below this width, descriptions stand under their names. */
const STACKED_BELOW = 56;
/** The share of a line that names may take. */
const WIDEST_NAMES = 0.53;
/** A name is an outlier, and never pushes the column, if it ends past this one and this far beyond most others. */
const OUTLIER = { past: 36, beyond: 16 };
/** Long flags are easier to scan in a column of their own, which is worth this many rows. */
const WORTH_OF_INSET = 2;

/** Counts the lines that a description takes in a given room. Wrapping it for each possible column would be slow. */
function lineCounter(description: string): (room: number) => number {
  const lines = visibleText(description).split('\n');
  const widthOf = (text: string): number => cellWidth(text.replaceAll(GLUE, ' '));
  const widths = lines.map(widthOf);
  let words: number[][] | undefined;
  return (room) => {
    if (widths.every((width) => width <= room)) return lines.length;
    words ??= lines.map((line, at) =>
      line.split(' ').map(line.length === widths[at] ? ({ length }) => length : widthOf),
    );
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

/** The places where descriptions could start, from the right: behind each name that is not too long. */
function candidates(rows: readonly PaintedRow[], inset: number, width: number): Columns[] {
  const ends = rows.map((row) => endOf(row, inset)).sort((a, b) => b - a);
  const usual = ends.length > 2 ? (ends[Math.ceil((ends.length - 1) / 4)] as number) : width;
  const limit = Math.min(width * WIDEST_NAMES, Math.max(OUTLIER.past, usual + OUTLIER.beyond));
  return [...new Set(ends.filter((end) => end <= limit))].map((end) => ({ description: end + GAP, inset }));
}

/** Of equally short layouts, this is the one with the most names beside their descriptions. */
export function shortestColumns(rows: readonly PaintedRow[], width: number): Columns {
  const stacked = { inset: 0 };
  if (width < STACKED_BELOW) return stacked;
  const described = rows
    .filter(({ description }) => description !== '')
    .map((row) => ({ row, linesIn: lineCounter(row.description) }));
  const isMixed = [true, false].every((kind) => rows.some(({ hasShort }) => hasShort === kind));
  const cost = (columns: Columns): number =>
    described.reduce(
      (sum, { row, linesIn }) =>
        sum +
        linesIn(width - descriptionStart(row, columns, width)) +
        Number(endOf(row, columns.inset) + GAP > (columns.description ?? 0)),
      columns.inset > 0 ? -WORTH_OF_INSET : 0,
    );
  const all = [...(isMixed ? candidates(rows, SHORT_FLAG, width) : []), ...candidates(rows, 0, width), stacked];
  const costs = all.map(cost);
  return all[costs.indexOf(Math.min(...costs))] as Columns;
}
