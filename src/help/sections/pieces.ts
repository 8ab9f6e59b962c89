import { negatedName, takesOf } from '../../spec/flags.js';
import {
  acceptedFlags,
  enter,
  enterAllDefaults,
  findCommand,
  lineage,
  type OwnedFlag,
  type Place,
} from '../../spec/tree.js';
import type { Label } from '../../spec/types.js';
import type { Role } from '../../theme/roles.js';
import { isGlobalFlag } from './listed-flags.js';
import { labelsOf, type PageSpec, programWords } from './usage.js';

/** A stretch of text with its theme role. Each output format applies its own styling. */
export interface Piece {
  readonly text: string;
  readonly role?: Role;
  readonly url?: string;
  /** The same text in the host's own colours. */
  readonly styled?: string;
}

const SHELL_WORD = /\s+|#.*|[|&;]+|\d?>+&?\d?(?=\s)|(?:'[^']*'|"(?:[^"\\]|\\.)*"|\\.|[^\s|&;])+/g;

function findFlag(name: string, place: Place): OwnedFlag | undefined {
  const flags = [...acceptedFlags(place), ...acceptedFlags(enterAllDefaults(place))];
  return flags.find(({ flag }) => flag.names.includes(name) || negatedName(flag, '') === name);
}

/** Whether the word is one of the usage line's own placeholders, in the program's language. */
function isLabel(word: string, label: Label, place: Place): boolean {
  return /^[<[]/.test(word) && word.slice(1, -1) === labelsOf(place)[label];
}

/** Follows one command line through the tree, to say what each word is. */
class LineReader {
  readonly #page: Place | undefined;
  #place: Place | undefined;
  #isFirst = true;
  /** The words of a plug-in's name that are yet to come. */
  #nameDue: string[] = [];
  #valuesDue = 0;
  #hasOperand = false;
  #afterDashes = false;

  constructor(page: Place | undefined) {
    this.#page = page;
  }

  read(word: string): Piece[] {
    if (word.trim() === '') return [{ text: word }];
    if (this.#isFirst) return this.#readFirst(word);
    if (word === this.#nameDue.shift()) return [{ text: word, role: 'program' }];
    const place = this.#place;
    if (!place) return [{ text: word, role: /^--?\w/.test(word) ? 'flag' : undefined }];
    const [, before = '', name, after = ''] =
      (!this.#afterDashes && /^([[(]?)(--?[^\s=\])|,]*)(.*)$/s.exec(word)) || [];
    if (name !== undefined && !/^-\d*$/.test(name)) return this.#readFlag(place, before, name, after);
    if (this.#valuesDue-- > 0) return [{ text: word, role: /^[<[]/.test(word) ? 'placeholder' : undefined }];
    const command = this.#hasOperand ? undefined : findCommand(place.command, word);
    if (command) this.#place = enter(command, place);
    if (command || /^[<[](sub)?command[\]>]$/i.test(word) || isLabel(word, 'commandPlaceholder', place))
      return [{ text: word, role: 'command' }];
    if (/^[<[](options?|flags?)(\.\.\.|…)?[\]>]$/i.test(word) || isLabel(word, 'optionsPlaceholder', place))
      return [{ text: word, role: 'placeholder' }];
    this.#hasOperand = true;
    return [{ text: word, role: 'argument' }];
  }

  #readFlag(place: Place, before: string, name: string, after: string): Piece[] {
    const found = findFlag(name, place);
    const takes = found && !after ? takesOf(found.flag) : 0;
    this.#afterDashes = name === '--';
    this.#valuesDue = typeof takes === 'number' ? takes : takes === 'optional' ? 1 : Number.POSITIVE_INFINITY;
    const isGlobal = found && isGlobalFlag(found, this.#page as Place);
    return [{ text: before }, { text: name, role: isGlobal ? 'inheritedFlag' : 'flag' }, { text: after }];
  }

  /** The program's name may come after `npx` or `VAR=x`; a code span may also begin further into the line. */
  #readFirst(word: string): Piece[] {
    const page = this.#page;
    const places = page ? lineage(page) : [];
    const { name, binName }: Partial<PageSpec> = places[0]?.command ?? {};
    const [first, ...others] = page ? programWords(page) : [];
    if ([first, name, binName].includes(word)) {
      [this.#place, this.#isFirst, this.#nameDue] = [places[0], false, word === first ? others : []];
      return [{ text: word, role: 'program' }];
    }
    if (/^(\$|npx|sudo|env|time|\w+=.*)$/.test(word)) return [{ text: word, role: word === '$' ? 'note' : undefined }];
    this.#isFirst = false;
    const isOwn = /^(-.|[<[])/.test(word) && page;
    this.#place = isOwn ? page : places.findLast(({ command }) => findCommand(command, word));
    if (this.#place) return this.read(word);
    return [{ text: word, role: page?.command.args?.some(({ name }) => name === word) ? 'argument' : undefined }];
  }
}

/** A usage line or an example, each word with the role that it has in the real tree. */
export function commandLinePieces(line: string, page: Place | undefined): Piece[] {
  let reader = new LineReader(page);
  return (line.match(SHELL_WORD) ?? []).flatMap((word): Piece[] => {
    if (word.startsWith('#')) return [{ text: word, role: 'exampleComment' }];
    if (!/^([|&;]+|\d?>+&?\d?)$/.test(word)) return reader.read(word);
    reader = new LineReader(page);
    return [{ text: word, role: 'note' }];
  });
}

/** Authors put whole paragraphs and tables into usage, so only a line that looks like a command line is given roles. */
export function usagePieces(line: string, page: Place | undefined): Piece[] {
  const [, command = line, remark = ''] = /^(\s*\S.*?)( {3}.*)?$/.exec(line) ?? [];
  const pieces = commandLinePieces(command, page);
  return pieces.some(({ role }) => role === 'program') || /^\s*[-<[]\S/.test(line)
    ? [...pieces, { text: remark }]
    : [{ text: line }];
}

/** The inside of a code span: coloured as a command line if it uses this program's words, else as plain code. */
export function codePieces(code: string, page: Place | undefined): Piece[] {
  const pieces = commandLinePieces(code, page);
  const isOurs =
    pieces.find(({ text }) => text.trim() !== '')?.role !== undefined || pieces.some((p) => p.role === 'program');
  if (!isOurs || code.startsWith('#')) return [{ text: code, role: 'code' }];
  const roleAt = (at: number): Role => (pieces[at]?.text.startsWith('=') && pieces[at - 1]?.role) || 'code';
  return pieces.map((piece, at) => (piece.role || !piece.text.trim() ? piece : { ...piece, role: roleAt(at) }));
}
