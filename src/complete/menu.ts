import { answersTo, flagKey, isLong, negatedName, takesOf } from '../spec/flags.js';
import { acceptedFlags, argumentAt, enterDefault, type OwnedFlag, type Place } from '../spec/tree.js';
import type { Argument, Candidate, Command, Entry, Flag, Order, Predictor } from '../spec/types.js';

// What may be offered where. The engine and the table compiler both decide with these functions.

/** A word that can be offered. */
export interface Item {
  readonly value: string;
  readonly description: string;
  readonly kind: 'command' | 'flag' | 'value';
  readonly noSpace?: boolean;
  /** Not offered where this word matches: an alias gives way to the name, and a hidden word to itself. */
  readonly unless?: string;
}

export interface FlagItem extends Item {
  readonly use: OwnedFlag;
  /** The ids of the flags after which this one is not offered. */
  readonly blockers: readonly string[];
}

export interface Files {
  readonly only?: 'directories';
  readonly extensions?: readonly string[];
}

/** What a flag's value or an operand completes to. */
export interface Slot {
  readonly items: readonly Item[];
  readonly predictor?: Predictor;
  readonly files?: Files;
  /** The files are a guess, offered only where nothing else matches. */
  readonly guessed?: boolean;
  readonly comma?: boolean;
  readonly order?: Order;
}

export const EMPTY_SLOT: Slot = { items: [] };
export const UNKNOWN_SLOT: Slot = { items: [], files: {}, guessed: true };

/** Tabs and line ends frame the table and the reply, and no control character is safe on a prompt. */
export const CONTROL: RegExp = /[\u0000-\u001f\u007f-\u009f]/;

const ESCAPE_SEQUENCE = /\u001b(?:\[[0-?]*[ -/]*[@-~]|\][^\u0007\u001b]*(?:\u0007|\u001b\\))/g;
const FOLDER_WORDS = /(^|[^a-z])(dirs?|director(y|ies)|folders?|cwd)$|^(out|work|base|root|temp|tmp)dir$/;
const NUMBER_WORDS = /(^|[^a-z])(n|num|number|int|integer|float|count|port|ms|seconds|secs|minutes|hours|days)$/;

function oneLine(text = ''): string {
  const [first = ''] = text
    .replace(ESCAPE_SEQUENCE, '')
    .trim()
    .split(/[\r\n]/, 1);
  return first
    .replace(/\[([^\][]+)\]\([a-z]+:[^\s)]+\)/g, '$1')
    .replace(/[\u0000-\u001f\u007f-\u009f]+/g, ' ')
    .trim();
}

function isOffered({ hidden, deprecated, completeHidden }: Entry): boolean {
  return completeHidden === true || !(hidden || deprecated);
}

/** Keeps the first of equal words, and drops those that no shell can insert. */
export function valueItems(candidates: readonly Candidate[]): Item[] {
  const items = new Map<string, Item>();
  for (const candidate of candidates) {
    const { value, description, noSpace } = typeof candidate === 'string' ? { value: candidate } : candidate;
    if (value === '' || CONTROL.test(value) || items.has(value)) continue;
    items.set(value, { value, description: oneLine(description), kind: 'value', noSpace });
  }
  return [...items.values()];
}

function sourceOf({ complete, choices, type }: Flag | Argument, name: string): Slot {
  if (typeof complete === 'function') return { items: [], predictor: complete };
  if (complete === 'none') return EMPTY_SLOT;
  if (complete === 'files') return { items: [], files: {} };
  if (complete === 'directories') return { items: [], files: { only: 'directories' } };
  if (complete && 'extensions' in complete) {
    return { items: [], files: { extensions: complete.extensions.map((text) => text.replace(/^\*?\.?/, '')) } };
  }
  if (complete && 'run' in complete) return EMPTY_SLOT;
  const candidates = complete ?? choices ?? (type === 'boolean' ? ['true', 'false'] : undefined);
  if (candidates) return { items: valueItems(candidates) };
  const words = name.replace(/([a-z])([A-Z])/g, '$1-$2').toLowerCase();
  if (type === 'number' || NUMBER_WORDS.test(words)) return EMPTY_SLOT;
  return FOLDER_WORDS.test(words) ? { ...UNKNOWN_SLOT, files: { only: 'directories' } } : UNKNOWN_SLOT;
}

export function flagSlot(flag: Flag): Slot {
  if (takesOf(flag) === 0) return EMPTY_SLOT;
  return { ...sourceOf(flag, flag.placeholder ?? flagKey(flag)), comma: flag.comma, order: flag.order };
}

export function operandSlot(command: Command, position: number): Slot {
  const argument = argumentAt(command, position);
  if (!argument) return command.moreArgs ? UNKNOWN_SLOT : EMPTY_SLOT;
  if (!isOffered(argument)) return EMPTY_SLOT;
  return { ...sourceOf(argument, argument.name), comma: argument.comma, order: argument.order };
}

export function commandItems(parent: Command): (Item & { readonly command: Command })[] {
  const commands = parent.commands ?? [];
  const words = [
    ...commands.map((command) => ({ command, value: command.name })),
    ...commands.flatMap((command) => (command.aliases ?? []).map((value) => ({ command, value }))),
  ];
  const seen = new Set<string>();
  return words
    .filter(({ value }) => !seen.has(value) && seen.add(value))
    .map(({ command, value }) => ({
      command,
      value,
      kind: 'command',
      description: oneLine(command.terse ?? command.summary ?? command.description),
      unless: !isOffered(command) || command.unoffered ? value : value === command.name ? undefined : command.name,
    }));
}

/** Equal for flags that count as one when used. A parser that reads the line again knows no levels. */
export function flagId({ flag, owner }: OwnedFlag): string {
  return `${owner.syntax.dispatch === 'layered' ? owner.depth : 0} ${flagKey(flag)}`;
}

function flagsWithDefaults(place: Place): OwnedFlag[] {
  const next = enterDefault(place);
  if (!next) return acceptedFlags(place);
  const known = acceptedFlags(place);
  return [...known, ...flagsWithDefaults(next).filter(({ owner }) => owner.depth > place.depth)];
}

function conflict(a: Flag, b: Flag): boolean {
  return a.conflicts?.some((name) => answersTo(b, name)) ?? false;
}

/** Every spelling of the flags at `place`; `withDefaults` adds those of its default command. */
export function flagItems(place: Place, withDefaults: boolean): FlagItem[] {
  const uses = withDefaults ? flagsWithDefaults(place) : acceptedFlags(place);
  const choosy = uses.filter(({ flag }) => flag.conflicts);
  const items = new Map<string, FlagItem>();
  for (const use of uses) {
    const { flag } = use;
    const rivals = (flag.conflicts ? uses : choosy).filter(
      (other) => other.flag !== flag && (conflict(flag, other.flag) || conflict(other.flag, flag)),
    );
    const blockers = [...(flag.repeatable ? [] : [use]), ...rivals].map(flagId);
    const description = oneLine(flag.terse ?? flag.description);
    const negated = negatedName(flag, use.owner.syntax.negationPrefix);
    const names = flag.names.filter((name) => !items.has(name));
    for (const value of negated && !items.has(negated) ? [...names, negated] : names) {
      const main = value === negated ? value : names.find((name) => isLong(name) === isLong(value));
      const unless = !isOffered(flag) ? value : main === value ? undefined : main;
      items.set(value, { value, description, kind: 'flag', unless, use, blockers });
    }
  }
  return [...items.values()];
}
