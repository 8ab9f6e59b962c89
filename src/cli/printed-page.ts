// Shows a program's own help text in a theme. Every line keeps its place and its words: only colour and wrapping change.
import type { Painter } from '../help/terminal/paint.js';
import { paintCommandLine, paintUsage } from '../help/terminal/paint.js';
import { lineage } from '../spec/tree.js';
import { cellWidth } from '../terminal/text.js';
import { indent, wrap } from '../terminal/wrap.js';
import type { PrintedLine } from './read/help-text/outline.js';

/** A description that would be narrower than this beside its term goes below it. */
const MIN_DESCRIPTION = 30;
const NAME_INDENT = 4;
const STACKED_INDENT = 8;
/** A line that is shorter than this share of the page's own width was ended on purpose. */
const FULL_LINE = 0.8;
/** A blank line, an item of a list, or a row of a table. */
const STANDS_ALONE = /^$|^[-*•] |^\d+[.)] |^[\w-]+: | {3}/;

/** A line, with the lines that the program wrapped from it. */
type Paragraph = [PrintedLine, ...PrintedLine[]];

/** Where a line's description begins, or else its text. */
const columnOf = (line: PrintedLine): number =>
  line.indent + ('end' in line && line.end < line.text.length ? line.end : 0);

/** A long term may push the first line of its description aside, so the last line shows the column. */
const textColumnOf = (paragraph: Paragraph): number => columnOf(paragraph.at(-1) as PrintedLine);

const isFramed = ({ written, text }: PrintedLine): boolean => written.trimStart() !== text;

/** A line in columns that was not understood, or two flags side by side. Wrapping it would mix the columns. */
const isTable = ({ role, text }: PrintedLine): boolean =>
  role === 'text' ? /\S {3,}\S/.test(text) : /^-\w+ {2,}\w.* {2}-\w+ {2,}\w/.test(text);

/** The width at which the program has wrapped its page. The longest tenth of the lines may be URLs or examples. */
function pageWidthOf(lines: readonly PrintedLine[]): number {
  const lengths = lines.map(({ written }) => written.length).filter((length) => length > 0);
  return lengths.sort((a, b) => a - b)[Math.floor(lengths.length * 0.9)] ?? 0;
}

/** Whether the program seems to have wrapped `line` from a full line above it. Lists and tables keep their lines. */
function continues(line: PrintedLine, above: PrintedLine, pageWidth: number): boolean {
  const isProse = line.role === 'description' || (line.role === 'text' && above.role === 'text');
  if (!isProse || isFramed(line) || isTable(above) || STANDS_ALONE.test(line.text)) return false;
  const isAligned = 'end' in above ? line.indent <= columnOf(above) : line.indent === above.indent;
  return isAligned && above.written.length + line.text.search(/ |$/) >= pageWidth * FULL_LINE;
}

/** The page's paragraphs, in one list for each heading. */
function sectionsOf(lines: readonly PrintedLine[]): Paragraph[][] {
  const pageWidth = pageWidthOf(lines);
  const sections: Paragraph[][] = [];
  for (const line of lines) {
    const section = sections.at(-1);
    const last = section?.at(-1);
    if (!section || line.role === 'heading') sections.push([[line]]);
    else if (last && continues(line, last.at(-1) as PrintedLine, pageWidth)) last.push(line);
    else section.push([line]);
  }
  return sections;
}

/** An example has to stay on its line, so that it can be copied. */
function needsWrapping(paragraph: Paragraph, width: number): boolean {
  const [first] = paragraph;
  const isKept = first.role === 'example' || isFramed(first) || isTable(first);
  return !isKept && paragraph.some(({ written }) => cellWidth(written) > width);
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

/** `stacked` holds the columns whose descriptions go below their terms. */
function linesOf(paragraph: Paragraph, painter: Painter, width: number, stacked: ReadonlySet<number>): string[] {
  const [first] = paragraph;
  if (isFramed(first)) return paragraph.map(({ written }) => written);
  const parts = paragraph.map((line) => partsOf(line, painter));
  const term = parts[0]?.[0] ?? '';
  const text = parts.map(([, rest]) => rest).join(' ');
  const column = textColumnOf(paragraph);
  const below = (name: string, margin: number): string[] => [
    ...(name.trim() === '' ? [] : [name.trimEnd()]),
    ...indent(wrap(text, width - margin), margin),
  ];
  const isWide = needsWrapping(paragraph, width);
  const isInColumn = !isTable(first) && ('end' in first || first.role === 'description');
  if ((isWide || isInColumn) && stacked.has(column)) {
    // Names that are aligned to the right would stand further in than their descriptions.
    const isFarIn = first.role === 'command' && first.indent > NAME_INDENT;
    return below(isFarIn ? ' '.repeat(NAME_INDENT) + term.trimStart() : term, STACKED_INDENT);
  }
  if (!isWide) return parts.map((each) => each.join(''));
  if (column < columnOf(first)) return below(term, column);
  const hang = first.role === 'usage' || ('end' in first && first.end >= first.text.length) ? 4 : 0;
  const [head = '', ...rest] = wrap(text, width - cellWidth(term), hang);
  return [term + head, ...indent(rest, cellWidth(term))];
}

/** If one description has too little room beside its term, all those in its column go below their terms. */
function renderSection(paragraphs: readonly Paragraph[], painter: Painter, width: number): string[] {
  const columns = paragraphs.filter((paragraph) => needsWrapping(paragraph, width)).map(textColumnOf);
  const stacked = new Set(columns.filter((column) => column > STACKED_INDENT && width - column < MIN_DESCRIPTION));
  return paragraphs.flatMap((paragraph) => linesOf(paragraph, painter, width, stacked));
}

export function renderPrinted(lines: readonly PrintedLine[], painter: Painter, width: number): string {
  const rendered = sectionsOf(lines).flatMap((section) => renderSection(section, painter, width));
  return `${rendered.join('\n').replace(/^\n+/, '').trimEnd()}\n`;
}
