import { filledColumns, isCommandRow } from './command-row.js';
import { type CommandTerm, readCommandTerm } from './command-term.js';
import { type FlagTerm, readFlagTerm } from './flag-term.js';
import { headingOf, isColumns, type Kind, kindOf } from './headings.js';
import type { TextLine } from './lines.js';

type Term =
  | { readonly kind: 'flag'; readonly term: FlagTerm }
  | { readonly kind: 'command'; readonly term: CommandTerm }
  | { readonly kind: 'argument'; readonly term: { readonly name: string; readonly end: number } };

/** A term with its description. An empty string in `lines` separates paragraphs. */
export type OutlineRow = Term & { readonly heading: string; readonly lines: string[] };

/** What a line was taken for. A `description` continues the row above it. A row's own description begins at `end`. */
type LineRole =
  | { readonly role: 'heading' | 'usage' | 'description' | 'example' | 'text' }
  | { readonly role: Term['kind']; readonly end: number };

export type PrintedLine = TextLine & LineRole;

/** A help page's lines, classified as usage, rows or other text. */
export interface Outline {
  readonly usage: string[];
  /** Lines such as `[--slow] [--cone <n>]` under a heading of options. They belong to no one usage line. */
  readonly optionLists: string[];
  readonly rows: OutlineRow[];
  /** The text that is neither usage nor a row: before the first row, and after it. */
  readonly before: string[];
  readonly after: string[];
  /** Every line, in the page's order. */
  readonly printed: PrintedLine[];
  /** The commands are indented below one positional argument, which is how argparse shows its subparsers. */
  hasSubparsers?: boolean;
}

export const rowsOf = <K extends OutlineRow['kind']>(
  rows: readonly OutlineRow[],
  kind: K,
): Extract<OutlineRow, { kind: K }>[] =>
  rows.filter((row): row is Extract<OutlineRow, { kind: K }> => row.kind === kind);

interface OutlineSection {
  readonly title: string;
  readonly indent: number;
  kind: Kind;
  /** The heading's line, until a row follows it. If prose follows first, the heading is kept as part of that prose. */
  unclaimed?: string;
  /** For commands that are listed below an argument: the section to which the next argument belongs. */
  readonly outer?: OutlineSection;
  /** Its commands are bare names, several on a line. */
  hasColumns?: boolean;
  /** The indent of its first row. */
  rowIndent?: number;
}

/** The latest row, whose description may continue on the next line. */
interface Open {
  readonly row: OutlineRow;
  readonly indent: number;
  /** Where its description begins, once that is known. */
  column?: number;
}

const USAGE = /^(?:[Uu]sage|USAGE)(?:: *(?=\S)| {2,})|^USAGE (?=[a-z@])/;
const COMMAND_LIST = /^(?:available )?(?:sub-?)?commands$/i;
const TAKES_COMMAND = /[<[ ](?:sub-?)?(?:command|cmd)\b/i;
/** How much further than the row above a long flag may be indented, to skip the column of short flags (`-x, `). */
const SHORT_NAMES_WIDTH = 4;

/** A command's name, perhaps with its aliases, and then a gap or nothing. */
const SUBPARSER_ROW = /^[a-z][\w:-]*(?: \([\w, -]+\))?(?: {2}|$)/;

class Outliner {
  readonly outline: Outline = { usage: [], optionLists: [], rows: [], before: [], after: [], printed: [] };
  readonly #owner: readonly string[];
  readonly #filledColumns: ReadonlyMap<TextLine, CommandTerm>;
  #section: OutlineSection = { title: '', indent: -1, kind: 'unknown' };
  #open: Open | undefined;
  #takesCommand = false;
  #isManual = false;
  /** The indent of a plain heading "Commands" that has rows. Other headings that deep are about something else. */
  #commandListIndent = Number.NEGATIVE_INFINITY;
  /** The previous line ended with a comma, so a list may continue. */
  #endsWithComma = false;

  constructor(lines: readonly TextLine[], owner: readonly string[]) {
    this.#owner = owner;
    this.#filledColumns = filledColumns(lines);
  }

  /** Whether a line is more of the open row's description. */
  #continues({ indent, text }: TextLine, afterBlank: boolean): boolean {
    if (!this.#open) return false;
    const { row, indent: start, column } = this.#open;
    const term = row.kind === 'flag' ? readFlagTerm(text) : undefined;
    // tsc prints a description under its flag, with the same indent.
    if (indent === start && row.kind === 'flag' && (column ?? start) === start) {
      const isNextRow = term && (term.isSetOff || (column === undefined && /^[A-Z]/.test(text.slice(term.end))));
      return !afterBlank && !isNextRow && !text.endsWith(':');
    }
    if (indent <= start) return false;
    if (column !== undefined && indent >= column) return true;
    if (row.kind !== 'flag') return !afterBlank && !/\S {2,}\S/.test(text);
    const isRow =
      term &&
      (indent <= start + SHORT_NAMES_WIDTH
        ? term.isSetOff || column !== undefined
        : term.isSetOff && term.end < text.length);
    return !isRow && (!afterBlank || column === undefined);
  }

  #flagIn({ text, indent }: TextLine, next: TextLine | undefined): Term | undefined {
    const term = readFlagTerm(text);
    if (!term) return undefined;
    const { kind } = this.#section;
    const isDescribed = term.isSetOff && term.end < text.length;
    if (kind === 'examples' || (kind === 'usage' && indent >= 'usage: '.length))
      return isDescribed && !/^[^ ,|]+ -/.test(text) ? { kind: 'flag', term } : undefined;
    // A term that fills its column is followed by one space.
    const isAboveFlag = next?.indent === indent && Boolean(readFlagTerm(next.text)?.isSetOff);
    const opensOptions =
      this.#section.unclaimed !== undefined && (isAboveFlag || /\b(?:options|flags)$/i.test(this.#section.title));
    const isRow =
      term.isSetOff ||
      this.#open?.row.kind === 'flag' ||
      opensOptions ||
      (indent > 0 && (/^[A-Z]/.test(text.slice(term.end)) || /^-\w, --/.test(text)));
    return isRow ? { kind: 'flag', term } : undefined;
  }

  /** The names on a line that is a list of commands without descriptions. */
  #namesIn({ text, indent }: TextLine): string[] | undefined {
    const section = this.#section;
    if (section.kind !== 'commands') return undefined;
    section.hasColumns ||= section.unclaimed !== undefined && isColumns(text);
    if (section.hasColumns && /^[\w:-]+(?: {2,}[\w:-]+)*$/.test(text)) return text.split(/ +/);
    const isList = indent > section.indent && /^[\w:-]+(?:, [\w:-]+)*,$|^[\w:-]+(?:, [\w:-]+){2,}$/.test(text);
    return isList || (this.#endsWithComma && /^[\w:-]+, [\w:-]+$/.test(text)) ? text.split(/, ?/) : undefined;
  }

  /** Whether the rows under a heading with this indent may be commands, although it does not say so. */
  #mayListCommands(indent: number): boolean {
    return this.#takesCommand && indent > this.#commandListIndent;
  }

  #commandsIn(line: TextLine, next: TextLine | undefined): Term[] {
    const { text } = line;
    const { kind } = this.#section;
    if (kind === 'examples' || kind === 'other' || kind === 'arguments') return [];
    const names = this.#namesIn(line);
    const filled = text.startsWith(`${this.#owner[0]} `) ? undefined : this.#filledColumns.get(line);
    const terms = (names ?? [text]).flatMap((item) => readCommandTerm(item, this.#owner) ?? filled ?? []);
    const around = {
      section: this.#section,
      next,
      isManual: this.#isManual,
      mayListCommands: this.#mayListCommands(this.#section.indent),
      hasNeighbour: this.#open?.row.kind === 'command' || Boolean(next?.text.startsWith(`${this.#owner[0]} `)),
    };
    const rows = names
      ? terms.map((term) => ({ ...term, end: text.length }))
      : terms.filter((term) => isCommandRow(term, line, around));
    return rows.map((term) => ({ kind: 'command', term }));
  }

  /** argparse lists its commands below one argument: their names in braces, or a placeholder such as `<command>`. */
  #opensCommands({ text, indent }: TextLine, next: TextLine | undefined): boolean {
    if (!next || next.indent <= indent || next.indent > indent + SHORT_NAMES_WIDTH) return false;
    if (/^\{[\w,:-]+\}$/.test(text)) return true;
    const isPlaceholder = /^(?:\{[\w,:-]+\}|[<[{]?(?:sub-?)?(?:command|cmd|action)s?[>\]}]?)(?: {2}|$)/i.test(text);
    const mayHoldCommands = this.#section.kind === 'arguments' || this.#section.kind === 'commands';
    return isPlaceholder && mayHoldCommands && indent > this.#section.indent && SUBPARSER_ROW.test(next.text);
  }

  #argumentIn({ text, indent }: TextLine): Term | undefined {
    if (this.#section.kind !== 'arguments' || indent <= this.#section.indent) return undefined;
    const [whole, name] = /^([<[]?[\w-]+(?:\.\.\.)?[>\]]?(?:\.\.\.)?)(?: {2,}|$)/.exec(text) ?? [];
    return whole && name ? { kind: 'argument', term: { name, end: whole.length } } : undefined;
  }

  #addRow(term: Term, { text, indent }: TextLine): void {
    const description = text.slice(term.term.end);
    const row = { ...term, heading: this.#section.title, lines: description ? [description] : [] };
    this.outline.rows.push(row);
    this.#open = { row, indent, column: description ? indent + term.term.end : undefined };
    this.#section.unclaimed = undefined;
    this.#section.rowIndent ??= indent;
    if (term.kind === 'command' && COMMAND_LIST.test(this.#section.title))
      this.#commandListIndent = this.#section.indent;
    if (this.#section.kind === 'usage' && term.kind === 'flag')
      this.#section = { title: '', indent: -1, kind: 'other' };
  }

  #addUsage(text: string): void {
    const isList = this.#section.kind === 'other' && text.startsWith('[-');
    (isList ? this.outline.optionLists : this.outline.usage).push(text);
    this.#takesCommand ||= TAKES_COMMAND.test(text);
  }

  #addText(text: string, afterBlank: boolean): void {
    const { rows, before, after } = this.outline;
    const { unclaimed } = this.#section;
    (rows.length === 0 ? before : after).push(...(unclaimed ? ['', unclaimed] : afterBlank ? [''] : []), text);
    this.#section.unclaimed = undefined;
  }

  #begin(title: string, { text, indent }: TextLine): void {
    const said = kindOf(title);
    this.#isManual ||= text === 'SYNOPSIS';
    // git and others sort their commands under headings that do not say so.
    const continuesCommands = said === 'unknown' && this.#section.kind === 'commands' && this.#mayListCommands(indent);
    // In a manual, a sentence such as "Type these commands:" introduces an example.
    const isSentence = this.#isManual && text.endsWith(':') && !/subcommand/i.test(title);
    const kind = continuesCommands ? 'commands' : said === 'commands' && isSentence ? 'unknown' : said;
    this.#section = { title, indent, kind, unclaimed: kind === 'usage' ? undefined : text };
  }

  #isUsage({ text, indent }: TextLine, afterBlank: boolean): boolean {
    const { kind, indent: headingIndent } = this.#section;
    if (/^\[-/.test(text)) return true;
    if (kind !== 'usage') return false;
    const hasNoOperands = /^[\w:. -]+\w$/.test(text) && text.startsWith(this.#owner.join(' ')) && !afterBlank;
    const isNamed =
      text.replace(/^(?:\$|or:) +/, '').startsWith(`${this.#owner[0]} `) &&
      (/[<[]/.test(text) || (hasNoOperands && text.split(' ').length <= this.#owner.length + 1));
    return (
      isNamed || (indent > headingIndent && !text.endsWith(':') && (!afterBlank || this.outline.usage.length === 0))
    );
  }

  add(line: TextLine, afterBlank: boolean, next: TextLine | undefined, beforeBlank: boolean): void {
    const role = line.text === '' ? ({ role: 'text' } as const) : this.#read(line, afterBlank, next, beforeBlank);
    this.outline.printed.push({ ...line, ...role });
    this.#endsWithComma = line.text.endsWith(',');
  }

  #read(line: TextLine, afterBlank: boolean, next: TextLine | undefined, beforeBlank: boolean): LineRole {
    const { text, indent } = line;
    if (this.#open && this.#continues(line, afterBlank)) {
      this.#open.row.lines.push(...(afterBlank && this.#open.row.lines.length > 0 ? [''] : []), text);
      this.#open.column ??= indent;
      return { role: 'description' };
    }
    if (USAGE.test(text)) {
      [this.#section, this.#open] = [{ title: '', indent, kind: 'usage' }, undefined];
      this.#addUsage(text.replace(USAGE, ''));
      return { role: 'usage' };
    }
    if (this.#section.outer && indent <= this.#section.indent) this.#section = this.#section.outer;
    if (this.#opensCommands(line, next)) {
      this.#section.unclaimed = undefined;
      this.#section = { title: this.#section.title, indent, kind: 'commands', outer: this.#section };
      [this.#open, this.outline.hasSubparsers] = [undefined, true];
      return { role: 'text' };
    }
    const single = this.#flagIn(line, next) ?? this.#argumentIn(line);
    const terms = single ? [single] : this.#commandsIn(line, next);
    for (const term of terms) this.#addRow(term, line);
    if (terms[0]) return { role: terms[0].kind, end: terms[0].term.end };
    this.#open = undefined;
    const isFirst = this.#section.indent < 0 && this.outline.rows.length === 0;
    const isBareUsage = isFirst && text.startsWith(`${this.#owner[0]} `) && /^(?:\w[\w:-]* ){1,3}[<[]/.test(text);
    if (isBareUsage || this.#isUsage(line, afterBlank)) {
      this.#addUsage(text);
      return { role: 'usage' };
    }
    const title = headingOf(
      line,
      next,
      afterBlank && (beforeBlank || indent === 0 || this.#section.kind !== 'examples'),
    );
    if (title !== undefined && (this.#section.kind !== 'examples' || indent <= this.#section.indent + 1)) {
      this.#begin(title, line);
      return { role: 'heading' };
    }
    if (this.#section.kind === 'usage') this.#section = { title: '', indent: 0, kind: 'unknown' };
    this.#addText(' '.repeat(indent) + text, afterBlank);
    return { role: this.#section.kind === 'examples' ? 'example' : 'text' };
  }
}

/** `owner` is the program's name and the path of the command whose page this is. */
export function outlineOf(lines: readonly TextLine[], owner: readonly string[]): Outline {
  const outliner = new Outliner(lines, owner);
  const filled = lines.filter(({ text }) => text !== '');
  let seen = 0;
  for (const [number, line] of lines.entries()) {
    if (line.text !== '') seen++;
    outliner.add(line, !lines[number - 1]?.text, filled[seen], !lines[number + 1]?.text);
  }
  return outliner.outline;
}
