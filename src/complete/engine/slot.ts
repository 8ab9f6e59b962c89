import { describedChoices } from '../../spec/choices.js';
import { isPairs, type Pairs } from '../../spec/completers.js';
import { flagKey, mainName, takesOf } from '../../spec/flags.js';
import { duplicateFilter } from '../../spec/lists.js';
import { argumentAt } from '../../spec/tree.js';
import type { Argument, Command, Completer, Flag, Order, Predictor, Spec, Value } from '../../spec/types.js';
import { digest } from '../values/digest.js';
import { guessValue } from '../values/guess.js';
import { commandItems, type Item, isOffered, oneLine, valueItems } from './menu.js';

export interface Files {
  readonly only?: 'directories';
  readonly extensions?: readonly string[];
}

/** Where values come from when TAB is pressed. */
export interface ValueSource {
  /** A predictor, or a program and its arguments. */
  readonly from: Predictor | readonly string[];
  /** How long the values may be cached. */
  readonly seconds: number;
  /** The files and folders whose change outdates the cached values. */
  readonly watch: readonly string[];
  /** The name of the flag or argument that the values complete. */
  readonly place: string;
}

/** The name and hint that TAB can show for a value. Neither is empty. */
export interface About {
  readonly name: string;
  /** Shown where there is nothing to list. */
  readonly hint: string;
  /** The hint comes from a predictor, and is shown beside candidates too. */
  readonly isMessage?: boolean;
}

/** What a flag's value or an operand completes to. */
export interface Slot {
  readonly items: readonly Item[];
  readonly source?: ValueSource;
  readonly files?: Files;
  /** The files are a guess, offered only where nothing else matches. */
  readonly guessed?: boolean;
  /** The files are offered only once the word looks like a path. */
  readonly needsPath?: boolean;
  readonly comma?: boolean;
  readonly order?: Order;
  readonly about?: About;
  /** The word belongs to another command's line. */
  readonly isCommand?: boolean;
  /** The flag or argument, if it takes any number of values. Those that are on the line are not offered again. */
  readonly variadic?: Flag | Argument;
  /** The value is `key=value`. The items are then the keys, each with the separator. */
  readonly pairs?: { readonly separator: string; readonly slots: ReadonlyMap<string, Slot> };
}

export const EMPTY_SLOT: Slot = { items: [] };
export const UNKNOWN_SLOT: Slot = { items: [], files: {}, guessed: true };
const FILES_SLOT: Slot = { items: [], files: {} };
const FOLDERS_SLOT: Slot = { items: [], files: { only: 'directories' } };
const TEXT_SLOT: Slot = { ...UNKNOWN_SLOT, needsPath: true };

/** Part of the cache key. It includes the version, so that a saved script never shows an older version's values. */
export function sourceId({ from, place, watch }: ValueSource, { version }: Spec): string {
  return digest([place, from, version, ...watch]);
}

/** Whether a walker leaves the source to the engine. It runs a command, and caches a predictor's values, itself. */
export function isAlwaysAsked(source: ValueSource | undefined): boolean {
  return typeof source?.from === 'function' && source.seconds === 0;
}

function completerSlot(complete: Completer, value: Value, place: string): Slot {
  const computed = (from: ValueSource['from']): Slot => ({
    items: [],
    source: { from, place, watch: value.watch ?? [], seconds: Math.floor(value.cache ?? 0) },
  });
  if (typeof complete === 'function') return computed(complete);
  if (complete === 'none') return EMPTY_SLOT;
  if (complete === 'files') return { items: [], files: {} };
  if (complete === 'directories') return FOLDERS_SLOT;
  if (complete === 'command') return { ...UNKNOWN_SLOT, isCommand: true };
  if (isPairs(complete)) return pairSlot(value, complete, place);
  if ('anyOf' in complete)
    return joinedSlot(
      complete.anyOf.map((own) => completerSlot(own, value, place)),
      place,
    );
  if ('extensions' in complete) {
    // Cameras and Windows programs write `.JPG`.
    const cases = complete.extensions.flatMap((text) => [text, text.toLowerCase(), text.toUpperCase()]);
    return { items: [], files: { extensions: [...new Set(cases.map((text) => text.replace(/^\*?\.?/, '')))] } };
  }
  return 'run' in complete ? computed(complete.run) : { items: valueItems(complete) };
}

/** Every kind of `Files` includes the folders. */
function widestFiles(all: readonly Files[]): Files | undefined {
  const extensions = [...new Set(all.flatMap((files) => files.extensions ?? []))];
  return all.find((files) => !files.only && !files.extensions) ?? (extensions.length > 0 ? { extensions } : all[0]);
}

function joinedSlot(slots: readonly Slot[], place: string): Slot {
  const [source, second] = slots.flatMap((slot) => slot.source ?? []);
  // Nothing has validated a spec that was built in code.
  if (second || slots.some(({ pairs, isCommand }) => pairs || isCommand))
    throw new Error(`The anyOf of ${place} may hold only lists, files, and one predictor or "run".`);
  const isNew = duplicateFilter();
  const items = slots.flatMap((slot) => slot.items).filter(({ value }) => isNew(value));
  return { items, source, files: widestFiles(slots.flatMap((slot) => slot.files ?? [])) };
}

/** The slot that the author declared through `complete`, `choices` or `type`, if any. */
export function declaredSlot(value: Value, place: string): Slot | undefined {
  const { choices, moreValues, type } = value;
  const complete = value.complete ?? describedChoices(value) ?? (type === 'boolean' ? ['true', 'false'] : undefined);
  if (!complete) return type === 'number' ? EMPTY_SLOT : undefined;
  const slot = completerSlot(complete, value, place);
  const takesNoPath = complete === 'none' || (choices && !moreValues) || type === 'boolean' || type === 'number';
  return slot.files || slot.pairs || takesNoPath ? slot : { ...TEXT_SLOT, ...slot, files: {} };
}

/** Each key has the value's other settings, such as its `cache`. */
function pairSlot(value: Value, { keys, separator = '=' }: Pairs, place: string): Slot {
  const slotFor = (key: string, complete: Completer): Slot => {
    const name = oneLine(key) || 'value';
    return { ...completerSlot(complete, value, `${place} ${key}`), about: { name, hint: `<${name}>` } };
  };
  const slots = new Map(Object.entries(keys).map(([key, complete]) => [key, slotFor(key, complete)]));
  const items = valueItems([...slots.keys()].map((key) => ({ value: key + separator, noSpace: true })));
  return { items, pairs: { separator, slots } };
}

function guessedSlot(value: Flag | Argument): Slot {
  const guess = guessValue(value);
  if (typeof guess !== 'string') return { ...TEXT_SLOT, items: valueItems(guess.values), comma: guess.comma };
  // A project's folders often begin as its commands do, so after `vite d`, `dist/` gives way to `dev`.
  if (guess === 'folder') return { ...FOLDERS_SLOT, guessed: true };
  return { unknown: UNKNOWN_SLOT, path: FILES_SLOT, text: TEXT_SLOT }[guess];
}

function slotOf(value: Flag | Argument, called: string, place: string): Slot {
  const name = oneLine(called) || 'value';
  const hint = `<${name}>  ${oneLine(value.hint ?? value.terse ?? value.description)}`.trimEnd();
  const slot = declaredSlot(value, place) ?? guessedSlot(value);
  // Plain files are by far the commonest slot. Without a hint they share one table row, which keeps large tables fast.
  const about = slot === UNKNOWN_SLOT || slot === FILES_SLOT ? undefined : { name, hint };
  const takesMany = 'names' in value ? value.takes === 'many' || value.takes === 'any' : value.variadic;
  const comma = value.comma ?? slot.comma;
  const hasWords = (slot.items.length > 0 || slot.source) && !slot.pairs && !comma;
  return {
    ...slot,
    comma,
    order: value.order,
    about,
    variadic: takesMany && hasWords ? value : undefined,
  };
}

export function flagSlot(flag: Flag): Slot {
  return takesOf(flag) === 0 ? EMPTY_SLOT : slotOf(flag, flag.placeholder ?? flagKey(flag), mainName(flag));
}

function argumentSlot(argument: Argument): Slot {
  return isOffered(argument) ? slotOf(argument, argument.name, argument.name) : EMPTY_SLOT;
}

function restOf({ rest }: Command): Argument | undefined {
  return rest && { name: 'value', ...rest };
}

/** Whether an operand before `position` has begun another command's line. */
function followsCommand({ args = [] }: Command, position: number): boolean {
  return args.slice(0, position).some(({ complete }) => complete === 'command');
}

export function operandSlot(command: Command, position: number): Slot {
  const declared = argumentAt(command, position) ?? restOf(command);
  const isSilent = declared?.complete === undefined && declared?.choices === undefined;
  if (!declared && !command.moreArgs) return EMPTY_SLOT;
  // In `exec <program> [args...]`, the arguments go on with the program's line.
  if (isSilent && followsCommand(command, position))
    return argumentSlot({ name: 'value', ...declared, complete: 'command' });
  return declared ? argumentSlot(declared) : UNKNOWN_SLOT;
}

/** The slot after `--`, where the parser passes those words on as a list apart from the operands. */
export function passedOnSlot(command: Command): Slot {
  const argument = restOf(command) ?? command.args?.find(({ complete }) => complete === 'command');
  return argument ? argumentSlot(argument) : UNKNOWN_SLOT;
}

function offersCommand(commandsOf: Command | undefined): boolean {
  return commandsOf !== undefined && commandItems(commandsOf).some(({ unless }) => !unless);
}

/** Where files stand beside commands, the commands come first. A shell that sorts would scatter them among the files. */
export function besideCommands(slot: Slot, commandsOf: Command | undefined): Slot {
  return slot.files && !slot.guessed && offersCommand(commandsOf) ? { ...slot, order: slot.order ?? 'keep' } : slot;
}

/** Whether the command declares an operand at `position`, or a subcommand of `commandsOf` is on offer. */
export function expectsWord(command: Command, position: number, commandsOf?: Command): boolean {
  return Boolean(argumentAt(command, position) || command.rest) || offersCommand(commandsOf);
}

// Where a value is `key=value`, or a comma list of such pairs, the typed text decides which slot applies.

/** A slot, and the end of the word that its candidates must match. */
export interface Position {
  readonly slot: Slot;
  readonly typed: string;
}

/** The keys that are not used yet, until a separator is typed; then that key's own slot. */
export function positionInPair(slot: Slot, typed: string, earlierPairs: readonly string[]): Position {
  if (!slot.pairs) return { slot, typed };
  const { separator, slots } = slot.pairs;
  const end = typed.indexOf(separator);
  if (end >= 0) {
    const own = slots.get(typed.slice(0, end)) ?? { items: [] };
    return positionInPair(own, typed.slice(end + separator.length), []);
  }
  const isUnused = (start: string): boolean => !earlierPairs.some((pair) => pair.startsWith(start));
  return { slot: { ...slot, items: slot.items.filter(({ value }) => isUnused(value)) }, typed };
}
