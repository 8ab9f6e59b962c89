import type { CAC } from 'cac';
import { extrasOf, optionsOf } from '../../host/attached.js';
import type { TreeNode } from '../../host/host.js';
import { programName } from '../../host/program-name.js';
import { compact, showValue } from '../../host/values.js';
import type { Argument, Example, Flag, Spec, Syntax } from '../../spec/types.js';
import { type CacCommand, whyUnsupported } from './internals.js';

const SYNTAX: Syntax = {
  dispatch: 'lookahead',
  afterDashes: 'rest',
  valuesTakeFlags: false,
  negativeNumbers: false,
  attachedValues: 'equals',
  booleanWords: true,
  hyphenatedTakeWord: true,
  unknownFlags: 'value',
  camelCase: true,
  dotted: true,
  negationPrefix: 'no-',
};
const DEFAULT_USAGE = '<command> [options]';

function readOption(option: CacCommand['options'][number], inherited: boolean): Flag {
  const { rawName, config, negated } = option;
  // `names` are camel-cased and have lost their `no-`.
  const spellings = rawName
    .replace(/[<[].*/s, '')
    .replaceAll('.*', '')
    .split(',');
  const dashed = (name: string): string => (name.startsWith('-') ? name : `${name.length > 1 ? '--' : '-'}${name}`);
  const types: unknown[] = Array.isArray(config.type) ? config.type : [];
  return compact<Flag>({
    names: spellings
      .map((name) => name.trim())
      .filter(Boolean)
      .map(dashed),
    description: option.description,
    takes: option.required ? 1 : option.isBoolean ? 0 : 'optional',
    placeholder: /[<[](?:\.\.\.)?(.*?)[>\]]/.exec(rawName)?.[1],
    complete: !option.isBoolean && (types[0] === Number || typeof config.default === 'number') && 'none',
    default: config.default !== undefined && !(negated && config.default === true) && showValue(config.default),
    repeatable: Array.isArray(config.type) || Array.isArray(config.default) || rawName.includes('.'),
    inherited,
  });
}

/** cac's examples are free text, in which a `#` line remarks on the command below it. */
function readExamples({ examples }: CacCommand, name: string): Example[] {
  return examples.map((example) => {
    const text = String(typeof example === 'function' ? example(name) : example).trim();
    const [, comment, command = text] = /^# *(.*)\n\s*([^#\s].*)$/.exec(text) ?? [];
    return compact<Example>({ comment, command });
  });
}

function readOutline(command: CacCommand, name: string): Spec {
  const args = command.args.map(({ value, required, variadic }) =>
    compact<Argument>({ name: value, required, variadic }),
  );
  return compact<Spec>({
    name,
    aliases: [command.name, ...command.aliasNames].filter((alias) => alias && alias !== name && alias !== '!'),
    description: command.description,
    default: command.isDefaultCommand,
    // cac matches one word, so a name with a space can never be typed.
    unoffered: name.includes(' '),
    args,
  });
}

function readCommand(command: CacCommand, program: string, name: string): Spec {
  return compact<Spec>({
    ...readOutline(command, name),
    usage: command.usageText ? [`${program} ${command.usageText}`] : undefined,
    examples: readExamples(command, program),
    moreArgs: command.config.allowUnknownOptions,
    flags: command.options.map((option) => readOption(option, false)),
  });
}

/** Adds, hidden, the flags that a command accepts to no effect. */
function withIdleFlags(command: Spec, idle: readonly Flag[]): Spec {
  const { flags = [] } = command;
  const spellings = flags.flatMap(({ names }) => names);
  const added = command.default ? [] : idle.filter(({ names }) => !names.some((name) => spellings.includes(name)));
  return compact<Spec>({ ...command, flags: [...flags, ...added.map((flag) => ({ ...flag, hidden: true }))] });
}

/** The name by which a command appears in the spec. A default command may have none, or only aliases. */
export function nameOf({ name, aliasNames }: CacCommand): string | undefined {
  return name || aliasNames.find((alias) => alias !== '!');
}

export function readTree(cli: CAC): TreeNode {
  const reason = whyUnsupported(cli);
  if (reason) throw new Error(reason);
  const { globalCommand: global, commands } = cli;
  const name = programName(optionsOf(cli), cli.name);
  const fallback = commands.findLast((command) => command.isDefaultCommand);
  const own = fallback && readCommand(fallback, name, nameOf(fallback) ?? name);
  // A default command with no name is the program itself; one with a name also lends the program its usage.
  const folded = fallback && !nameOf(fallback) ? own : undefined;
  const shared = global.options.map((option) => readOption(option, true));
  // After the name of a command, cac accepts --version but does nothing with it.
  const version = shared.filter(({ names }) => cli.showVersionOnExit && names.includes('--version'));
  const children = commands.flatMap((command): TreeNode[] => {
    const word = nameOf(command);
    if (!word) return [];
    const node = { command: readOutline(command, word), extras: extrasOf(command), children: [] };
    return [{ ...node, open: () => ({ ...node, command: withIdleFlags(readCommand(command, name, word), version) }) }];
  });
  const usage =
    own?.usage ?? (global.usageText && global.usageText !== DEFAULT_USAGE && [`${name} ${global.usageText}`]);
  const command = compact<Spec>({
    name,
    version: global.versionNumber && String(global.versionNumber),
    description: folded?.description,
    usage: usage || undefined,
    examples: [...(own?.examples ?? []), ...readExamples(global, name)],
    needsCommand: children.length > 0 && !fallback,
    moreArgs: folded ? folded.moreArgs : commands.length === 0,
    syntax: SYNTAX,
    args: own?.args,
    flags: [...(folded?.flags ?? []), ...shared],
  });
  return {
    command,
    extras: [...extrasOf(cli), ...extrasOf(global), ...(folded && fallback ? extrasOf(fallback) : [])],
    children,
  };
}
