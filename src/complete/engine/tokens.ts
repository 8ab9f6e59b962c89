import { isNegation, negatedName, takesOf } from '../../spec/flags.js';
import type { OwnedFlag } from '../../spec/tree.js';
import type { Syntax, Takes } from '../../spec/types.js';

export interface Word {
  readonly text: string;
  /** The unfinished word under the cursor; always the last. */
  readonly atCursor?: boolean;
}

export type Token =
  | { readonly kind: 'flag'; readonly use: OwnedFlag; readonly on: boolean; readonly values: readonly string[] }
  /** An undeclared flag, or the flag being typed. */
  | { readonly kind: 'unknown'; readonly word: Word }
  | { readonly kind: 'operand' | 'dashes'; readonly word: Word }
  /** The cursor is in a flag's value. `use` is undefined if the flag is not declared. */
  | { readonly kind: 'value'; readonly use: OwnedFlag | undefined; readonly typed: string };

/** The tokenizer's state. The caller of `tokenize` may change it between tokens. */
export interface TokenizerState {
  flags: readonly OwnedFlag[];
  readonly syntax: Required<Syntax>;
  /** No further word is a flag. */
  literal: boolean;
}

interface Match {
  readonly use: OwnedFlag | undefined;
  readonly takes: Takes;
  readonly on: boolean;
}

const NEGATIVE_NUMBER = /^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;

function camelCase(name: string): string {
  return name.replace(/^--?/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
}

/** What a declared flag takes when it is spelled as `name`. */
export function takesAs({ flag }: OwnedFlag, name: string, syntax: Required<Syntax>): Takes {
  const { negationPrefix } = syntax;
  const isNegated = negationPrefix ? name.startsWith(`--${negationPrefix}`) : name === negatedName(flag, '');
  if (isNegated && !flag.names.includes(name)) return 0;
  const takes = takesOf(flag);
  const eats = takes === 0 && syntax.hyphenatedTakeWord && /[a-z]-[a-z]/.test(name) && !name.startsWith('--no-');
  return eats ? 'optional' : takes;
}

function findDeclared(name: string, { flags, syntax }: TokenizerState): Match | undefined {
  const use = flags.find(({ flag }) => flag.names.includes(name) || negatedName(flag, syntax.negationPrefix) === name);
  return use && { use, takes: takesAs(use, name, syntax), on: use.flag.names.includes(name) && !isNegation(use.flag) };
}

function findFlag(name: string, state: TokenizerState): Match | undefined {
  const { camelCase: loose, dotted, negationPrefix } = state.syntax;
  const declared = findDeclared(name, state);
  if (declared || !name.startsWith('--')) return declared;
  if (negationPrefix && name.startsWith(`--${negationPrefix}`)) {
    return { use: findFlag(`--${name.slice(2 + negationPrefix.length)}`, state)?.use, takes: 0, on: false };
  }
  const same = (other: string): boolean => camelCase(other) === camelCase(name);
  const use = loose ? state.flags.find(({ flag }) => flag.names.some(same)) : undefined;
  if (use) return { use, takes: takesAs(use, name, state.syntax), on: true };
  const parent = dotted && name.includes('.') ? findFlag(name.slice(0, name.indexOf('.')), state) : undefined;
  return parent && { ...parent, takes: 'optional' };
}

function looksLikeFlag({ text, atCursor }: Word, state: TokenizerState): boolean {
  if (!text.startsWith('-') || (text === '-' && !atCursor)) return false;
  return !(state.syntax.negativeNumbers && NEGATIVE_NUMBER.test(text) && !findDeclared(text, state));
}

/** True for an undeclared flag that the parser treats as an operand. In `-abc`, one unknown letter is enough. */
function isOperandFlag({ text, atCursor }: Word, state: TokenizerState): boolean {
  if (state.syntax.unknownFlags !== 'operand' || atCursor) return false;
  const letters = state.syntax.clusters ? /^-([a-z]+)/i.exec(text)?.[1] : undefined;
  const names = letters ? [...letters].map((letter) => `-${letter}`) : [text.replace(/=.*/s, '')];
  return !names.every((name) => findFlag(name, state)?.use);
}

/** Takes a flag's values off the front of `queue`. `attached` is the value in the flag's own word. */
function* readFlag(match: Match, attached: Word | undefined, queue: Word[], state: TokenizerState): Generator<Token> {
  const { use, takes } = match;
  const least = typeof takes === 'number' ? takes : takes === 'many' ? 1 : 0;
  const most = typeof takes === 'number' ? takes : takes === 'optional' ? 1 : Number.POSITIVE_INFINITY;
  const takesFlags = use?.flag.takesFlags ?? state.syntax.valuesTakeFlags;
  const values = attached ? [attached] : [];
  while (values.length < most && (!attached || state.syntax.greedyAfterEquals)) {
    const next = queue[0];
    if (!next) break;
    const isTaken = (takesFlags && values.length < least) || (most > 1 && isOperandFlag(next, state));
    if (looksLikeFlag(next, state) && !isTaken) break;
    values.push(queue.shift() as Word);
  }
  const next = queue[0];
  if (most === 0 && match.on && !attached && state.syntax.booleanWords && next && !next.atCursor) {
    if (next.text === 'true' || next.text === 'false') values.push(queue.shift() as Word);
  }
  const finished = values.filter(({ atCursor }) => !atCursor).map(({ text }) => text);
  const last = values.at(-1);
  if (use && (finished.length > 0 || !last)) {
    const isSwitch = takesOf(use.flag) === 0;
    yield {
      kind: 'flag',
      use,
      on: match.on && !(isSwitch && finished[0] === 'false'),
      values: isSwitch ? [] : finished,
    };
  }
  if (last?.atCursor) yield { kind: 'value', use, typed: last.text };
}

/** The value that follows a short flag in the same word, if the parser sees one there. */
function attachedValue(rest: string, takes: Takes, { attachedValues }: Required<Syntax>): string | undefined {
  if (rest === '') return undefined;
  if (attachedValues === 'always') return takes === 0 ? undefined : rest;
  if (attachedValues === 'required') return takes === 0 || takes === 'optional' || takes === 'any' ? undefined : rest;
  if (rest.startsWith('=')) return rest.slice(1);
  return attachedValues === 'symbols' && /^(\W|\d+(\.\d*)?$)/.test(rest) ? rest : undefined;
}

function* readUnknown(word: Word, hasValue: boolean, queue: Word[], state: TokenizerState): Generator<Token> {
  yield { kind: 'unknown', word };
  if (state.syntax.unknownFlags === 'value' && !hasValue) {
    yield* readFlag({ use: undefined, takes: 'optional', on: true }, undefined, queue, state);
  }
}

function* readCluster(word: Word, queue: Word[], state: TokenizerState): Generator<Token> {
  const letters = [...word.text.slice(1)];
  for (const [index, letter] of letters.entries()) {
    const rest = letters.slice(index + 1).join('');
    const match = findDeclared(`-${letter}`, state);
    const value = attachedValue(rest, match?.takes ?? 0, state.syntax);
    const remainder = { ...word, text: `-${letter}${rest}` };
    if (!match && (state.syntax.unknownFlags !== 'value' || rest === '' || value !== undefined)) {
      return yield* readUnknown(remainder, value !== undefined, queue, state);
    }
    if (!match) continue;
    if (rest === '' && word.atCursor) return yield { kind: 'unknown', word: remainder };
    if (value !== undefined) return yield* readFlag(match, { ...word, text: value }, queue, state);
    yield* readFlag(match, undefined, rest === '' ? queue : [], state);
  }
}

function* readDashed(word: Word, queue: Word[], state: TokenizerState): Generator<Token> {
  const { text, atCursor } = word;
  const begun = atCursor && state.flags.some(({ flag }) => flag.names.some((name) => name.startsWith(text)));
  const isCluster = state.syntax.clusters && !text.startsWith('--') && text.length > 2;
  if (isCluster && !begun && !findDeclared(text, state)) return yield* readCluster(word, queue, state);
  const equals = text.indexOf('=');
  if (atCursor && equals < 0) return yield { kind: 'unknown', word };
  const match = findFlag(equals < 0 ? text : text.slice(0, equals), state);
  const refusesValue = equals >= 0 && match?.takes === 0 && !state.syntax.booleanWords;
  if (!match || refusesValue) return yield* readUnknown(word, equals >= 0, queue, state);
  yield* readFlag(match, equals < 0 ? undefined : { ...word, text: text.slice(equals + 1) }, queue, state);
}

/** Reads words as one command's parser does. */
export function* tokenize(words: readonly Word[], state: TokenizerState): Generator<Token> {
  const queue = [...words];
  for (let word = queue.shift(); word; word = queue.shift()) {
    if (state.literal || !looksLikeFlag(word, state) || (word.text !== '--' && isOperandFlag(word, state))) {
      yield { kind: 'operand', word };
    } else if (word.text === '--' && !word.atCursor) {
      state.literal = true;
      yield { kind: 'dashes', word };
    } else {
      yield* readDashed(word, queue, state);
    }
  }
}
