import { isLong, mainName, takesOf } from '../spec/flags.js';
import type { Argument, Command, Entry, Flag } from '../spec/types.js';
import { sanitizeLine } from '../terminal/text.js';
import type { Role } from '../theme/roles.js';
import type { Labels } from './labels.js';
import type { Piece } from './pieces.js';
import { argumentTerm } from './sections.js';
import type { Block } from './types.js';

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

function note(text: string | undefined | false, role: Role = 'note'): Piece[] {
  return text ? [piece(`(${text})`, role)] : [];
}

function deprecation({ deprecated }: Entry, labels: Labels): Piece[] {
  return note(deprecated && labels.deprecated + (deprecated === true ? '' : `: ${deprecated}`), 'warning');
}

/** An empty or blank value would vanish, and a line end would pass for a space. */
function literal(value: string): string {
  return /^\s|\s$|^$|[\t\n\r]/.test(value) ? JSON.stringify(value) : value;
}

function valueNotes({ choices, default: fallback }: Flag | Argument, labels: Labels): Piece[] {
  return [
    ...(choices?.length ? [piece(`[${choices.map(literal).join(', ')}]`, 'choice')] : []),
    ...note(fallback !== undefined && `${labels.default}: ${literal(fallback)}`, 'default'),
  ];
}

function placeholderOf(flag: Flag): string {
  const takes = takesOf(flag);
  const name = (flag.placeholder ?? flag.type ?? 'value').replace(/^[<[](.*)[>\]]$/, '$1') + (flag.comma ? ',…' : '');
  if (typeof takes === 'number') return ` <${name}>`.repeat(takes);
  const more = takes === 'optional' || flag.comma ? '' : '…';
  return takes === 'many' ? ` <${name}${more}>` : ` [${name}${more}]`;
}

function flagRow(flag: Flag, role: Role, labels: Labels): Row {
  const names = [...flag.names].sort((a, b) => Number(isLong(a)) - Number(isLong(b)));
  const spell = (name: string): string =>
    flag.negatable && name === mainName(flag) ? name.replace(/^--/, '--[no-]') : name;
  const placeholder = placeholderOf(flag);
  const { type, preset, env, required, conflicts = [] } = flag;
  const rivals = conflicts.map((name) => (name.length > 1 ? `--${name}` : `-${name}`));
  return {
    term: [
      ...names.flatMap((name, index) => [...(index > 0 ? [piece(', ', 'note')] : []), piece(spell(name), role)]),
      ...(placeholder ? [piece(' '), piece(placeholder.slice(1), 'placeholder')] : []),
    ],
    description: flag.description?.trimStart() ?? '',
    notes: [
      ...note(type !== 'boolean' && type !== 'string' && type && !placeholder.includes(type) && type),
      ...valueNotes(flag, labels),
      ...note(preset !== undefined && `preset: ${literal(preset)}`),
      ...note(env && `env: ${env}`),
      ...note(rivals.length > 0 && `conflicts with ${rivals.join(', ')}`),
      ...note(required && labels.required, 'warning'),
      ...deprecation(flag, labels),
    ],
    link: flag.link,
    hasShort: !isLong(names[0] ?? ''),
  };
}

function aliasNote({ aliases = [] }: Command | Argument, labels: Labels): Piece[] {
  return note(aliases.length > 0 && `${labels.aliases}: ${aliases.join(', ')}`);
}

function argumentRow(argument: Argument, labels: Labels): Row {
  return {
    term: [piece(argumentTerm(argument), 'argument')],
    description: argument.description?.trimStart() ?? '',
    notes: [
      ...note(argument.type),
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
    term: [
      piece(command.name, 'command'),
      ...args.flatMap((arg) => [piece(' '), piece(argumentTerm(arg), 'argument')]),
    ],
    description: (command.summary || command.description || '').trimStart(),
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
