import { oneLine } from '../../complete/engine/menu.js';
import { declaredSlot, type Files, flagSlot, operandSlot, type Slot } from '../../complete/engine/slot.js';
import { isAdded } from '../../help/sections/hints.js';
import { REST } from '../../spec/extras.js';
import { mainName, takesOf } from '../../spec/flags.js';
import { append } from '../../spec/lists.js';
import type { Command, Value } from '../../spec/types.js';

/** What TAB offers for one flag's value or one operand. */
export interface ValueRow {
  /** The commands in the key that `extend` takes for it, or `*`. */
  readonly path: readonly string[];
  /** The last word of that key. */
  readonly name: string;
  readonly offers: string;
  /** The listed values, which follow `offers`. */
  readonly values: readonly string[];
  readonly isGuess: boolean;
  readonly description: string;
}

function describeFiles({ only, extensions }: Files): string {
  // A slot has each extension in capitals too.
  const endings = new Set(extensions?.map((extension) => `*.${extension.toLowerCase()}`));
  return only ? 'folders' : [...endings].join(' ') || 'files';
}

function describeSlot({ items, source, files, needsPath, isCommand, comma }: Slot): string {
  if (isCommand) return 'a command line';
  const kinds = [
    source && (typeof source.from === 'function' ? 'a predictor' : `what ${source.from[0]} prints`),
    files && !needsPath && describeFiles(files),
  ].filter(Boolean);
  if (items.length > 0) kinds.push(comma ? 'some of' : 'one of');
  return kinds.join(' + ') || 'a hint';
}

function ownRows(command: Command, path: readonly string[]): ValueRow[] {
  const { flags = [], args = [], rest, moreArgs } = command;
  const row = (name: string, value: Value & { readonly description?: string }, slot: Slot): ValueRow => ({
    path,
    name,
    offers: describeSlot(slot),
    values: slot.items.map((item) => item.value),
    isGuess: !slot.isCommand && !declaredSlot(value, name),
    description: oneLine(value.description),
  });
  return [
    ...args.flatMap((arg, position) => (arg.hidden ? [] : row(`<${arg.name}>`, arg, operandSlot(command, position)))),
    ...((rest || moreArgs) && !args.at(-1)?.variadic ? [row(REST, rest ?? {}, operandSlot(command, args.length))] : []),
    ...flags.flatMap((flag) => (flag.hidden || takesOf(flag) === 0 ? [] : row(mainName(flag), flag, flagSlot(flag)))),
  ];
}

/** `help` and our `completion` are complete as they come. */
const isBuiltIn = (command: Command): boolean => command.name === 'help' || isAdded(command);

function rowsBelow(command: Command, path: readonly string[]): ValueRow[] {
  const children = (command.commands ?? []).filter((child) => !child.hidden || child.default);
  return [
    ...ownRows(command, path),
    ...children.flatMap((child) => (isBuiltIn(child) ? [] : rowsBelow(child, [...path, child.name]))),
  ];
}

/** A row for each value. Where several commands declare a name and all complete it alike, they share a row. */
export function valueRows(root: Command): ValueRow[] {
  const rows = rowsBelow(root, []);
  const byName = new Map<string, ValueRow[]>();
  for (const row of rows) append(byName, row.name, row);
  const outcome = ({ offers, values, isGuess }: ValueRow): string => JSON.stringify([offers, values, isGuess]);
  const isShared = (same: ValueRow[]): boolean => same.length > 1 && new Set(same.map(outcome)).size === 1;
  // A `*` stands only for commands that declare the name.
  const shared = new Map([...byName].filter(([name, same]) => name !== REST && isShared(same)));
  return rows.flatMap((row) => {
    const first = shared.get(row.name)?.[0];
    return !first ? row : first === row ? { ...row, path: ['*'] } : [];
  });
}
