import {
  acceptedFlags,
  enter,
  enterDefault,
  executableFor,
  findCommand,
  inheritedFlags,
  type OwnedFlag,
  ownFlags,
  type Place,
} from '../../spec/tree.js';
import type { Command } from '../../spec/types.js';
import { type Token, type TokenizerState, tokenize, type Word } from './tokens.js';

export type FlagUse = Extract<Token, { kind: 'flag' }>;

/** What the word under the cursor is. */
export type Cursor =
  /** `atStart` means that no operand precedes the cursor, so the default command's flags are valid too. */
  | { readonly kind: 'flag'; readonly place: Place; readonly atStart: boolean }
  | { readonly kind: 'value'; readonly use: OwnedFlag | undefined; readonly typed: string }
  | { readonly kind: 'operand' }
  /** After `--`, where the parser keeps those words apart from the operands. */
  | { readonly kind: 'passed on' };

/** A line as the host's parser would read it. */
export interface ParsedLine {
  /** The command that would run. */
  place: Place;
  readonly flags: FlagUse[];
  readonly operands: string[];
  /** The finished words after such a `--`. */
  readonly passedOn: string[];
  cursor: Cursor;
  /** The command whose subcommand names are valid at the cursor. */
  commandsOf?: Command;
  /** If the word under the cursor goes to a command's own executable: that program's line before it. */
  executableLine?: string[];
}

function stateOf({ syntax }: Place, flags: readonly OwnedFlag[]): TokenizerState {
  return { flags, syntax, literal: false };
}

function nameless({ text }: Word): Cursor {
  return { kind: 'value', use: undefined, typed: text };
}

/** Consumes one command's flags from `words`. Returns the words for its subcommand, if any, and moves `line` there. */
function readLayer(words: readonly Word[], line: ParsedLine): Word[] | undefined {
  const { place } = line;
  const state = stateOf(place, ownFlags(place));
  const handedOn: Word[] = [];
  let child: Place | undefined;
  let executable: string | undefined;
  let isRest = false;
  const descend = (next: Place | undefined): void => {
    child = next;
    if (next) state.flags = next.command.standalone ? [] : state.flags.filter(({ flag }) => flag.inherited);
  };
  for (const token of tokenize(words, state)) {
    if (token.kind === 'flag') {
      line.flags.push(token);
      continue;
    }
    if (token.kind === 'value') {
      line.cursor = token;
      continue;
    }
    const { word, kind } = token;
    const atStart = line.operands.length === 0 && !isRest;
    if (!child && kind === 'unknown' && word.atCursor && line.cursor.kind !== 'flag') {
      line.cursor = { kind: 'flag', place, atStart };
    }
    if (!child && atStart && kind !== 'dashes') {
      const named = kind === 'operand' && !word.atCursor ? findCommand(place.command, word.text) : undefined;
      if (kind === 'operand' && word.atCursor) line.commandsOf ??= place.command;
      descend(named ? enter(named, place) : enterDefault(place));
      executable = named && executableFor(named);
      if (named) continue;
    }
    if (child || kind === 'dashes') handedOn.push(word);
    if (child) continue;
    if (kind === 'dashes') isRest = place.syntax.afterDashes === 'rest';
    else if (place.syntax.stopAtOperand) state.literal = true;
    if (kind !== 'operand') continue;
    if (word.atCursor) line.cursor = { kind: isRest ? 'passed on' : 'operand' };
    else (isRest ? line.passedOn : line.operands).push(word.text);
  }
  if (executable && handedOn.at(-1)?.atCursor)
    line.executableLine = [executable, ...handedOn.slice(0, -1).map(({ text }) => text)];
  line.place = child ?? place;
  return child && handedOn;
}

/** Parses the whole line as one command with these flags would. Subcommand names come out as the first operands. */
function readWhole(words: readonly Word[], place: Place, flags: readonly OwnedFlag[]): ParsedLine {
  const line: ParsedLine = { place, flags: [], operands: [], passedOn: [], cursor: { kind: 'operand' } };
  const state = stateOf(place, flags);
  for (const token of tokenize(words, state)) {
    if (token.kind === 'flag') line.flags.push(token);
    else if (token.kind === 'value') line.cursor = token;
    else if (token.kind === 'unknown' && token.word.atCursor) line.cursor = { kind: 'flag', place, atStart: false };
    else if (token.kind === 'operand') {
      state.literal ||= place.syntax.stopAtOperand;
      const isRest = state.literal && place.syntax.afterDashes === 'rest';
      if (token.word.atCursor) line.cursor = { kind: isRest ? 'passed on' : 'operand' };
      else (isRest ? line.passedOn : line.operands).push(token.word.text);
    }
  }
  return line;
}

function findByLookahead(words: readonly Word[], place: Place, named: number): Command | undefined {
  const typed = new Set(words.map(({ text }) => text));
  return place.command.commands?.findLast((command) => {
    const names = [command.name, ...(command.aliases ?? [])];
    if (!names.some((name) => typed.has(name))) return false;
    const child = enter(command, place);
    return names.includes(readWhole(words, child, acceptedFlags(child)).operands[named] as string);
  });
}

/** Parses for `reread` and `lookahead` dispatch. `named` counts the subcommand names on the way to `place`. */
function reread(words: readonly Word[], place: Place, named: number): ParsedLine {
  const shared = [...ownFlags(place).filter(({ flag }) => flag.inherited), ...inheritedFlags(place)];
  const { operands, cursor } = readWhole(words, place, shared);
  const word = operands[named];
  const command =
    place.syntax.dispatch === 'lookahead'
      ? findByLookahead(words, place, named)
      : word !== undefined && findCommand(place.command, word);
  if (command) return reread(words, enter(command, place), named + 1);
  const fallback = enterDefault(place);
  const line = fallback ? reread(words, fallback, named) : readWhole(words, place, acceptedFlags(place));
  // A parser that stops at the first operand has stopped at the command's name.
  if (!fallback && place.syntax.stopAtOperand) line.passedOn.splice(0, named);
  // On the second parse, a flag may consume a command's name; the parser then drops the next operand instead.
  const isDropped = !fallback && line.operands.splice(0, named).length < named && line.cursor.kind === 'operand';
  if (isDropped) line.cursor = nameless(words.at(-1) as Word);
  if (operands.length === named && cursor.kind === 'operand') line.commandsOf = place.command;
  return line;
}

/** In `--name=text`, the text is a value even if no command declares the flag, which may be meant for another program. */
function withUndeclaredValue(line: ParsedLine, word: string): ParsedLine {
  const [, name, typed = ''] = /^(--[^=]+)=(.*)/s.exec(word) ?? [];
  if (line.cursor.kind !== 'flag' || name === undefined) return line;
  const isDeclared = acceptedFlags(line.place).some(({ flag }) => flag.names.includes(name));
  return isDeclared ? line : { ...line, cursor: { kind: 'value', use: undefined, typed } };
}

/** Reads the words after the program's name. The last is the one under the cursor, and may be empty. */
export function readLine(root: Command, texts: readonly string[]): ParsedLine {
  const place = enter(root);
  const words = texts.map((text, index): Word => ({ text, atCursor: index === texts.length - 1 }));
  const last = texts.at(-1) ?? '';
  if (place.syntax.dispatch !== 'layered') return withUndeclaredValue(reread(words, place, 0), last);
  const line: ParsedLine = { place, flags: [], operands: [], passedOn: [], cursor: { kind: 'operand' } };
  for (let rest: Word[] | undefined = words; rest; ) rest = readLayer(rest, line);
  return withUndeclaredValue(line, last);
}
