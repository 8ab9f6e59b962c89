import { balance } from './balance.js';
import { cellWidth, isSimple, OWN_ESCAPES, visibleText } from './text.js';

// Wrapping is our own: fast-wrap-ansi breaks a long word anywhere or nowhere, and help must break it at a separator.

/** Marks a space at which a line breaks only as a last resort. Sanitized text never contains this character. */
export const GLUE = '\u0000';

const URL = /[a-z]:\/\/|\bmailto:/i;
/** Before and after an East Asian character, but not before a closing mark or a combining one. */
const BETWEEN_WIDE =
  /(?:(?<=[\u2e80-\u9fff\uff01-\uff60])|(?=[\u2e80-\u9fff\uff01-\uff60]))(?![、。，．）」』！？：；]|[\u0300-\u036f]|\u3099|\u309a|[\ufe00-\ufe0f]|\udb40)/;
/** Where a word that is too long for a line may be broken, in order of preference. */
const SEPARATORS = [/(?<=[^|,;/\\][|,;/\\])/, /(?<=\w[-_.:=])(?=\w)|(?<=[\uac00-\ud7a3])/];
const DRAWING_MARKS = /[!-/:-@[-`{-~\u2500-\u259f\u2800-\u28ff]/g;
/** Up to the second of two columns. Two spaces after a sentence make no column. */
const FIRST_COLUMN = /^ *\S.*?(?:(?<![.!? ]) {2,}| {3,})(?=\S)/;

interface MeasuredWord {
  /** The spaces before the word. */
  readonly gap: string;
  readonly text: string;
  readonly width: number;
}

function toWord(gap: string, text: string): MeasuredWord {
  const spaced = text.replaceAll(GLUE, ' ');
  return { gap, text: spaced, width: cellWidth(spaced) };
}

function splitAtSeparators(word: string, room: number, [separator, ...others]: readonly RegExp[]): string[] {
  if (!separator || cellWidth(word) <= room) return [word];
  return word.split(separator).flatMap((piece) => splitAtSeparators(piece, room, others));
}

/** Splits a word into pieces that may be wrapped, if it is too long for a line or is East Asian text. */
function breakUp(gap: string, text: string, room: number): MeasuredWord[] {
  const word = toWord(gap, text);
  if (text.includes(GLUE)) {
    if (word.width <= room) return [word];
    return text.split(GLUE).flatMap((part, index) => breakUp(index === 0 ? gap : ' ', part, room));
  }
  const visible = visibleText(text);
  const isNarrow = isSimple(visible);
  if ((word.width <= room && isNarrow) || URL.test(visible) || visible === '') return [word];
  const pieces = (isNarrow ? [visible] : visible.split(BETWEEN_WIDE)).flatMap((piece) =>
    splitAtSeparators(piece, room, SEPARATORS),
  );
  return restyle(pieces, text).map((piece, index) => toWord(index === 0 ? gap : '', piece));
}

/** Puts the escapes of `styled` back into the pieces of its visible text. */
function restyle(pieces: readonly string[], styled: string): string[] {
  const units = styled.split(OWN_ESCAPES).flatMap((part, index) => (index % 2 === 1 ? [part] : part.split('')));
  let next = 0;
  return pieces.map(({ length }, index) => {
    const start = next;
    for (let left = length; left > 0; next++) if (units[next]?.length === 1) left--;
    return units.slice(start, index === pieces.length - 1 ? undefined : next).join('');
  });
}

function isDrawing(visible: string): boolean {
  const ink = visible.replaceAll(' ', '');
  return ink.replace(DRAWING_MARKS, '').length < ink.length / 4;
}

/** Whether a text has a row of a table with drawn borders. Bars with no border around them need a rule to count. */
export function isDrawnTable(visible: string): boolean {
  if (/[│┃║]/.test(visible)) return true;
  return visible.includes('|') && /^ *\|.*\| *$|^(?=.*[|+])[ |+:]*[-=]{3}[-= |+:]*$/m.test(visible);
}

function wrapLine(line: string, narrow: number, hang: number, screen: number, isKept: boolean): string[] {
  const visible = visibleText(line);
  const column = visible.includes('  ') ? FIRST_COLUMN.exec(visible)?.[0] : undefined;
  const isWhole = isKept || isDrawing(visible) || (column !== undefined && cellWidth(visible) <= screen);
  const width = isWhole ? Number.POSITIVE_INFINITY : narrow;
  const deepest = Math.floor(width * 0.6);
  const bullet = /^ *(?:[-*•] +|\d+[.)] +)?/.exec(visible)?.[0] ?? '';
  const indent = Math.min(/^ */.exec(visible)?.[0].length ?? 0, deepest);
  const hanging = Math.min(column ? cellWidth(column) : bullet.length + hang, deepest);
  const lines = [' '.repeat(indent)];
  let used = indent;
  let isEmpty = true;
  let gap = '';
  for (const [, spaces = '', text = ''] of line.matchAll(/( *)([^ ]+)/g)) {
    gap += spaces;
    // Escapes with no text take no room, so that colour never moves a break.
    if (visibleText(text) === '') {
      lines[lines.length - 1] += text;
      continue;
    }
    for (const word of breakUp(gap, text, width - hanging)) {
      if (!isEmpty && used + word.gap.length + word.width > width) {
        lines.push(' '.repeat(hanging));
        [used, isEmpty] = [hanging, true];
      }
      lines[lines.length - 1] += (isEmpty ? '' : word.gap) + word.text;
      used += (isEmpty ? 0 : word.gap.length) + word.width;
      isEmpty = false;
    }
    gap = '';
  }
  return isEmpty ? [(lines[0] as string).trimStart()] : lines;
}

/** Wraps what most descriptions are: unstyled words of one cell a letter. Undefined for anything else. */
function wrapPlain(text: string, width: number): string[] | undefined {
  if (!/^[A-Za-z][ -{}~]*$/.test(text) || text.includes('  ') || text.endsWith(' ') || isDrawing(text))
    return undefined;
  const lines: string[] = [];
  let start = 0;
  while (text.length - start > width) {
    const end = text.lastIndexOf(' ', start + width);
    if (end < start) return undefined;
    lines.push(text.slice(start, end));
    start = end + 1;
  }
  return [...lines, text.slice(start)];
}

/**
 * Wraps styled text at words, keeping its line breaks and indents. A URL, a drawing, a table's row, a command and a word with
 * no separator stay whole, as does a line with columns that fits in `screen`.
 * `hang` is the extra indent of continuation lines.
 */
export function wrap(
  text: string,
  width: number,
  hang = 0,
  screen: number = width,
  isCommand?: (visible: string) => boolean,
): string[] {
  const spaced = text.replaceAll(GLUE, ' ');
  const visible = visibleText(spaced);
  const fits = visible.length <= width && isSimple(visible) && visible === visible.trim() && !visible.includes('  ');
  if (fits) return spaced === visible ? [spaced] : balance([spaced]);
  const plain = hang === 0 && wrapPlain(text, Math.max(width, 4));
  if (plain) return plain;
  const hasTable = isDrawnTable(visible);
  const isKept = (line: string): boolean =>
    (hasTable && /[|│┃║]/.test(line)) || isCommand?.(visibleText(line)) === true;
  return balance(text.split('\n').flatMap((line) => wrapLine(line, Math.max(width, 4), hang, screen, isKept(line))));
}

export function indent(lines: readonly string[], columns: number): string[] {
  return lines.map((line) => (line === '' ? '' : ' '.repeat(columns) + line));
}
