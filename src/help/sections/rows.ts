import { isLong, mainName, takesOf } from '../../spec/flags.js';
import { fill } from '../../spec/labels.js';
import { rejoin, summaryOf } from '../../spec/prose.js';
import { argumentTerm } from '../../spec/tree.js';
import type { Argument, Command, Entry, Flag } from '../../spec/types.js';
import { sanitizeLine } from '../../terminal/text.js';
import type { Role } from '../../theme/roles.js';
import type { Block } from '../types.js';
import type { Piece } from './pieces.js';
import { type Labels, placeholderOf } from './usage.js';

/** A flag, command or argument, as every output format shows it. */
export interface Row {
  readonly term: readonly Piece[];
  readonly description: string;
  readonly notes: readonly Piece[];
  readonly link?: string;
  /** The command that the row stands for. */
  readonly command?: Command;
  /** For a flag: whether its first spelling is a short one. */
  readonly hasShort?: boolean;
}

export type ListBlock = Extract<Block, { type: 'arguments' | 'flags' | 'commands' }>;

function piece(text: string, role?: Role): Piece {
  return { text: sanitizeLine(text), role };
}

/** A term that the author wrote. Its names have `role`, and what is in brackets has `valueRole`. */
function writtenTerm({ term }: Entry, role: Role, valueRole: Role): Piece[] | undefined {
  if (!term) return undefined;
  if (term.includes('\u001b')) return [{ ...piece(term, role), styled: sanitizeLine(term, true) }];
  const [names = '', values = ''] = term.split(/((?<= )[<[].*)/s);
  return [piece(names, role), piece(values, valueRole)];
}

function note(text: string | undefined | false, role: Role = 'note'): Piece[] {
  return text ? [piece(`(${text})`, role)] : [];
}

function deprecation({ deprecated }: Entry, labels: Labels): Piece[] {
  return note(deprecated && labels.deprecated + (deprecated === true ? '' : `: ${deprecated}`), 'warning');
}

/** Quotes a value that would be misread: empty or only punctuation, with space at an end, or with a tab or newline. */
function literal(value: string): string {
  return /^\s|\s$|^[,;:()]*$|[\t\n\r]/.test(value) ? JSON.stringify(value) : value;
}

function valueNotes({ choices, default: given, verbatim }: Flag | Argument, labels: Labels): Piece[] {
  if (verbatim) return [];
  // An empty array or object counts as no default. Outer parentheses are stripped, since the note adds its own.
  const fallback = given === '[]' || given === '{}' ? undefined : given?.replace(/^\(([^()]+)\)$/, '$1');
  return [
    ...(choices?.length ? [piece(`[${choices.map(literal).join(', ')}]`, 'choice')] : []),
    ...note(fallback !== undefined && `${labels.default}: ${literal(fallback)}`, 'default'),
  ];
}

function flagRow(flag: Flag, role: Role, labels: Labels): Row {
  const names = [...flag.names].sort((a, b) => Number(isLong(a)) - Number(isLong(b)));
  const spell = (name: string): string =>
    flag.negatable && name === mainName(flag) ? name.replace(/^--/, '--[no-]') : name;
  const placeholder = placeholderOf(flag, labels);
  const { type, preset, env, required, verbatim, conflicts = [] } = flag;
  const isOff = takesOf(flag) === 0 && flag.default === 'false';
  const rivals = conflicts.map((name) => (name.length > 1 ? `--${name}` : `-${name}`));
  return {
    term: writtenTerm(flag, role, 'placeholder') ?? [
      ...names.flatMap((name, index) => [...(index > 0 ? [piece(', ', 'note')] : []), piece(spell(name), role)]),
      ...(placeholder ? [piece(' '), piece(placeholder.slice(1), 'placeholder')] : []),
    ],
    description: rejoin(flag.description?.trimStart() ?? ''),
    notes: [
      ...note(type !== 'boolean' && type !== 'string' && type && !placeholder.includes(type) && type),
      ...valueNotes(isOff ? { ...flag, default: undefined } : flag, labels),
      ...note(!verbatim && preset !== undefined && `${labels.preset}: ${literal(preset)}`),
      ...note(!verbatim && env && `${labels.env}: ${env}`),
      ...note(flag.accumulates && labels.repeatable),
      ...note(rivals.length > 0 && fill(labels.conflicts, { flags: rivals.join(', ') })),
      ...note(required && labels.required, 'warning'),
      ...deprecation(flag, labels),
    ],
    link: flag.link,
    // The author's own term starts at the margin, unless it opens with a long flag.
    hasShort: flag.term ? !sanitizeLine(flag.term).startsWith('--') : !isLong(names[0] ?? ''),
  };
}

function aliasNote({ aliases = [], term }: Command | Argument, labels: Labels): Piece[] {
  const written = term ? sanitizeLine(term).split(/[\s|,()]/) : [];
  const others = aliases.filter((alias) => !written.includes(alias));
  return note(others.length > 0 && `${labels.aliases}: ${others.join(', ')}`);
}

function argumentRow(argument: Argument, labels: Labels): Row {
  return {
    term: writtenTerm(argument, 'argument', 'argument') ?? [piece(argumentTerm(argument), 'argument')],
    description: rejoin(argument.description?.trimStart() ?? ''),
    notes: [
      ...note(argument.type !== 'string' && argument.type),
      ...valueNotes(argument, labels),
      ...aliasNote(argument, labels),
      ...deprecation(argument, labels),
    ],
    link: argument.link,
  };
}

function commandRow(command: Command, labels: Labels): Row {
  const args = (command.args ?? []).filter(({ hidden }) => !hidden);
  return {
    term: writtenTerm(command, 'command', 'argument') ?? [
      piece(command.name, 'command'),
      ...args.flatMap((arg) => [piece(' '), piece(argumentTerm(arg), 'argument')]),
    ],
    description: rejoin(summaryOf(command).trimStart()),
    notes: [...aliasNote(command, labels), ...note(command.default && labels.default), ...deprecation(command, labels)],
    link: command.link,
    command,
  };
}

export function rowsOf(block: ListBlock, labels: Labels): Row[] {
  if (block.type === 'arguments') return block.arguments.map((argument) => argumentRow(argument, labels));
  if (block.type === 'commands') return block.commands.map((command) => commandRow(command, labels));
  return block.flags.map((flag) => flagRow(flag, block.inherited ? 'inheritedFlag' : 'flag', labels));
}
