import { wordAt } from './flag-term.js';

/** The left side of a command's row, such as `app remove|rm <name>`. */
export interface CommandTerm {
  /** More than one for a row such as `remote add`. */
  readonly words: readonly string[];
  readonly aliases: readonly string[];
  /** Commas separate the names, which a page also does to list different commands. */
  readonly hasCommas: boolean;
  /** What follows the names, as written: operands and flags. */
  readonly operands: string;
  /** Where the description begins; the length of the line if there is none. */
  readonly end: number;
  /** The row begins with the program's name. */
  readonly isPrefixed: boolean;
}

const MAX_TERM_WORDS = 40;
/** How many words may follow a command's name as its subcommands, in a row that begins with the program's name. */
const MAX_PATH = 3;
/** What separates a term from its description: as in a flag's row, or one space where a long term fills its column. */
const GAP =
  /:? {2,}(?:[-:#–—] +)?| [-–—] | (?:\.{2,}|[·…]+) +(?![<[])|(?<=^[a-z][\w-]{8,60}): (?=[A-Z])|(?<=[>\]]) (?=[A-Za-z][a-z/]+ [a-z])|(?<=[A-Z]\.\.\.) (?=[A-Z][a-z]+ [a-z])/;

/** Whether a word looks like a subcommand, not a file name, and is safe to pass to a program, even through cmd.exe. */
export function isCommandName(word: string): boolean {
  return /^[a-z0-9_](?:[\w:.-]{0,60}\w)?$/i.test(word) && !/\.[a-z]{1,4}$|^v\d+\.\d/.test(word) && /[a-z]/.test(word);
}

const isOperand = (word: string): boolean => /^(?:[<[{(-]|\.\.\.|[A-Z][A-Z_-]+\b|\|$)/.test(word);

export function wordsOf(term: string): string[] {
  const words: string[] = [];
  for (let rest = term.trim(); rest !== '' && words.length <= MAX_TERM_WORDS; ) {
    const word = wordAt(rest) || (rest[0] as string);
    words.push(word);
    rest = rest.slice(word.length).trimStart();
  }
  return words;
}

/** Strips the program's name and the command's path from the start of `words`. `owner` is that name, then that path. */
export function withoutOwner(words: readonly string[], owner: readonly string[]): readonly string[] {
  const [program, ...path] = owner;
  const typed = words[0] === '$' ? words.slice(1) : words;
  const stem = (word = ''): string => word.slice(word.search(/[^/\\]*$/)).replace(/\.\w+$/, '');
  const below = stem(typed[0]?.slice(-200)) === stem(program) ? typed.slice(1) : typed;
  return path.length > 0 && path.every((word, index) => below[index] === word) ? below.slice(path.length) : below;
}

/** Reads the term at the start of a line, if it has the form of one. */
export function readCommandTerm(line: string, owner: readonly string[]): CommandTerm | undefined {
  const gap = GAP.exec(line);
  const written = line.slice(0, gap?.index).replace(/^[-*•] /, '');
  // Some writers put two spaces after a sentence, and a drawing has lines in it.
  if (/[\w)][.!?]$/.test(written) || /^[^ ]*--|---/.test(written)) return undefined;
  const operandsAt = written.search(/ [<[{-]|$/);
  const term = written.replace(/ \((?:alias(?:es)?: )?([\w, -]+)\)/, ', $1').replace(/, ?| [|/] /g, '|');
  const all = wordsOf(term);
  const typed = withoutOwner(all, owner);
  // A subcommand may have the same name as its program, if it has a row with a description.
  const words = typed.length === 0 && all.length === 1 && gap && owner.length > 1 ? all : typed;
  const names = (words[0] ?? '').replace(/\*$/, '').split('|');
  const firstOperand = words.findIndex((word, index) => index > 0 && isOperand(word));
  const further = words.slice(1, firstOperand < 0 ? undefined : firstOperand);
  if (!names.every(isCommandName) || words.length > MAX_TERM_WORDS) return undefined;
  // Without a gap, accept only a name, or the program's and a path, followed by operands. Anything else is probably a sentence.
  const prefixLength = all.length - words.length - Number(all[0] === '$');
  const isPrefixed = prefixLength > 0;
  // On a command's page, a line that begins with the program's name and another path is about another command.
  const isElsewhere = isPrefixed && prefixLength < owner.length && all.includes(owner[0] ?? '');
  if (isElsewhere && !names[0]?.startsWith(`${owner.at(-1)}:`)) return undefined;
  if (further.length > (isPrefixed ? MAX_PATH : gap ? 2 : 0)) return undefined;
  if (!gap && (/^[A-Z]/.test(term) || !words.slice(1 + further.length).every(isOperand))) return undefined;
  const [first = ''] = names;
  const name = first.length > 2 ? first : names.reduce((best, other) => (other.length > best.length ? other : best));
  return {
    words: [name, ...further.filter(isCommandName)],
    aliases: names.filter((other) => other !== name),
    end: gap ? gap.index + gap[0].length : line.length,
    isPrefixed,
    hasCommas: /^[^(]*,/.test(written.slice(0, operandsAt)),
    operands: written.slice(operandsAt).trim(),
  };
}
