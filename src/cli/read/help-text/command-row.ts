// Many a sentence has the form of a command's row, so the line's place on the page decides whether it is one.
import { type CommandTerm, isCommandName } from './command-term.js';
import type { Kind } from './headings.js';
import type { TextLine } from './lines.js';

interface Surroundings {
  /** The heading above the line. `rowIndent` is the indent of its first row, if it has one. */
  readonly section: {
    readonly title: string;
    readonly kind: Kind;
    readonly indent: number;
    readonly rowIndent?: number;
  };
  /** The next line that is not blank. */
  readonly next: TextLine | undefined;
  readonly isManual: boolean;
  /** The heading does not speak of commands, but the page's usage does, and they have not been listed yet. */
  readonly mayListCommands: boolean;
  /** A command's row stands above the line, or the next line begins with the program's name too. */
  readonly hasNeighbour: boolean;
}

/** A shorter word at the start of a sentence could too easily end at the column of the descriptions. */
const LONG_NAME = /^[a-z][\w:-]{7,} (?=\S)/;

/**
 * The lines whose first word fills the column of names, so that one space is left before the description. cobra prints
 * its longest name so. Only the page's other rows tell such a line from a sentence.
 */
export function filledColumns(lines: readonly TextLine[]): Map<TextLine, CommandTerm> {
  const columnOf = ({ indent, text }: TextLine, name = /^[\w:-]+ {2,}/): string | undefined =>
    name.test(text) ? `${indent} ${name.exec(text)?.[0].length}` : undefined;
  const columns = new Set(lines.flatMap((line) => columnOf(line) ?? []));
  const terms = new Map<TextLine, CommandTerm>();
  for (const [index, line] of lines.entries()) {
    const [name = ''] = line.text.split(' ', 1);
    const column = columnOf(line, LONG_NAME);
    const isInList = lines[index - 1]?.text || columnOf(lines[index + 1] ?? line) === column;
    if (!column || !columns.has(column) || !isInList || !isCommandName(name)) continue;
    const end = name.length + 1;
    terms.set(line, { words: [name], aliases: [], hasCommas: false, operands: '', end, isPrefixed: false });
  }
  return terms;
}

export function isCommandRow(term: CommandTerm, { text, indent }: TextLine, around: Surroundings): boolean {
  const { section, next } = around;
  const [name = '', ...below] = term.words;
  const isDescribed = term.end < text.length;
  const isAboveDeeperLine = next !== undefined && next.indent > indent;
  // `app comes with extras` could be a path of commands, or a sentence.
  if (below.length > 0 && !isDescribed && !term.operands && !isAboveDeeperLine) return false;
  if (section.kind === 'commands') {
    if (indent > section.indent) return true;
    // A closing remark stands further left than the rows, or begins with a capital letter.
    const isSentence = /^[A-Z][a-z]/.test(name) && (section.rowIndent !== undefined || /^(?:\S+ ){3}\S/.test(text));
    const isRemark = isSentence || indent < (section.rowIndent ?? 0);
    return isDescribed && !isRemark && indent >= section.indent - 2;
  }
  // Outside its list of commands, a manual has only prose, examples and drawings.
  if (around.isManual || !/^[a-z]/.test(name)) return false;
  const isOpenSection = section.kind === 'unknown';
  if (!term.isPrefixed)
    return isDescribed && isOpenSection && around.mayListCommands && indent > Math.max(section.indent, 0);
  if (!isDescribed) {
    const isDescribedBelow = isAboveDeeperLine && /^\p{L}/u.test(next.text);
    return isOpenSection && section.indent >= 0 && isDescribedBelow && term.operands.startsWith('[-');
  }
  // A flag outside brackets makes the line an example.
  if (term.operands !== '') return !term.operands.startsWith('-');
  // Alone and under no heading, `app cli - fires pots` is a title.
  return below.length < 2 && (section.title !== '' || around.hasNeighbour);
}
