import { splitChoices } from './choices.js';
import type { Extra, Extras } from './extra-types.js';
import { extraFields } from './fields.js';
import { bareNames, takesOf, withoutDashes } from './flags.js';
import { append } from './lists.js';
import { likelyMeant } from './nearest.js';
import { check, isRecord, record, type Shape } from './shape.js';
import type { Argument, Command, Flag, Value } from './types.js';

/** One key of an `extend` call, on its way down the tree. */
export interface PendingExtra {
  /** The key as the author wrote it. */
  readonly key: string;
  /** The part of the key that is still to be matched. */
  readonly rest: string;
  readonly extra: unknown;
  /** Set once the key has passed its `*`: the rest holds in each command that declares it, and calls this there. */
  readonly onMatch?: () => void;
}

export function pendingExtras(calls: readonly Extras[], problems: string[]): PendingExtra[] {
  return calls.flatMap((extras) => {
    if (!check({ ...record({}), inspect: undefined }, extras, 'extend(target, extras)', problems)) return [];
    return Object.entries(extras).map(([key, extra]) => ({ key, rest: key.trim().replace(/\s+/g, ' '), extra }));
  });
}

/** In a key: the operands that the parser accepts beyond those declared. */
export const REST = '<...>';

/** In a key: this command, and every command below it. */
const ANY_COMMAND = '*';
/** The end of a key that names flags or arguments, and no further command. */
const TARGETS = /^(-\S+|<[^>]*>)( -\S+| <[^>]*>)*$/;

function label(key: string): string {
  return `extend[${JSON.stringify(key)}]`;
}

/** An extra, as a spec holds it. */
type SpecFields = Omit<Extra, 'choices'> & ReturnType<typeof splitChoices>;

/** Returns the extra's valid fields, and adds each invalid field to `problems`. */
function validFields({ key, extra }: PendingExtra, fields: Record<string, Shape>, problems: string[]): SpecFields {
  const shape = record(fields);
  const found: string[] = [];
  if (!isRecord(extra)) check(shape, extra, label(key), found);
  const valid = Object.entries(isRecord(extra) ? extra : {}).filter(
    ([name, value]) => value !== undefined && check(shape, { [name]: value }, label(key), found),
  );
  // A key with several targets would report its mistakes once for each.
  problems.push(...found.filter((problem) => !problems.includes(problem)));
  const { choices, ...others }: Extra = Object.fromEntries(valid);
  return { ...others, ...(choices && splitChoices(choices)) };
}

function extendValue<V extends Value>(value: V, extra: SpecFields): V {
  if (!extra.choices || value.choices) return { ...value, ...extra };
  // These choices are not the parser's, which still takes any value. They replace an adapter's 'none' for a number.
  const { complete, ...others } = value;
  return { ...(complete === 'none' ? (others as V) : { ...value, moreValues: true }), ...extra };
}

function extendFlag(flag: Flag, pending: PendingExtra, known: readonly Flag[], problems: string[]): Flag {
  const extra = validFields(pending, extraFields.flag, problems);
  for (const name of extra.conflicts ?? []) {
    if (known.some((other) => bareNames(other).includes(name))) continue;
    const meant = likelyMeant(
      name,
      known.flatMap(({ names }) => names.map(withoutDashes)),
    );
    const hint = meant === undefined ? '' : `; did you mean "${meant}"?`;
    problems.push(`${label(pending.key)}.conflicts: no flag is named "${name}"${hint}`);
  }
  const conflicts = extra.conflicts && [...new Set([...(flag.conflicts ?? []), ...extra.conflicts])];
  // Extras never change parsing, so `takes` is fixed here, before an added placeholder could imply a value.
  // The exception: if the framework could not tell whether the flag takes a value, describing one means it does.
  const isOpen = flag.takes === 'optional' && !flag.placeholder;
  const takes = isOpen && (extra.placeholder || extra.choices || extra.complete || extra.comma) ? 1 : takesOf(flag);
  return { ...extendValue({ ...flag, takes }, extra), ...(conflicts && { conflicts }) };
}

function unmatched({ key, rest }: PendingExtra, command: Command, inherited: readonly Flag[]): string {
  const [word = '', ...after] = rest.split(' ');
  if (inherited.some(({ names }) => names.includes(word))) {
    return `${label(key)}: ${word} is inherited; extend it on the command that declares it`;
  }
  const flags = (command.flags ?? []).flatMap(({ names }) => names);
  const args = (command.args ?? []).map(({ name }) => `<${name}>`);
  const commands = (command.commands ?? []).map(({ name }) => name);
  const whole = key.trim().replace(/\s+/g, ' ');
  const at = `${whole} `.lastIndexOf(`${rest} `);
  const [matched, following] = [whole.slice(0, at), whole.slice(at + word.length)];
  // A wrong key is compared only with names of its own kind: a flag, an argument or a command.
  const isLast = after.length === 0;
  const isArgument = isLast && /^[<[]/.test(word);
  const meant = isArgument
    ? likelyMeant(`<${word.replace(/[<>[\]]|\.\.+/g, '')}>`, args)
    : likelyMeant(word, isLast && word.startsWith('-') ? flags : commands);
  const undeclared =
    isArgument && args.length === 0 ? `; for operands that are not declared, use "${matched}${REST}"` : '';
  const hint = meant === undefined ? undeclared : `; did you mean "${matched}${meant}${following}"?`;
  const subject = /(^| )[-<]\S+ [-<]/.test(whole) ? `${word} ` : '';
  return `${label(key)}: ${subject}matches no command, flag or argument${hint}`;
}

/** Whether a `*` matches is known only at the end of the tree, so its problem stands until a match withdraws it. */
function inAnyCommand(pending: PendingExtra, problems: string[]): PendingExtra {
  const problem = `${label(pending.key)}: no command declares ${pending.rest}`;
  problems.push(problem);
  return { ...pending, onMatch: () => problems.includes(problem) && problems.splice(problems.indexOf(problem), 1) };
}

/** One extra for each target that a key names in this command. Those of a `*` come first, so that the others win. */
function byTarget(
  extras: readonly PendingExtra[],
  commands: ReadonlyMap<string, number>,
  problems: string[],
): PendingExtra[] {
  const targets = extras.flatMap((pending) => {
    const [word = '', ...after] = pending.rest.split(' ');
    const text = word === ANY_COMMAND ? after.join(' ') : pending.rest;
    if (commands.has(word) || !TARGETS.test(text)) return [pending];
    const each = text.split(/ (?=[-<])/).map((rest) => ({ ...pending, rest }));
    return word === ANY_COMMAND ? each.map((target) => inAnyCommand(target, problems)) : each;
  });
  return [...targets.filter(({ onMatch }) => onMatch), ...targets.filter(({ onMatch }) => !onMatch)];
}

/** A command with its own extras applied, and the extras still pending for each subcommand, by its index. */
export interface Extended {
  readonly command: Command;
  readonly below: ReadonlyMap<number, readonly PendingExtra[]>;
}

export function applyExtras(
  original: Command,
  extras: readonly PendingExtra[],
  inherited: readonly Flag[],
  problems: string[],
): Extended {
  const below = new Map<number, PendingExtra[]>();
  if (extras.length === 0) return { command: original, below };
  let command = original;
  const flags: Flag[] = [...(original.flags ?? [])];
  const args: Argument[] = [...(original.args ?? [])];
  const children = new Map<string, number>();
  for (const [index, { name, aliases = [] }] of (original.commands ?? []).entries()) {
    children.set(name, index);
    for (const alias of aliases) if (!children.has(alias)) children.set(alias, index);
  }
  for (const pending of byTarget(extras, children, problems)) {
    const { rest, onMatch } = pending;
    const word = children.has(rest) ? rest : (rest.split(' ')[0] as string);
    const child = children.get(word);
    const flag = flags.findIndex(({ names }) => names.includes(rest));
    const arg = args.findIndex(({ name }) => `<${name}>` === rest);
    if (onMatch) {
      for (const index of original.commands?.keys() ?? []) append(below, index, pending);
      if (flag < 0 && arg < 0) continue;
      onMatch();
    }
    if (rest === '') {
      command = { ...command, ...validFields(pending, extraFields.command, problems) };
    } else if (rest === REST && args.at(-1)?.variadic) {
      problems.push(`${label(pending.key)}: <${args.at(-1)?.name}> takes all remaining operands; extend that`);
    } else if (rest === REST) {
      command = { ...command, rest: extendValue(command.rest ?? {}, validFields(pending, extraFields.rest, problems)) };
    } else if (flag >= 0) {
      flags[flag] = extendFlag(flags[flag] as Flag, pending, [...flags, ...inherited], problems);
    } else if (arg >= 0) {
      args[arg] = extendValue(args[arg] as Argument, validFields(pending, extraFields.argument, problems));
    } else if (child !== undefined) {
      append(below, child, { ...pending, rest: rest.slice(word.length + 1) });
    } else {
      problems.push(unmatched(pending, original, inherited));
    }
  }
  return { command: { ...command, ...(original.flags && { flags }), ...(original.args && { args }) }, below };
}
