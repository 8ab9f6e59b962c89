// Shows a program's own help text in a theme. Every line keeps its place and its words: only colour and wrapping change.
import { type Painter, paintCommandLine, paintUsage } from '../help/terminal/paint.js';
import type { PrintedLine } from '../read/help-text/outline.js';
import { lineage } from '../spec/tree.js';
import { cellWidth } from '../terminal/text.js';
import { indent, wrap } from '../terminal/wrap.js';

/** A description that would be narrower than this beside its term goes below it. */
const MIN_DESCRIPTION = 30;
const STACKED_INDENT = 8;
/** A line that is shorter than this share of the width was ended on purpose. */
const FULL_LINE = 0.8;

/** A line, with the lines that the program wrapped from it. */
type Paragraph = [PrintedLine, ...PrintedLine[]];

/** Where a line's description begins, or else its text. */
const columnOf = (line: PrintedLine): number =>
  line.indent + ('end' in line && line.end < line.text.length ? line.end : 0);

const isFramed = ({ written, text }: PrintedLine): boolean => written.trimStart() !== text;

/** Whether the program seems to have wrapped `line` from a full line above it. Lists and tables keep their lines. */
function continues(line: PrintedLine, above: PrintedLine, width: number): boolean {
  const isProse = line.role === 'description' || (line.role === 'text' && above.role === 'text');
  if (!isProse || isFramed(line) || line.indent !== columnOf(above) || /^$|^[-*•] |^\d+[.)] | {3}/.test(line.text))
    return false;
  return above.written.length + line.text.search(/ |$/) >= width * FULL_LINE;
}

function paragraphsOf(lines: readonly PrintedLine[], width: number): Paragraph[] {
  const paragraphs: Paragraph[] = [];
  for (const line of lines) {
    const last = paragraphs.at(-1);
    if (last && continues(line, last.at(-1) as PrintedLine, width)) last.push(line);
    else paragraphs.push([line]);
  }
  return paragraphs;
}

/** Colours code spans and URLs. Unlike a description in a spec, a link keeps the form in which it was written. */
function paintProse(text: string, { look: { styles } }: Painter): string {
  return text.replace(/`[^`]+`|https?:\/\/\S*[\w/]/g, (span) =>
    (span.startsWith('`') ? styles.code : styles.link)(span),
  );
}

function paintTerm(term: string, role: 'flag' | 'command' | 'argument', { look: { styles } }: Painter): string {
  return term.replace(/(<[^<>]*>|(?<==)[^ ,\]]+)|(?<![\w-])(--?[\w?.[][\w\]-]*)|\w[\w:.-]*/g, (word, value, flag) => {
    if (flag) return styles.flag(word);
    return value || role === 'flag' ? styles.placeholder(word) : styles[role](word);
  });
}

/** The line's term, with its indent and gap, and the rest of it. Both are painted. */
function partsOf(line: PrintedLine, painter: Painter): [string, string] {
  const { text, role } = line;
  const margin = ' '.repeat(line.indent);
  const { styles } = painter.look;
  if ('end' in line) {
    const term = paintTerm(text.slice(0, line.end), line.role, painter);
    return line.end < text.length ? [margin + term, paintProse(text.slice(line.end), painter)] : [margin, term];
  }
  if (role === 'heading') return [margin, styles.heading(text)];
  if (role === 'usage') {
    const [label = ''] = /^usage:? +/i.exec(text) ?? [];
    return [margin + styles.heading(label), paintUsage(text.slice(label.length), painter)];
  }
  const program = painter.page && lineage(painter.page)[0]?.command.name;
  const isCommandLine = role === 'example' && (/^[$#] /.test(text) || text.startsWith(`${program} `));
  return [margin, isCommandLine ? paintCommandLine(text, painter) : paintProse(text, painter)];
}

function linesOf(paragraph: Paragraph, painter: Painter, width: number): string[] {
  const [first] = paragraph;
  if (isFramed(first)) return paragraph.map(({ written }) => written);
  const parts = paragraph.map((line) => partsOf(line, painter));
  // An example has to stay on its line, so that it can be copied.
  if (first.role === 'example' || paragraph.every(({ written }) => cellWidth(written) <= width))
    return parts.map((each) => each.join(''));
  const term = parts[0]?.[0] ?? '';
  const text = parts.map(([, rest]) => rest).join(' ');
  const column = cellWidth(term);
  const hang = first.role === 'usage' || ('end' in first && first.end >= first.text.length) ? 4 : 0;
  if (width - column >= MIN_DESCRIPTION) {
    const [head = '', ...rest] = wrap(text, width - column, hang);
    return [term + head, ...indent(rest, column)];
  }
  const below = indent(wrap(text, width - STACKED_INDENT), STACKED_INDENT);
  return term.trim() === '' ? below : [term.trimEnd(), ...below];
}

export function renderPrinted(lines: readonly PrintedLine[], painter: Painter, width: number): string {
  const rendered = paragraphsOf(lines, width).flatMap((paragraph) => linesOf(paragraph, painter, width));
  return `${rendered.join('\n').replace(/^\n+/, '').trimEnd()}\n`;
}
