import { type CommandTerm, readCommandTerm } from './command-term.js';
import { type FlagTerm, readFlagTerm } from './flag-term.js';
import { headingOf, type Kind, kindOf } from './headings.js';
import type { TextLine } from './lines.js';

type Term =
  | { readonly kind: 'flag'; readonly term: FlagTerm }
  | { readonly kind: 'command'; readonly term: CommandTerm }
  | { readonly kind: 'argument'; readonly term: { readonly name: string; readonly end: number } };

/** A term with its description. An empty string in `lines` separates paragraphs. */
export type OutlineRow = Term & { readonly heading: string; readonly lines: string[] };

/** A help page's lines, classified as usage, rows or other text. */
export interface Outline {
  readonly usage: string[];
  readonly rows: OutlineRow[];
  /** The text that is neither usage nor a row: before the first row, and after it. */
  readonly before: string[];
  readonly after: string[];
}

interface OutlineSection {
  readonly title: string;
  readonly indent: number;
  kind: Kind;
  /** The heading's line, until a row follows it. If prose follows first, the heading is kept as part of that prose. */
  unclaimed?: string;
}

/** The latest row, whose description may continue on the next line. */
interface Open {
  readonly row: OutlineRow;
  readonly indent: number;
  /** Where its description begins, once that is known. */
  column?: number;
}

const USAGE = /^usage: *(?=\S)|^usage {2,}/i;
const TAKES_COMMAND = /[<[ ](?:sub-?)?(?:command|cmd)\b/i;
/** How much further than the row above a long flag may be indented, to skip the column of short flags (`-x, `). */
const SHORT_NAMES_WIDTH = 4;

class Outliner {
  readonly outline: Outline = { usage: [], rows: [], before: [], after: [] };
  readonly #owner: readonly string[];
  #section: OutlineSection = { title: '', indent: -1, kind: 'unknown' };
  #open: Open | undefined;
  #takesCommand = false;

  constructor(owner: readonly string[]) {
    this.#owner = owner;
  }

  /** Whether a line is more of the open row's description. */
  #continues({ indent, text }: TextLine, afterBlank: boolean): boolean {
    if (!this.#open) return false;
    const { row, indent: start, column } = this.#open;
    const term = row.kind === 'flag' ? readFlagTerm(text) : undefined;
    // tsc prints a description under its flag, with the same indent.
    if (indent === start && row.kind === 'flag' && (column ?? start) === start)
      return !afterBlank && !term?.isSetOff && !text.endsWith(':');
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

  #flagIn({ text, indent }: TextLine): Term | undefined {
    const term = readFlagTerm(text);
    if (!term) return undefined;
    const { kind } = this.#section;
    const isDescribed = term.isSetOff && term.end < text.length;
    if (kind === 'examples' || (kind === 'usage' && indent >= 'usage: '.length))
      return isDescribed ? { kind: 'flag', term } : undefined;
    // A term that fills its column is followed by one space.
    const isRow =
      term.isSetOff || this.#open?.row.kind === 'flag' || (indent > 0 && /^[A-Z]/.test(text.slice(term.end)));
    return isRow ? { kind: 'flag', term } : undefined;
  }

  #commandsIn({ text, indent }: TextLine): Term[] {
    const { kind, indent: headingIndent } = this.#section;
    if (kind === 'examples' || kind === 'other' || kind === 'arguments') return [];
    const isList =
      kind === 'commands' && indent > headingIndent && /^[\w:-]+(?:, [\w:-]+)*,$|^[\w:-]+(?:, [\w:-]+){2,}$/.test(text);
    const continuesList =
      this.#open?.row.kind === 'command' && /^[\w:-]+, [\w:-]+$/.test(text) && this.#open.column === undefined;
    const terms = (isList || continuesList ? text.split(/, ?/) : [text]).flatMap(
      (item) => readCommandTerm(item, this.#owner) ?? [],
    );
    return terms
      .map((term) => (isList || continuesList ? { ...term, end: text.length } : term))
      .filter(({ end, isPrefixed, words: [name = ''] }) => {
        if (kind === 'commands') return indent > headingIndent || end < text.length;
        const isLikely =
          isPrefixed || (kind === 'unknown' && this.#takesCommand && indent > Math.max(headingIndent, 0));
        return isLikely && end < text.length && /^[a-z]/.test(name);
      })
      .map((term) => ({ kind: 'command', term }));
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
    if (this.#section.kind === 'usage' && term.kind === 'flag')
      this.#section = { title: '', indent: -1, kind: 'other' };
  }

  #addUsage(text: string): void {
    this.outline.usage.push(text);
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
    // git and others sort their commands under headings that do not say so.
    const kind = said === 'unknown' && this.#section.kind === 'commands' && this.#takesCommand ? 'commands' : said;
    this.#section = { title, indent, kind, unclaimed: kind === 'usage' ? undefined : text };
  }

  #isUsage({ text, indent }: TextLine, afterBlank: boolean): boolean {
    const { kind, indent: headingIndent } = this.#section;
    if (/^\[-/.test(text)) return true;
    if (kind !== 'usage') return false;
    const isNamed = text.replace(/^(?:\$|or:) +/, '').startsWith(`${this.#owner[0]} `) && /[<[]/.test(text);
    return (
      isNamed || (indent > headingIndent && !text.endsWith(':') && (!afterBlank || this.outline.usage.length === 0))
    );
  }

  add(line: TextLine, afterBlank: boolean, next: TextLine | undefined, beforeBlank: boolean): void {
    const { text, indent } = line;
    if (this.#open && this.#continues(line, afterBlank)) {
      this.#open.row.lines.push(...(afterBlank && this.#open.row.lines.length > 0 ? [''] : []), text);
      this.#open.column ??= indent;
      return;
    }
    if (USAGE.test(text)) {
      [this.#section, this.#open] = [{ title: '', indent, kind: 'usage' }, undefined];
      this.#addUsage(text.replace(USAGE, ''));
      return;
    }
    // argparse lists its commands under their own names in braces.
    if (/^\{[\w,:-]+\}$/.test(text) && next && next.indent > indent && next.indent <= indent + SHORT_NAMES_WIDTH) {
      [this.#section.kind, this.#open] = ['commands', undefined];
      return;
    }
    const single = this.#flagIn(line) ?? this.#argumentIn(line);
    const terms = single ? [single] : this.#commandsIn(line);
    for (const term of terms) this.#addRow(term, line);
    if (terms.length > 0) return;
    this.#open = undefined;
    const isFirst = this.#section.indent < 0 && this.outline.rows.length === 0;
    const isBareUsage = isFirst && text.startsWith(`${this.#owner[0]} `) && /^(?:\w[\w:-]* ){1,3}[<[]/.test(text);
    if (isBareUsage || this.#isUsage(line, afterBlank)) {
      this.#addUsage(text);
      return;
    }
    const title = headingOf(
      line,
      next,
      afterBlank && (beforeBlank || indent === 0 || this.#section.kind !== 'examples'),
    );
    if (title !== undefined && (this.#section.kind !== 'examples' || indent <= this.#section.indent + 1)) {
      this.#begin(title, line);
      return;
    }
    if (this.#section.kind === 'usage') this.#section = { title: '', indent: 0, kind: 'unknown' };
    this.#addText(' '.repeat(indent) + text, afterBlank);
  }
}

/** `owner` is the program's name and the path of the command whose page this is. */
export function outlineOf(lines: readonly TextLine[], owner: readonly string[]): Outline {
  const outliner = new Outliner(owner);
  const filled = [...lines.entries()].filter(([, { text }]) => text !== '');
  for (const [index, [number, line]] of filled.entries()) {
    outliner.add(line, !lines[number - 1]?.text, filled[index + 1]?.[1], !lines[number + 1]?.text);
  }
  return outliner.outline;
}
