import { escapedForRegExp } from '../../spec/secrets.js';
import { lineage, type Place } from '../../spec/tree.js';
import { OWN_ESCAPES, sanitizeLine } from '../../terminal/text.js';
import type { Look } from '../../theme/look.js';
import type { Piece } from '../sections/pieces.js';
import { type Row, rowsOf } from '../sections/rows.js';
import { labelsOf, programWords } from '../sections/usage.js';
import { layOutRow, type PaintedRow, paintRow } from '../terminal/columns.js';
import { type Layout, rowWidth } from '../terminal/render.js';
import { shortestColumns } from '../terminal/shortest.js';
import type { Subject } from './search.js';

/** How many words of a long line are quoted on each side of a match. */
const CONTEXT_WORDS = 6;

function pathPieces(place: Place | undefined): Piece[] {
  return (place ? lineage(place) : []).flatMap(({ command, parent }): Piece[] => [
    {
      text: sanitizeLine(parent ? command.name : programWords(place as Place).join(' ')),
      role: parent ? 'command' : 'program',
    },
    { text: ' ' },
  ]);
}

/** The subject's row as its help page has it, after the words that lead there. */
function rowOf({ place, flag, topic, summary }: Subject): Row {
  const labels = labelsOf(place);
  if (topic !== undefined) {
    const term: Piece[] = [...pathPieces(place), { text: `--help=${sanitizeLine(topic)}`, role: 'flag' }];
    return { term, description: summary, notes: [] };
  }
  // A flag's relations are left out, since they may name a hidden flag.
  const [row] = rowsOf(
    flag
      ? { type: 'flags', flags: [{ ...flag, conflicts: undefined, needs: undefined }] }
      : { type: 'commands', commands: [{ ...place.command, term: undefined }] },
    labels,
  ) as [Row];
  return { ...row, hasShort: undefined, term: [...pathPieces(flag ? place : place.parent), ...row.term] };
}

/** Quotes the body, if the row itself does not show why the subject was found. */
function withExcerpt(row: Row, { names, summary, body }: Subject, words: readonly string[]): Row {
  const has = (text: string, word: string): boolean => text.toLowerCase().includes(word.toLowerCase());
  const unseen = words.find((word) => has(body, word) && !has(`${names.join(' ')} ${summary}`, word));
  if (unseen === undefined) return row;
  const line = (body.split('\n').find((text) => has(text, unseen)) as string).trim().split(/\s+/);
  const at = line.findIndex((text) => has(text, unseen));
  const [start, end] = [Math.max(0, at - CONTEXT_WORDS), at + CONTEXT_WORDS + 1];
  const excerpt = `… ${line.slice(start, end).join(' ')}${end < line.length ? ' …' : ''}`;
  return { ...row, description: `${row.description.trimEnd()}\n${excerpt}`.trimStart() };
}

/** Marks the matches in a row: in reverse video, or in plain text between `«` and `»`. */
function marker(words: readonly string[], look: Look): (row: PaintedRow) => PaintedRow {
  const longestFirst = [...words].sort((a, b) => b.length - a.length);
  const matches = new RegExp(longestFirst.map(escapedForRegExp).join('|'), 'gi');
  const isStyled = look.styles.flag('-') !== '-' || look.styles.strong('-') !== '-';
  // In plain text, marks go around whole words and stay out of names and URLs, so that all can be copied and searched.
  const markWord = (word: string): string =>
    word.includes('://') || word.search(matches) < 0 ? word : word.replace(/^(.+?)([.,;:!?]*)$/, '«$1»$2');
  const markText = (text: string): string =>
    isStyled ? text.replace(matches, '\u001b[7m$&\u001b[27m') : text.replace(/[^\s\0()[\]`*]+/g, markWord);
  const mark = (painted: string): string =>
    painted
      .split(OWN_ESCAPES)
      .map((part, index) => (index % 2 === 0 ? markText(part) : part))
      .join('');
  return (row) => ({ ...row, term: isStyled ? mark(row.term) : row.term, description: mark(row.description) });
}

export function renderResults(results: readonly Subject[], words: readonly string[], layout: Layout): string {
  const [look, width] = [layout.look, rowWidth(layout)];
  const rows = results
    .map((subject) => paintRow(withExcerpt(rowOf(subject), subject, words), 0, { look, page: subject.place }))
    .map(marker(words, look));
  const columns = shortestColumns(rows, width);
  return `${rows.flatMap((row) => layOutRow(row, columns, width)).join('\n')}\n`;
}
