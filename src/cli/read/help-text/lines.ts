import { sanitize } from '../../../terminal/text.js';

/** A line of a page, without colour or frame. A blank one has no text. */
export interface TextLine {
  readonly indent: number;
  readonly text: string;
  /** The whole line as a terminal would show it, with its indent and frame, but without colour. */
  readonly written: string;
}

/** Far above any real line. It bounds the cost of the patterns that look at one, so a page takes linear time. */
const MAX_LINE = 4000;
const TAB_STOP = 8;

/** Joins the text between tabs with spaces. A tab between words becomes at least two spaces, so that it still separates columns. */
function expandTabs(cells: readonly string[]): string {
  let isIndent = cells[0]?.trim() === '';
  return cells.reduce((done, next) => {
    const width = TAB_STOP - (done.length % TAB_STOP);
    const gap = ' '.repeat(isIndent ? width : Math.max(width, 2));
    isIndent &&= next.trim() === '';
    return done + gap + next;
  });
}

/** Some pages draw a rule or a box for each section, with the heading in it. */
function withoutFrame(line: string): string {
  if (/^[╭┌╰└]?[─━]/.test(line))
    return line
      .replace(/[╭┌╰└─━╮┐╯┘]/g, '')
      .trim()
      .replace(/.$/, '$&:');
  return line.startsWith('│') ? line.replaceAll('│', ' ').replace(/^ {2}\*/, '   ') : line;
}

export function linesOf(page: string): TextLine[] {
  return page.split(/\r\n?|\n/).map((raw) => {
    // A man page makes a letter bold by overstriking: letter, backspace, letter.
    const struck = raw.replace(/.\u0008/g, '');
    const cells = struck.split('\t').map((cell) => sanitize(cell));
    const written = expandTabs(cells).replace(/\s/g, ' ').trimEnd();
    const line = withoutFrame(written.slice(0, MAX_LINE)).trimEnd();
    const text = line.trimStart();
    return { indent: line.length - text.length, text, written };
  });
}
