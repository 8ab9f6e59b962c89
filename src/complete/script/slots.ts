import { isPairs } from '../../spec/completers.js';
import { checkRun } from '../../spec/run.js';
import type { Command, Completer, Spec } from '../../spec/types.js';
import type { Item } from '../engine/menu.js';
import { isAlwaysAsked, type Slot, sourceId, type ValueSource } from '../engine/slot.js';
import { itemLine, optionLine } from '../reply-format.js';
import { anchoredPath } from '../values/watched-path.js';
import { ASK, GIVES_WAY, type Rows } from './rows.js';
import type { Feature } from './templates.js';

// Compiles the rows that say what one value completes to, and finds the features that no row shows.
//
// A slot row is `<list of values> <options line>`, with the options of a reply (docs/formats.md) and four more:
//   p  files, once the word looks like a path
//   u  no value that the walker has already seen in this slot
//   h  the hint ends in the flag's description
//   e  beside x, which collects operands as another command's line: that line begins with the slot's name
// After a tab may come a source: `<seconds to cache> <id for the cache's key> <row of watched paths>`, and then
// `predictor`, or `run` and a row for each word of the command. A predictor that is not cached has the slot 0.

export interface TableSlot extends Slot {
  /** The walker ends the hint with the description in the flag's own line. */
  readonly borrowsHint?: boolean;
}

/** Takes a flag's description out of its hint. Most flags' slots differ in nothing else, and so come to share a row. */
export function describedBy({ description }: Item, slot: Slot): TableSlot {
  const { about, source } = slot;
  if (!about || source || about.hint !== `<${about.name}>  ${description}`) return slot;
  return { ...slot, about: { ...about, hint: `<${about.name}>` }, borrowsHint: true };
}

function isListed({ items, source, files, pairs }: Slot): boolean {
  return items.length > 0 && !source && !files && !pairs;
}

/**
 * `key=value` as whole words: a key gives way to its values, which stay hidden until the separator is typed.
 * Undefined unless every key has listed values; the engine then looks the typed key up.
 */
function wholePairs({ items: keys, pairs, comma }: Slot): Item[] | undefined {
  if (!pairs || comma) return undefined;
  const { separator, slots } = pairs;
  const isPlain = (key: string): boolean => key !== '' && (key + separator).indexOf(separator) === key.length;
  if (keys.length < slots.size || ![...slots].every(([key, own]) => isPlain(key) && isListed(own))) return undefined;
  const values = [...slots].flatMap(([key, { items }]) =>
    items.map((item) => ({ ...item, value: key + separator + item.value, unless: (key + separator).slice(0, -1) })),
  );
  return [...keys.map((key) => ({ ...key, givesWay: true })), ...values];
}

/**
 * Each word of a `run` command gets its own row, so that no walker has to unescape it.
 * The watched paths share a row, with one on each line.
 */
function sourceField(source: ValueSource, spec: Spec, rows: Rows): string {
  const { from, seconds } = source;
  const how = typeof from === 'function' ? ['predictor'] : ['run', ...checkRun(from).map((word) => rows.add(word))];
  const watched = rows.add(source.watch.map(anchoredPath).join('\n'));
  return [seconds, sourceId(source, spec), watched, ...how].join(' ');
}

export function compileSlot(slot: TableSlot, spec: Spec, rows: Rows, hasGroups: boolean): number {
  const { source, variadic } = slot;
  const items = slot.pairs ? wholePairs(slot) : slot.items;
  if (!items || isAlwaysAsked(source)) return ASK;
  const keepOrder = (slot.order ?? spec.completion?.order) === 'keep';
  rows.need({
    run: Array.isArray(source?.from),
    predictor: typeof source?.from === 'function',
    cache: source?.seconds,
    comma: slot.comma,
    variadic,
    extensions: slot.files?.extensions,
    order: keepOrder,
    headings: items.some(({ group }) => group),
    yielding: items.some(({ givesWay }) => givesWay),
  });
  // The reply that holds a predictor's values has the listed ones too.
  const lines = (typeof source?.from === 'function' ? [] : items).map((item) =>
    [
      itemLine({ ...item, noSpace: item.noSpace || slot.comma }, hasGroups),
      item.unless ?? '',
      item.givesWay ? `${GIVES_WAY}\t${ASK}` : '',
    ].join('\t'),
  );
  const row = `${rows.list(lines, !keepOrder)} ${optionLine({ ...slot, keepOrder })}`;
  // A walker remembers the typed values by their slot's row, so no two variadic values may share one.
  return rows.add(source ? `${row}\t${sourceField(source, spec, rows)}` : row, variadic);
}

function allCommands(command: Command): Command[] {
  return [command, ...(command.commands ?? []).flatMap(allCommands)];
}

function isLine(complete: Completer | undefined): boolean {
  if (complete === undefined || complete === 'command') return complete === 'command';
  return isPairs(complete) && Object.values(complete.keys).some(isLine);
}

function handsOver({ executable, flags = [], args = [], rest }: Command): boolean {
  return Boolean(executable) || [...flags, ...args, rest].some((value) => isLine(value?.complete));
}

function hasNumberFlags({ syntax, flags = [] }: Command): boolean {
  return syntax?.negativeNumbers === false || flags.some(({ names }) => names.some((name) => /^-[\d.]/.test(name)));
}

/** The features that no row shows: those of the whole program, and those that a reply may use. */
export function specFeatures(spec: Spec, asks: boolean): Partial<Record<Feature, boolean>> {
  const commands = allCommands(spec);
  const ofReplies = { asks, comma: asks, extensions: asks, order: asks, headings: asks };
  const command = (asks && spec.completion?.dynamic) || commands.some(handsOver);
  return { ...ofReplies, command, numbers: !commands.some(hasNumberFlags) };
}
