import { STYLE_CODE, withoutStyles } from './style-codes.js';

/** The two kinds of escape sequence that rendered text holds: a style, and the start or end of a link. */
export const OWN_ESCAPES: RegExp = new RegExp(String.raw`(${STYLE_CODE}|\u001b\]8;;[^\u001b]*\u001b\\)`, 'g');

const ANY_ESCAPE =
  /(?:\u001b\[|\u009b)[0-?]*[ -/]*[@-~]|(?:\u001b[\]PX^_]|[\u0090\u0098\u009d-\u009f])[^\u0007\u001b\u009c\n]*(?:\u0007|\u009c|\u001b\\)?|\u001b[ -/]*[0-~]/g;
// The C0 and C1 control characters, and the bidirectional marks that reorder text on the screen.
const CONTROL = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g;
const ONE_CELL_EACH = /^[ -~\u00a0-\u00ac\u00ae-\u02ff\u2010-\u2027\u2500-\u257f]*$/;

/**
 * True for one line of printable text in which each character is one cell wide. Most text is, and skips the other
 * regular expressions: help runs once per process, so compiling a pattern costs far more than matching it.
 */
export function isSimple(text: string): boolean {
  return ONE_CELL_EACH.test(text);
}

function expandTabs(line: string): string {
  return line.split('\t').reduce((done, next) => done + ' '.repeat(4 - (cellWidth(done) % 4)) + next);
}

/** Removes everything that could control the terminal, except line ends and, if asked, the host's own colours. */
export function sanitize(text: string, keepStyles = false): string {
  if (isSimple(text)) return String(text);
  const source = String(text).replace(/\r\n/g, '\n');
  let clean = '';
  let end = 0;
  for (const { 0: sequence, index } of source.matchAll(ANY_ESCAPE)) {
    clean +=
      source.slice(end, index).replace(CONTROL, '') + (keepStyles && withoutStyles(sequence) === '' ? sequence : '');
    end = index + sequence.length;
  }
  clean += source.slice(end).replace(CONTROL, '');
  return clean.includes('\t') ? clean.split('\n').map(expandTabs).join('\n') : clean;
}

export function sanitizeLine(text: string, keepStyles = false): string {
  const clean = sanitize(text, keepStyles);
  return clean.includes('\n') ? clean.replace(/\s*\n\s*/g, ' ') : clean;
}

export function visibleText(text: string): string {
  return text.includes('\u001b') ? text.replace(OWN_ESCAPES, '') : text;
}

function wideText(): typeof import('./wide-text.js') {
  return require('#lazy/terminal/wide-text');
}

/** The number of terminal cells that one line takes. */
export function cellWidth(text: string): number {
  const visible = visibleText(text);
  return isSimple(visible) ? visible.length : wideText().stringWidth(visible);
}
