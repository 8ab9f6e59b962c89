// Turns what a program declares to a small parser into flags. `parser-calls.ts` catches the declarations.

import { withDashes } from '../../../spec/flags.js';
import { isRecord } from '../../../spec/shape.js';
import type { Command, Flag } from '../../../spec/types.js';

const listOf = (value: unknown): unknown[] => (value === undefined ? [] : [value].flat());
const namesIn = (value: unknown): string[] => listOf(value).filter((name) => typeof name === 'string');

/** `options` of `util.parseArgs`: `{ cone: { type: 'string', short: 'c' } }`. */
export function parseArgsFlags(options: unknown, allowsNegative: boolean): Flag[] {
  return Object.entries(isRecord(options) ? options : {}).flatMap(([name, option]) => {
    if (!isRecord(option)) return [];
    const names = [...namesIn(option.short).map(withDashes), `--${name}`];
    const takes = option.type === 'string' ? 1 : 0;
    const negatable = allowsNegative && takes === 0 && !/^no-|^(?:help|version)$/.test(name);
    return [{ names, takes, negatable: negatable || undefined, repeatable: option.multiple === true || undefined }];
  });
}

const ARG_TYPES: readonly unknown[] = [Boolean, String, Number];

/** arg marks its own kinds of switch, such as `arg.COUNT`, with a symbol. */
const isArgSwitch = (type: unknown): boolean =>
  type === Boolean || Object.getOwnPropertySymbols(type).some(({ description }) => description === 'arg flag');

/** arg's table: `{ '--cone': Number, '--tag': [String], '-c': '--cone' }`. Any other object gives no flags. */
export function argFlags(table: object): Flag[] {
  const entries = Object.entries(table).map(([name, given]) => ({ name, given, type: listOf(given)[0] }));
  const fits = entries.every(
    ({ name, given, type }) =>
      name.startsWith('-') && (typeof type === 'function' || (typeof given === 'string' && given in table)),
  );
  // A table of handlers, such as `{ '--help': showHelp }`, has the same shape, but none of these types.
  if (!fits || !entries.some(({ type }) => ARG_TYPES.includes(type))) return [];
  return entries
    .filter(({ type }) => typeof type === 'function')
    .map(({ name, given, type }) => ({
      names: [...entries.filter((other) => other.given === name).map((other) => other.name), name],
      takes: isArgSwitch(type) ? 0 : 1,
      type: type === Number ? 'number' : undefined,
      repeatable: Array.isArray(given) || (type !== Boolean && isArgSwitch(type)) || undefined,
    }));
}

/** Whether a flag with this default takes a value. Undefined if it has no default. */
const takesByDefault = (preset: unknown): 0 | 1 | undefined =>
  preset === undefined || preset === null ? undefined : typeof preset === 'boolean' ? 0 : 1;

/** The same for a key of meow's, such as `baseURL`, and the flag that meow makes of it, `base-url`. */
const lettersOf = (name: string): string => (name.length > 1 ? name.replaceAll('-', '').toLowerCase() : name);

/** The choices in meow's `flags`, by `lettersOf` the name. meow checks them itself, and does not pass them to yargs-parser. */
export function meowChoices(entries: readonly [string, unknown][]): [string, string[]][] {
  return entries.flatMap(([name, flag]) => {
    const choices = isRecord(flag) ? Object.getOwnPropertyDescriptor(flag, 'choices')?.value : undefined;
    return Array.isArray(choices) ? [[lettersOf(name), choices.map(String)]] : [];
  });
}

/** The options that meow gives to yargs-parser: `{ string: ['cone'], alias: { c: 'cone' } }`. */
export function yargsParserFlags(options: Record<string, unknown>, choices: ReadonlyMap<string, string[]>): Flag[] {
  const arrays = listOf(options.array).map((item) => (isRecord(item) ? item : { key: item }));
  const defaults = isRecord(options.default) ? options.default : {};
  const aliases = Object.entries(isRecord(options.alias) ? options.alias : {}).map(([key, to]) => [
    key,
    ...namesIn(to),
  ]);
  const switches = namesIn([options.boolean, options.count, arrays.map((item) => item.boolean && item.key)].flat());
  const repeated = namesIn([options.count, arrays.map(({ key }) => key)].flat());
  const values = [...namesIn([options.string, options.number].flat()), ...repeated];
  const declared = new Set([...switches, ...values, ...Object.keys(defaults), ...aliases.flat()]);
  return [...declared].map((name) => {
    const names = [...new Set([name, ...aliases.filter((group) => group.includes(name)).flat()])];
    const isIn = (list: readonly string[]): boolean => names.some((each) => list.includes(each));
    const listed = choices.get(lettersOf(name));
    return {
      names: names.map(withDashes),
      takes: isIn(switches) ? 0 : isIn(values) || listed ? 1 : takesByDefault(defaults[name]),
      type: isIn(namesIn(options.number)) ? 'number' : undefined,
      repeatable: isIn(repeated) || undefined,
      choices: listed,
    };
  });
}

/** The flags of the sade command at `path`. sade has no types: only a default tells a switch from a value. */
export function sadeFlags({ tree }: { tree?: unknown }, path: readonly string[]): Flag[] {
  if (!isRecord(tree) || !isRecord(tree.__all__)) return [];
  const commands = [tree[path.join(' ') || '__default__'], tree.__all__].filter(isRecord);
  // A row is the spellings as help shows them, the description, and perhaps a default.
  const rows = commands.flatMap(({ options }) => (Array.isArray(options) ? options : []));
  return rows.map(([spellings, , preset]) => ({
    names: String(spellings).split(', '),
    takes: takesByDefault(preset),
    type: typeof preset === 'number' ? 'number' : undefined,
  }));
}

/** sade's commands below `above`. Its tree has a key for each whole path, such as `remote add`, and one for each alias. */
export function sadeCommands({ tree }: { tree?: unknown }, above = ''): Command[] {
  if (!isRecord(tree)) return [];
  const paths = Object.keys(tree).filter((key) => key.startsWith(above) && isRecord(tree[key]) && !/^__/.test(key));
  return [...new Set(paths.flatMap((path) => path.slice(above.length).split(' ', 1)))].map((name) => {
    const own = tree[above + name];
    const commands = sadeCommands({ tree }, `${above}${name} `);
    return {
      name,
      ...(isRecord(own) && { description: namesIn(own.describe)[0] || undefined, moreArgs: true }),
      ...(commands.length > 0 && { commands }),
    };
  });
}
