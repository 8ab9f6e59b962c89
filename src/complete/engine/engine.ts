import { resolve } from 'node:path';
import { takesOf } from '../../spec/flags.js';
import { formCandidates, hasHelpSwitch } from '../../spec/help-forms.js';
import { duplicateFilter } from '../../spec/lists.js';
import { looksAsync, whenReady } from '../../spec/thenable.js';
import { acceptedFlags } from '../../spec/tree.js';
import type { Shell, Spec } from '../../spec/types.js';
import { fetchValues, mayBeCached, type ValueCache } from '../values/dynamic-values.js';
import type { Prediction } from '../values/predict.js';
import { contextOf } from './context.js';
import { headedCommands } from './headings.js';
import { type ParsedLine, readLine } from './line.js';
import { commandItems, type FlagItem, flagId, flagItems, type Item, requiredFlagItems, valueItems } from './menu.js';
import {
  type About,
  besideCommands,
  EMPTY_SLOT,
  expectsWord,
  type Files,
  flagSlot,
  isAlwaysAsked,
  operandSlot,
  passedOnSlot,
  positionInPair,
  type Slot,
  sourceId,
  UNKNOWN_SLOT,
} from './slot.js';

/** The engine's answer to one TAB. */
export interface Answer {
  /** The start of the word, which every candidate follows: `--flag=`, and the earlier items of a comma list. */
  readonly lead: string;
  /** The rest of the word. */
  readonly typed: string;
  /** Not yet narrowed to `typed`, because zsh and fish match more loosely than by prefix. */
  readonly items: readonly Item[];
  readonly files?: Files;
  readonly guessed: boolean;
  readonly comma: boolean;
  readonly keepOrder: boolean;
  readonly about?: About;
  /** If set, the word belongs to another command's line, and these are its earlier words. */
  readonly commandLine?: readonly string[];
  /** Why a predictor or a command gave nothing. */
  readonly error?: unknown;
  /** Whether the shell may cache the values. */
  readonly isCacheable: boolean;
}

export interface AnswerOptions {
  /** The folder of the request, where `run` commands start. */
  readonly cwd?: string;
  /** If omitted, nothing is cached. */
  readonly cache?: ValueCache;
  /** Omit subcommand and flag names: a walker is filling its own cache, and has the names in its table. */
  readonly valuesOnly?: boolean;
}

/** An answer, or, where a predictor or a command has to run first, the function that runs it. */
export type PreparedAnswer =
  Answer | { readonly fetch: () => Answer | PromiseLike<Answer>; readonly expectsPromise: boolean };

const DEFAULT_TIMEOUT = 2000;
const PATH_LIKE = process.platform === 'win32' ? /^[.~]|[/\\]/ : /^[.~]|\//;

/** Loaded when needed, because a walker lists files itself. */
const listFiles: typeof import('./files.js').listFiles = (...args) =>
  require('#lazy/complete/engine/files').listFiles(...args);

function unblocked(items: readonly FlagItem[], { flags }: ParsedLine): FlagItem[] {
  const used = new Set(flags.map(({ use }) => flagId(use)));
  return items.filter(({ blockers }) => !blockers.some((id) => used.has(id)));
}

function withoutWeak<T extends Item>(
  items: readonly T[],
  typed: string,
  isWeak: (item: T) => boolean | undefined,
  hasFile?: () => boolean | undefined,
): T[] {
  const strong = items.filter((item) => !typed || !isWeak(item));
  const matches = ({ value }: Item): boolean => value.startsWith(typed);
  return strong.some(matches) || !items.some(matches) || hasFile?.() ? strong : items.filter(matches);
}

/** A used flag whose repeats the parser collects is offered only where no other flag matches. */
function flagsOnOffer(items: readonly FlagItem[], line: ParsedLine, typed: string): Item[] {
  const used = new Set<string | undefined>(line.flags.map(({ use }) => flagId(use)));
  const allowed = unblocked(items, line).filter(({ unless }) => !unless?.startsWith(typed));
  return withoutWeak(allowed, typed, ({ weakBlocker }) => used.has(weakBlocker));
}

/** The values that a variadic flag or argument has on the line already. */
function givenTo({ variadic }: Slot, { flags, operands, place }: ParsedLine): string[] {
  if (!variadic) return [];
  if ('names' in variadic) return flags.flatMap(({ use, values }) => (use.flag === variadic ? values : []));
  return operands.slice(place.command.args?.indexOf(variadic));
}

/** Whether the word is short flags, as `-ab` is, of which only the last may take a value, and begins no flag's name. */
function isCluster(word: string, items: readonly FlagItem[]): boolean {
  if (!/^-[A-Za-z]{2,}$/.test(word) || items.some(({ value }) => value.startsWith(word))) return false;
  return [...word.slice(1)].every((letter, index) => {
    const use = items.find(({ value }) => value === `-${letter}`)?.use;
    return use?.owner.syntax.clusters && (index === word.length - 2 || takesOf(use.flag) === 0);
  });
}

function namesAt(spec: Spec, line: ParsedLine, typed: string): Item[] {
  const { cursor, commandsOf } = line;
  if (cursor.kind === 'flag') {
    const items = flagItems(cursor.place, cursor.atStart);
    // A cluster is finished as it stands. With other flags beside it, fish would rewrite it to one that it resembles.
    return isCluster(typed, items)
      ? [{ value: typed, description: '', kind: 'flag' }]
      : flagsOnOffer(items, line, typed);
  }
  return commandsOf
    ? headedCommands(commandItems(commandsOf), spec).filter(({ unless }) => !unless?.startsWith(typed))
    : [];
}

/** The earlier words of the other command's line. A flag's value can only be that command's name. */
function commandLineOf({ cursor, place: { command }, operands, passedOn }: ParsedLine): string[] {
  if (cursor.kind === 'value') return [];
  return [...operands.filter((_, position) => operandSlot(command, position).isCommand), ...passedOn];
}

/** The missing required flags. Offered only on an empty word, where a flag is valid and nothing else is expected. */
function missingFlags(spec: Spec, words: readonly string[], line: ParsedLine): Item[] {
  const { cursor, place, operands, commandsOf } = line;
  if (words.at(-1) || cursor.kind !== 'operand' || expectsWord(place.command, operands.length, commandsOf)) return [];
  const missing = unblocked(requiredFlagItems(place), line);
  return missing.length > 0 && readLine(spec, [...words.slice(0, -1), '-']).cursor.kind === 'flag' ? missing : [];
}

function slotAt({ cursor, place, operands, commandsOf }: ParsedLine): Slot {
  if (cursor.kind === 'operand') return besideCommands(operandSlot(place.command, operands.length), commandsOf);
  if (cursor.kind === 'passed on') return passedOnSlot(place.command);
  if (cursor.kind === 'flag') return EMPTY_SLOT;
  return cursor.use ? flagSlot(cursor.use.flag) : UNKNOWN_SLOT;
}

/** The text after `--help=`, if the program answers there. To its parser, that flag is a switch and has no slot. */
function typedHelpForm({ helpForms }: Spec, { cursor, place }: ParsedLine, word: string): string | undefined {
  const isFlag = cursor.kind === 'flag' || (cursor.kind === 'value' && cursor.typed !== word);
  if (!helpForms || !isFlag || !word.startsWith('--help=')) return undefined;
  return hasHelpSwitch(acceptedFlags(place).map(({ flag }) => flag)) ? word.slice('--help='.length) : undefined;
}

/** Computes the completions for `words`, which follow the program's name. The last word is under the cursor. */
export function prepareAnswer(
  spec: Spec,
  words: readonly string[],
  shell: Shell | undefined,
  { cwd = '.', cache, valuesOnly }: AnswerOptions = {},
): PreparedAnswer {
  const line = readLine(spec, words.length > 0 ? words : ['']);
  const word = words.at(-1) ?? '';
  const form = typedHelpForm(spec, line, word);
  const whole: Slot = form === undefined ? slotAt(line) : { items: valueItems(formCandidates(spec)) };
  const value = form ?? (line.cursor.kind === 'value' ? line.cursor.typed : word);
  const chosen = whole.comma ? value.split(',') : [value];
  const { slot, typed } = positionInPair(whole, chosen.pop() as string, chosen);
  const lead = word.slice(0, word.length - typed.length);
  const names = lead || valuesOnly ? [] : namesAt(spec, line, typed);

  const given = new Set([...chosen, ...givenTo(whole, line)]);
  const files = slot.needsPath && !PATH_LIKE.test(typed) ? undefined : slot.files;
  const offered = (fetched: readonly Item[]): Item[] => {
    const isNew = duplicateFilter();
    const fresh = [...slot.items, ...fetched].filter(({ value }) => !given.has(value) && isNew(value));
    const all = [
      ...names,
      ...missingFlags(spec, words, line),
      ...(whole.comma ? fresh.map((item) => ({ ...item, noSpace: true })) : fresh),
    ];
    // A walker decides before it has a source's values, so beside those nothing gives way.
    if (slot.source && !isAlwaysAsked(slot.source)) return all;
    return withoutWeak(
      all,
      typed,
      ({ givesWay }) => givesWay,
      () => files && listFiles(typed, files, cwd).length > 0,
    );
  };

  const answer = ({ items, hint, error }: Prediction): Answer => ({
    lead,
    typed,
    items: offered(items),
    files,
    guessed: slot.guessed ?? false,
    comma: whole.comma ?? false,
    keepOrder: line.cursor.kind !== 'flag' && (whole.order ?? spec.completion?.order) === 'keep',
    about: slot.about && hint ? { ...slot.about, hint, isMessage: true } : slot.about,
    commandLine: line.executableLine ?? (slot.isCommand ? commandLineOf(line) : undefined),
    error,
    isCacheable: mayBeCached({ items, hint, error }),
  });

  const { source } = slot;
  if (!source) return answer({ items: [] });
  const context = { ...contextOf(line), current: typed, shell, cwd: resolve(cwd) };
  // What was typed may hold a secret, and does not reach a `run`.
  const earlier = typeof source.from === 'function' ? words.slice(0, -1) : [];
  const entry = source.seconds > 0 ? cache?.([cwd, sourceId(source, spec), earlier]) : undefined;
  const cached = entry?.read(source.seconds);
  if (cached) return answer(cached);
  const timeout = spec.completion?.timeout ?? DEFAULT_TIMEOUT;
  return {
    fetch: () => whenReady(fetchValues(source, context, { timeout, entry }), answer),
    expectsPromise: looksAsync(source.from),
  };
}

/** Places the cursor on a line that has none: in the last word if that is an unfinished flag, else in a new word. */
export function withCursor(spec: Spec, words: readonly string[]): readonly string[] {
  const last = words.at(-1) ?? '';
  if (!last.startsWith('-')) return [...words, ''];
  const { cursor } = readLine(spec, words);
  const items = cursor.kind === 'flag' ? flagItems(cursor.place, cursor.atStart) : undefined;
  const isOpen = items
    ? !items.some(({ value }) => value === last) && !isCluster(last, items)
    : cursor.kind === 'value' && cursor.typed !== last && last.includes('=');
  return isOpen ? words : [...words, ''];
}

/** Keeps the items that begin with what is typed. Guessed files are dropped if any item matches. */
export function narrow(answer: Answer): Answer {
  const items = answer.items.filter(({ value }) => value.startsWith(answer.typed));
  return { ...answer, items, files: answer.guessed && items.length > 0 ? undefined : answer.files };
}
