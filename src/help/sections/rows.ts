import { describedChoices } from '../../spec/choices.js';
import { isLong, mainName, takesOf, withDashes } from '../../spec/flags.js';
import { fill } from '../../spec/labels.js';
import { rejoin, summaryOf } from '../../spec/prose.js';
import { argumentTerm } from '../../spec/tree.js';
import type { Argument, Command, Entry, Flag } from '../../spec/types.js';
import { sanitizeLine } from '../../terminal/text.js';
import type { Role } from '../../theme/roles.js';
import type { Block } from '../types.js';
import type { Piece } from './pieces.js';
import { placeholderOf } from './placeholder.js';
import { saysChoices, saysDefault, saysTag, saysVariable } from './said.js';
import type { Labels } from './usage.js';

/** A flag, command or argument, as every output format shows it. */
export interface Row {
  readonly term: readonly Piece[];
  readonly description: string;
  readonly notes: readonly Piece[];
  /** A row for each choice, if any of them has a meaning. */
  readonly choices?: readonly Row[];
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

function descriptionOf({ description = '' }: Entry): string {
  return rejoin(description.trimStart());
}

function tag(applies: boolean | undefined, word: string, description: string, role?: Role): Piece[] {
  return note(applies && !saysTag(description, word) && word, role);
}

/** What is left to say of a deprecation after the description. */
export function deprecationText({ deprecated }: Entry, description: string, labels: Labels): string {
  if (!deprecated) return '';
  const reason = deprecated === true || description.includes(deprecated) ? '' : deprecated;
  const isTagged = saysTag(description, labels.deprecated) || saysTag(reason, labels.deprecated);
  return isTagged ? reason : labels.deprecated + (reason && `: ${reason}`);
}

function deprecation(entry: Entry, description: string, labels: Labels): Piece[] {
  return note(deprecationText(entry, description, labels), 'warning');
}

/** Quotes a value that would be misread: empty or only punctuation, with space at an end, or with a tab or newline. */
function literal(value: string): string {
  return /^\s|\s$|^[,;:()]*$|[\t\n\r]/.test(value) ? JSON.stringify(value) : value;
}

function valueNotes(entry: Flag | Argument, labels: Labels): Piece[] {
  const { choices = [], default: given, verbatim, description = '' } = entry;
  if (verbatim) return [];
  // An empty array or object counts as no default. Outer parentheses are stripped, since the note adds its own.
  const fallback = given === '[]' || given === '{}' ? undefined : given?.replace(/^\(([^()]+)\)$/, '$1');
  const listsChoices = choices.length > 0 && !choiceRows(entry) && !saysChoices(description, choices);
  const showsDefault = fallback !== undefined && !saysDefault(description, fallback);
  return [
    ...(listsChoices ? [piece(`[${choices.map(literal).join(', ')}]`, 'choice')] : []),
    ...note(showsDefault && `${labels.default}: ${literal(fallback)}`, 'default'),
  ];
}

function choiceRows(entry: Flag | Argument): Row[] | undefined {
  const choices = entry.verbatim ? undefined : describedChoices(entry);
  if (!choices?.some(({ description }) => description)) return undefined;
  return choices.map(({ value, description = '' }) => ({
    term: [piece(literal(value), 'choice')],
    description: sanitizeLine(description, true).trim(),
    notes: [],
  }));
}

function flagRow(flag: Flag, role: Role, labels: Labels): Row {
  const names = [...flag.names].sort((a, b) => Number(isLong(a)) - Number(isLong(b)));
  const spell = (name: string): string =>
    flag.negatable && name === mainName(flag) ? name.replace(/^--/, '--[no-]') : name;
  const placeholder = placeholderOf(flag, labels);
  const { type, preset, env, required, verbatim } = flag;
  const isOff = takesOf(flag) === 0 && flag.default === 'false';
  const description = descriptionOf(flag);
  const relation = (label: string, others: readonly string[] = []): Piece[] =>
    note(others.length > 0 && fill(label, { flags: others.map(withDashes).join(', ') }));
  const showsType = type === 'boolean' || type === 'string' || (placeholder && !flag.placeholder);
  return {
    term: writtenTerm(flag, role, 'placeholder') ?? [
      ...names.flatMap((name, index) => [...(index > 0 ? [piece(', ', 'note')] : []), piece(spell(name), role)]),
      ...(placeholder ? [piece(' '), piece(placeholder.slice(1), 'placeholder')] : []),
    ],
    description,
    choices: choiceRows(flag),
    notes: [
      ...note(!showsType && type && !placeholder.includes(type) && type),
      ...valueNotes(isOff ? { ...flag, default: undefined } : flag, labels),
      ...note(!verbatim && preset !== undefined && `${labels.preset}: ${literal(preset)}`),
      ...note(!verbatim && env && !saysVariable(description, env) && `${labels.env}: ${env}`),
      ...tag(flag.accumulates, labels.repeatable, description),
      ...relation(labels.needs, flag.needs),
      ...relation(labels.conflicts, flag.conflicts),
      ...tag(required, labels.required, description, 'warning'),
      ...deprecation(flag, description, labels),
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
    description: descriptionOf(argument),
    choices: choiceRows(argument),
    notes: [
      ...note(argument.type !== 'string' && argument.type),
      ...valueNotes(argument, labels),
      ...aliasNote(argument, labels),
      ...deprecation(argument, descriptionOf(argument), labels),
    ],
    link: argument.link,
  };
}

/** `summary` is as much of the command's description as there is room for. */
export function commandRow(command: Command, labels: Labels, summary: string = summaryOf(command)): Row {
  const args = (command.args ?? []).filter(({ hidden }) => !hidden);
  return {
    term: writtenTerm(command, 'command', 'argument') ?? [
      piece(command.name, 'command'),
      ...args.flatMap((arg) => [piece(' '), piece(argumentTerm(arg), 'argument')]),
    ],
    description: rejoin(summary.trimStart()),
    notes: [
      ...aliasNote(command, labels),
      ...tag(command.default, labels.default, summary),
      ...deprecation(command, summary, labels),
    ],
    link: command.link,
    command,
  };
}

export function rowsOf(block: ListBlock, labels: Labels): Row[] {
  if (block.type === 'arguments') return block.arguments.map((argument) => argumentRow(argument, labels));
  if (block.type === 'commands') return block.commands.map((command) => commandRow(command, labels));
  return block.flags.map((flag) => flagRow(flag, block.inherited ? 'inheritedFlag' : 'flag', labels));
}
