import { balance } from './balance.js';
import { cellWidth, isSimple, OWN_ESCAPES, splitCharacters, visibleText } from './text.js';

/** Marks a space at which a line breaks only as a last resort. Sanitized text never contains this character. */
export const GLUE = '\u0000';

const URL = /[a-z]:\/\/|\bmailto:/i;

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

/** Splits a word into pieces that may be wrapped, if it is too long for a line or is East Asian text. */
function breakUp(gap: string, text: string, room: number): MeasuredWord[] {
  const word = toWord(gap, text);
  if (word.width > room && text.includes(GLUE)) {
    return text.split(GLUE).flatMap((part, index) => breakUp(index === 0 ? gap : ' ', part, room));
  }
  const visible = visibleText(text);
  const hasWideScript = /[\u2e80-\u9fff\uff01-\uff60]/.test(text) && !text.includes(GLUE);
  if ((word.width <= room && !hasWideScript) || URL.test(visible)) return [word];
  const pieces: string[] = [];
  let wasWide = true;
  for (const char of splitCharacters(visible)) {
    const isWide = cellWidth(char) > 1;
    const last = pieces.at(-1);
    const clings = /[、。，．）」』！？：；]/.test(char) || !(isWide || wasWide);
    if (last !== undefined && clings && cellWidth(last + char) <= room) pieces[pieces.length - 1] += char;
    else pieces.push(char);
    wasWide = isWide;
  }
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

function wrapLine(line: string, width: number, hang: number): string[] {
  const visible = visibleText(line);
  const bullet = /^ *(?:[-*•] +|\d+[.)] +)?/.exec(visible)?.[0] ?? '';
  const indent = Math.min(/^ */.exec(visible)?.[0].length ?? 0, Math.floor(width / 2));
  const hanging = Math.min(bullet.length + hang, Math.floor(width / 2));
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

/**
 * Wraps styled text at words, keeping its line breaks and indents. Only a URL can make a line wider than `width`.
 * `hang` is the extra indent of continuation lines.
 */
export function wrap(text: string, width: number, hang = 0): string[] {
  const spaced = text.replaceAll(GLUE, ' ');
  const visible = visibleText(spaced);
  const fits = visible.length <= width && isSimple(visible) && visible === visible.trim() && !visible.includes('  ');
  if (fits) return balance([spaced]);
  return balance(text.split('\n').flatMap((line) => wrapLine(line, Math.max(width, 4), hang)));
}

export function indent(lines: readonly string[], columns: number): string[] {
  return lines.map((line) => (line === '' ? '' : ' '.repeat(columns) + line));
}
