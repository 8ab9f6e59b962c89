import { basename } from 'node:path';
import type { TreeNode } from '../../host/host.js';
import { extrasOf, optionsOf } from '../../host/stored-settings.js';
import { readExample, readUsage } from '../../host/tree/free-text.js';
import { compact, displayNameOf, heading, programName } from '../../host/tree/spec-fields.js';
import { withoutDashes } from '../../spec/flags.js';
import { ENGLISH } from '../../spec/labels.js';
import { looksAsync, whenReady } from '../../spec/thenable.js';
import type { Flag, Label, Spec } from '../../spec/types.js';
import { hasScriptName, readWholeLevel, translatorOf, versionOf, whyUnsupported, type Yargs } from './internals.js';
import type { Handler, Level } from './level.js';
import { envPrefixOf, outlineArguments, readOptions, readSyntax, type Translate } from './options.js';
import { runBuilder } from './scratch.js';

const UNNAMED = '$0';
const LABELS: Readonly<Partial<Record<Label, string>>> = {
  arguments: 'Positionals:',
  commands: 'Commands:',
  options: 'Options:',
  examples: 'Examples:',
  aliases: 'aliases:',
  default: 'default:',
  required: 'required',
  deprecated: 'deprecated',
  didYouMean: 'Did you mean %s?',
};

/** Gives the level of a command below `parent`, or nothing if its builder must not run. */
export type Enter = (parent: Level, handler: Handler) => Level | Promise<Level> | undefined;

interface YargsContext {
  readonly program: string;
  readonly translate: Translate;
  readonly enter: Enter;
}

/** What a command gets from its parent: the parent's level, and the inherited flags. */
interface Below {
  readonly level: Level;
  readonly flags: readonly Flag[];
}

function outlineOf(name: string, handler: Handler, level: Level, aliases: readonly string[] | undefined): Spec {
  return compact<Spec>({
    name,
    aliases,
    description: handler.description,
    hidden: handler.description === false,
    deprecated: handler.deprecated,
    default: handler === level.defaultCommand,
    args: outlineArguments(handler),
  });
}

/** yargs merges all options. A command's own flags are those not inherited unchanged; dropped flags become hidden. */
function ownFlags(all: readonly Flag[], got: readonly Flag[], isDefault = false): Flag[] {
  const same = new Set(got.map((flag) => JSON.stringify(flag)));
  // `env()` in a builder gives each inherited flag a variable, and help still lists that flag as global.
  const withoutEnv = (flag: Flag): string => JSON.stringify({ ...flag, env: undefined });
  const staysGlobal = (flag: Flag): boolean =>
    !isDefault &&
    !flag.group &&
    got.some((other) => other.names[0] === flag.names[0] && withoutEnv(other) === withoutEnv(flag));
  const names = new Set(all.flatMap((flag) => flag.names));
  const dropped = got.filter((flag) => !flag.names.some((name) => names.has(name)));
  return [
    ...all
      .filter((flag) => !same.has(JSON.stringify(flag)))
      .map((flag) => (staysGlobal(flag) ? { ...flag, group: ENGLISH.globalOptions } : flag)),
    ...dropped.map((flag) => ({ ...flag, hidden: true })),
  ];
}

/** Whether yargs generated this usage line. It does so for a command that has none, with the description beside it. */
function isGenerated(
  [line, description]: readonly [string, string],
  handlers: readonly (Handler | undefined)[],
): boolean {
  const operands = (text: string): string => text.replace(/^[^<[]*/, '').trim();
  const isOf = (handler: Handler | undefined): boolean =>
    handler !== undefined && !handler.description && operands(handler.original) === operands(line);
  return description !== '' || (/^(\$0|\*)/.test(line) && handlers.some(isOf));
}

function writtenUsage(
  level: Level,
  name: string,
  handler: Handler | undefined,
  program: string,
): Pick<Spec, 'usage' | 'description'> {
  if (!level.usage) return { usage: [] };
  const given = level.usage.filter((entry) => !isGenerated(entry, [handler, level.defaultCommand]));
  return given.length > 0
    ? readUsage(given.map(([text]) => text.replaceAll('$0', program)).join('\n'), program, name)
    : {};
}

function childrenOf(below: Below, context: YargsContext): TreeNode[] {
  const { level } = below;
  const aliases = new Map<string, string[]>();
  for (const [alias, name] of Object.entries(level.aliasMap)) aliases.set(name, [...(aliases.get(name) ?? []), alias]);
  const handlers = Object.entries(level.handlers).filter(([name]) => name !== UNNAMED);
  if (level.settings['sort-commands']) handlers.sort(([a], [b]) => a.localeCompare(b));
  return handlers.map(([name, handler]) => {
    const outline = outlineOf(name, handler, level, aliases.get(name));
    const closed = { command: outline, extras: [], children: [] };
    const open = (): TreeNode | PromiseLike<TreeNode> =>
      whenReady(context.enter(level, handler), (own) =>
        own ? readCommand(outline, handler, own, below, context) : closed,
      );
    return { ...closed, open, opensLater: looksAsync(handler.builder) };
  });
}

/** Whether yargs lets a command have operands that it does not declare. */
function acceptsExcess(level: Level, isRoot: boolean): boolean {
  const most = level.options.demandedCommands._?.max;
  if (most === 0) return false;
  const hasCommands = !isRoot || Object.keys(level.handlers).length > 0;
  if (hasCommands) return !level.isStrict && !level.hasStrictCommands;
  // In a program with no commands, `demandCommand` counts operands, and `strict` accepts up to its maximum.
  return !level.isStrict || most !== undefined;
}

function readLevel(
  outline: Spec,
  handler: Handler | undefined,
  level: Level,
  above: Below | undefined,
  context: YargsContext,
): TreeNode & { readonly below: Below } {
  const named = (text: string): string => text.replaceAll('$0', context.program);
  const { flags, args } = readOptions(level, handler, above?.level, context.translate);
  const syntax = readSyntax(level);
  const below = { level, flags: flags.filter(({ inherited }) => inherited) };
  const children = childrenOf(below, context);
  const { usage, description } = writtenUsage(level, outline.name, handler, context.program);
  const demanded = (level.options.demandedCommands._?.min ?? 0) > 0;
  const details = compact<Partial<Spec>>({
    description: description && [outline.description, description].filter(Boolean).join('\n\n'),
    examples: level.texts?.examples.map(([command, comment]) => readExample(named(command), comment, context.program)),
    epilog: level.texts?.epilogs.map(named).join('\n'),
    needsCommand: demanded && children.length > 0 && !level.defaultCommand,
    moreArgs: acceptsExcess(level, !above),
    syntax: (!above || JSON.stringify(syntax) !== JSON.stringify(readSyntax(above.level))) && syntax,
    args,
    flags: ownFlags(flags, above?.flags ?? [], outline.default),
  });
  const envPrefix = envPrefixOf(level);
  const setsPrefix = envPrefix !== undefined && envPrefix !== (above && envPrefixOf(above.level));
  return {
    command: { ...outline, ...details, ...(usage && { usage }), ...(setsPrefix && { envPrefix }) },
    extras: extrasOf(level.handlers),
    children,
    ownsHelp: !flags.some(
      ({ names }) => names.includes('--help') && names.map(withoutDashes).includes(level.helpKey || ''),
    ),
    isIdle: !above && !level.defaultCommand,
    below,
  };
}

/** Merges an unnamed default command (`$0`) into its parent, with its arguments, flags and subcommands. */
function fold(parent: TreeNode, unnamed: TreeNode): TreeNode {
  const [outer, inner] = [parent.command, unnamed.command];
  const added = (inner.flags ?? []).map((flag) => ({
    ...flag,
    inherited: unnamed.children.length > 0 && flag.inherited,
  }));
  const isRedeclared = ({ names }: Flag): boolean => added.some((flag) => flag.names[0] === names[0]);
  const both = (field: 'description' | 'epilog'): string =>
    [...new Set([outer[field], inner[field]])].filter(Boolean).join('\n\n');
  const shared = (flag: Flag): Flag => ({
    ...flag,
    inherited: flag.inherited || outer.flags?.some((other) => other.inherited && other.names[0] === flag.names[0]),
  });
  const details = compact<Partial<Spec>>({
    description: both('description'),
    epilog: both('epilog'),
    usage: [...new Set([...(outer.usage ?? []), ...(inner.usage ?? [])])],
    examples: [...(outer.examples ?? []), ...(inner.examples ?? [])],
    args: inner.args,
    moreArgs: inner.moreArgs,
    flags: [
      ...added.map(shared).map((flag) => compact<Flag>(flag)),
      ...(outer.flags ?? []).filter((flag) => !isRedeclared(flag)),
    ],
  });
  // The default command gets the operands, so its own strictness decides about them.
  const { moreArgs: _moreArgs, ...kept } = outer;
  return {
    command: { ...kept, ...details, ...(inner.envPrefix !== undefined && { envPrefix: inner.envPrefix }) },
    extras: [...parent.extras, ...unnamed.extras],
    children: [...parent.children, ...unnamed.children],
    ownsHelp: parent.ownsHelp || unnamed.ownsHelp,
  };
}

function readCommand(
  outline: Spec,
  handler: Handler | undefined,
  level: Level,
  above: Below | undefined,
  context: YargsContext,
): TreeNode {
  const { below, ...node } = readLevel(outline, handler, level, above, context);
  const unnamed = level.handlers[UNNAMED];
  if (!unnamed) return node;
  const inner = outlineOf(outline.name, unnamed, level, undefined);
  const open = (): TreeNode | PromiseLike<TreeNode> =>
    whenReady(context.enter(level, unnamed), (own) =>
      fold(node, own ? readLevel(inner, unnamed, own, below, context) : { command: inner, extras: [], children: [] }),
    );
  return { ...node, open, opensLater: looksAsync(unnamed.builder) };
}

/** The tree whose root is in the state `level`. */
export function treeFrom(yargs: Yargs, level: Level, enter: Enter): TreeNode {
  const y18n = translatorOf(yargs);
  // Asking for the locale makes yargs detect it, as a parse would.
  yargs.locale();
  const translate: Translate = (text) => y18n.__(text);
  // A text with `%s` is a template, whose mark we write as `{name}`.
  const asLabel = (text: string): string => heading(translate(text)).replace('%s', '{name}');
  const translated = Object.entries(LABELS).filter(([, text]) => translate(text) !== text);
  const name = programName(optionsOf(yargs), hasScriptName(yargs) ? yargs.$0 : basename(process.argv[1] ?? ''));
  const version = versionOf(yargs);
  const displayName = displayNameOf(name, yargs.$0);
  const outline = compact<Spec>({
    name,
    displayName,
    version: typeof version === 'string' && version !== 'unknown' && version,
    labels: translated.length > 0 && Object.fromEntries(translated.map(([label, text]) => [label, asLabel(text)])),
  });
  return readCommand(outline, undefined, level, undefined, { program: displayName ?? name, translate, enter });
}

export function readTree(yargs: Yargs): TreeNode {
  const reason = whyUnsupported(yargs);
  if (reason) throw new Error(reason);
  return treeFrom(yargs, readWholeLevel(yargs), (parent, handler) => runBuilder(yargs, parent, handler));
}
