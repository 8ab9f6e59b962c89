import { homedir } from 'node:os';
import { escapedForRegExp } from '../spec/secrets.js';
import type { Role, Styles } from '../theme/roles.js';

// Lays out what the install verbs print. The styles are handed in, so that a host without help carries no theme.

/** One statement of a message. */
export interface Line {
  readonly mark?: keyof typeof MARKS;
  /** In columns. */
  readonly indent?: number;
  /** A name before the text. The caller pads it, so that the texts of its rows begin in one column. */
  readonly label?: string;
  /** Its lines that begin with a space are to be copied, and so are never wrapped. Code stands in backticks. */
  readonly text: string;
  readonly role?: Role;
  /** What the user can type, after the text. */
  readonly command?: string;
}

export interface Screen {
  readonly styles?: Styles;
  /** Without a width, as in a pipe, each statement keeps to one line. */
  readonly width?: number;
  readonly home?: string;
}

export const BLANK: Line = { text: '' };

// PowerShell reads a program's output in the console's code page, which lacks the usual two.
const [TICK, CROSS] = process.platform === 'win32' ? ['+', 'x'] : ['✓', '✗'];
const MARKS = { success: TICK, warning: '!', error: CROSS, note: '-' };
const WIDEST = 100;
/** With less room than this beside its label, a text begins on the next line. */
const NARROWEST_TEXT = 32;
/** A word, in which a code span counts as one. */
const WORD = /(?:`[^`]{1,40}`|[^ ])+/g;

export function widthOf(stream: { readonly isTTY?: boolean; readonly columns?: number }): number | undefined {
  return stream.isTTY ? Math.min(stream.columns || 80, WIDEST) : undefined;
}

/** Gives each line's label the length of the longest. */
export function aligned(lines: readonly Line[]): Line[] {
  const width = Math.max(...lines.map(({ label = '' }) => label.length));
  return lines.map((line) => ({ ...line, label: line.label?.padEnd(width) }));
}

/** Breaks at spaces, and a path that is longer than a row after a slash. */
function wrapped(text: string, room: number): string[] {
  if (text.length <= room) return [text];
  const rows = [''];
  for (const word of text.match(WORD) ?? []) {
    for (const [index, piece] of (word.length > room ? word.split(/(?<=[^/\\][/\\])/) : [word]).entries()) {
      const last = rows.pop() ?? '';
      const joined = last + (last && index === 0 ? ' ' : '') + piece;
      rows.push(...(joined.length <= room || !last ? [joined] : [last, piece]));
    }
  }
  return rows;
}

function contractedHome(text: string, home: string): string {
  // A path in quotes is shell code.
  const path = new RegExp(`(?<![^\\s(])${escapedForRegExp(home)}(?=[/\\\\]|[.,:]?(\\s|$))`, 'g');
  return home.length > 1 ? text.replace(path, '~') : text;
}

function rowsOf(line: Line, { styles, width = Number.POSITIVE_INFINITY, home = homedir() }: Screen): string[] {
  const { mark, indent = 0, role, command } = line;
  const paint = (as: Role | undefined, text: string): string => (as && styles ? styles[as](text) : text);
  const clean = (text: string): string => contractedHome(text, home).replace(/[^\P{Cc}\n]/gu, ' ');
  const label = clean(line.label ?? '');
  const margin = indent + (mark ? 2 : 0);
  const isStacked = label !== '' && width - margin - label.length - 2 < NARROWEST_TEXT;
  const column = margin + (label && !isStacked ? label.length + 2 : 0) + (isStacked ? 2 : 0);
  const prose = (row: string): string =>
    row
      .split(/(`[^`]+`)/)
      .map((piece, index) => paint(index % 2 === 1 ? 'code' : role, piece))
      .join('');
  const rows = clean(line.text)
    .split('\n')
    .flatMap((text) =>
      text.startsWith(' ')
        ? [{ text, painted: paint(role, text) }]
        : wrapped(text, width - column).map((row) => ({ text: row, painted: prose(row) })),
    );
  const body = rows.map(({ painted }) => painted);
  if (command) {
    const last = rows.at(-1)?.text ?? '';
    if (last && column + last.length + 1 + command.length > width) body.push(`  ${paint('command', command)}`);
    else body[body.length - 1] += (last && ' ') + paint('command', command);
  }
  const name = label.trimEnd();
  const head = ' '.repeat(indent) + (mark ? `${paint(mark, MARKS[mark])} ` : '') + paint('strong', name);
  const gap = label && ' '.repeat(label.length - name.length + 2);
  const [first = '', ...rest] = isStacked ? ['', ...body] : body;
  const below = rest.map((row) => row && ' '.repeat(column) + row);
  return [(head + gap + first).trimEnd(), ...below];
}

export function renderMessage(lines: readonly Line[], screen: Screen = {}): string {
  return lines.flatMap((line) => rowsOf(line, screen).map((row) => `${row}\n`)).join('');
}
