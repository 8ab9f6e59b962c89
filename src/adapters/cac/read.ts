import type { CAC } from 'cac';
import { helpOptions, type TreeNode } from '../../host/host.js';
import { extrasOf, optionsOf } from '../../host/stored-settings.js';
import { readExample } from '../../host/tree/free-text.js';
import {
  compact,
  displayNameOf,
  helpTexts,
  placeholderIn,
  programName,
  showValue,
} from '../../host/tree/spec-fields.js';
import { ENGLISH, fill } from '../../spec/labels.js';
import type { Argument, Example, Flag, Spec, Syntax } from '../../spec/types.js';
import { acceptsExcess, type CacCommand, listensTo, spellingsOf, whyUnsupported } from './internals.js';

const SYNTAX: Syntax = {
  dispatch: 'lookahead',
  afterDashes: 'rest',
  valuesTakeFlags: false,
  negativeNumbers: false,
  attachedValues: 'equals',
  booleanWords: true,
  hyphenatedTakeWord: true,
  unknownFlags: 'value',
  collectsRepeats: true,
  camelCase: true,
  dotted: true,
  negationPrefix: 'no-',
};
const DEFAULT_USAGE = '<command> [options]';

type Option = CacCommand['options'][number];

function readOptions({ options }: CacCommand, inherited: boolean): Flag[] {
  // Of the options that set one value, such as `--x <v>` and `--no-x`, the last with a default gives it.
  const defaults = new Map(
    options.flatMap(({ name, config }) => (config.default === undefined ? [] : [[name, config.default]])),
  );
  return options.map((option) => readOption(option, defaults.get(option.name), inherited));
}

function readOption(option: Option, fallback: unknown, inherited: boolean): Flag {
  const { rawName, config, negated } = option;
  const types: unknown[] = Array.isArray(config.type) ? config.type : [];
  return compact<Flag>({
    names: spellingsOf(rawName),
    // `--env.*` is typed with a key in place of the star.
    term: rawName.includes('.*') && rawName.trim(),
    keyed: rawName.includes('.*'),
    description: option.description,
    takes: option.required ? 1 : option.isBoolean ? 0 : 'optional',
    placeholder: placeholderIn(rawName),
    complete: !option.isBoolean && (types[0] === Number || typeof config.default === 'number') && 'none',
    default:
      fallback !== undefined && fallback === config.default && !(negated && fallback === true) && showValue(fallback),
    repeatable: Array.isArray(config.type) || Array.isArray(config.default) || rawName.includes('.'),
    inherited,
  });
}

function readExamples({ examples }: CacCommand, name: string): Example[] {
  return examples.map((example) =>
    readExample(String(typeof example === 'function' ? example(name) : example), '', name),
  );
}

/** Each command's name and aliases. A default command may have none; a word that two commands share runs the last. */
export function wordsOf({ commands }: CAC): Map<CacCommand, string[]> {
  const declared = ({ name, aliasNames }: CacCommand): string[] => [...new Set([name, ...aliasNames])];
  const runs = new Map(commands.flatMap((command) => declared(command).map((word) => [word, command] as const)));
  for (const word of ['', '!']) runs.delete(word);
  return new Map(commands.map((command) => [command, declared(command).filter((word) => runs.get(word) === command)]));
}

function readOutline(command: CacCommand, [name = '', ...aliases]: readonly string[], isDefault: boolean): Spec {
  const args = command.args.map(({ value, required, variadic }) =>
    compact<Argument>({ name: value, required, variadic }),
  );
  return compact<Spec>({
    name,
    aliases,
    description: command.description,
    default: isDefault,
    // cac matches one word, so a name with a space can never be typed.
    unoffered: name.includes(' '),
    args,
  });
}

function readCommand(command: CacCommand, program: string, outline: Spec): Spec {
  return compact<Spec>({
    ...outline,
    usage: command.usageText ? [`${program} ${command.usageText}`] : undefined,
    examples: readExamples(command, program),
    moreArgs: command.config.allowUnknownOptions || acceptsExcess(command),
    flags: readOptions(command, false),
  });
}

/** Adds, hidden, the flags that a command accepts to no effect. */
function withIdleFlags(command: Spec, idle: readonly Flag[]): Spec {
  const { flags = [] } = command;
  const spellings = flags.flatMap(({ names }) => names);
  const added = command.default ? [] : idle.filter(({ names }) => !names.some((name) => spellings.includes(name)));
  return compact<Spec>({ ...command, flags: [...flags, ...added.map((flag) => ({ ...flag, hidden: true }))] });
}

/** The command whose help is about to be shown, and whether it stands for the program. */
interface ShownPage {
  readonly command: CacCommand;
  readonly isRoot: boolean;
}

/** `pages` selects the pages for which the host's help callback runs: the one about to be shown, all, or none. */
export function readTree(cli: CAC, pages: ShownPage | boolean = false): TreeNode {
  const reason = whyUnsupported(cli);
  if (reason) throw new Error(reason);
  const { globalCommand: global, commands } = cli;
  const options = optionsOf(cli);
  const executable = programName(options, cli.name);
  const displayName = displayNameOf(executable, cli.name);
  const name = displayName ?? executable;
  const fallback = commands.findLast((command) => command.isDefaultCommand);
  const words = wordsOf(cli);
  const own = fallback && readCommand(fallback, name, readOutline(fallback, [name], true));
  // An unnamed default command is merged into the root. A named one stays a subcommand; the root shares its usage.
  const folded = fallback && words.get(fallback)?.length === 0 ? own : undefined;
  const hasCommands = [...words.values()].some(({ length }) => length > 0);
  const { moreOnCommand, commandPlaceholder } = { ...ENGLISH, ...helpTexts(options).labels };
  const text = fill(moreOnCommand, { command: `\`${name} <${commandPlaceholder}> --help\`` });
  // With the forms of help, the line that closes the page says this.
  const hasForms = options && options.help !== false && helpOptions(options).formats !== false;
  const hint = hasCommands && cli.showHelpOnExit && !hasForms ? [{ text }] : [];
  const page = typeof pages === 'object' ? pages : undefined;
  const edits = (command: CacCommand, isRoot: boolean): Partial<Spec> | false =>
    Boolean(global.helpCallback) &&
    (pages === true || (page?.command === command && page.isRoot === isRoot)) &&
    (require('#lazy/adapters/cac/callback') as typeof import('./callback.js')).readCallback(
      cli,
      command,
      hint,
      page !== undefined,
    );
  const shared = readOptions(global, true);
  // After the name of a command, cac accepts --version but does nothing with it.
  const version = shared.filter(({ names }) => cli.showVersionOnExit && names.includes('--version'));
  const children = [...words].flatMap(([command, spellings]): TreeNode[] => {
    if (spellings.length === 0) return [];
    const node = {
      command: readOutline(command, spellings, command === fallback),
      extras: extrasOf(command),
      ownsHelp: !cli.showHelpOnExit,
      children: [],
    };
    const read = (): Spec => ({
      ...withIdleFlags(readCommand(command, name, node.command), version),
      ...edits(command, false),
    });
    return [{ ...node, open: () => ({ ...node, command: read() }) }];
  });
  const usage =
    own?.usage ?? (global.usageText && global.usageText !== DEFAULT_USAGE && [`${name} ${global.usageText}`]);
  const command = compact<Spec>({
    name: executable,
    displayName,
    version: global.versionNumber && String(global.versionNumber),
    description: folded?.description,
    usage: usage || undefined,
    examples: [...(own?.examples ?? []), ...readExamples(global, name)],
    needsCommand: children.length > 0 && !fallback,
    // Where no command matches, cac checks nothing and leaves the operands to the program.
    moreArgs: own ? own.moreArgs : true,
    syntax: SYNTAX,
    layout: hint.length > 0 && ['header', 'usage', 'arguments', 'commands', ...hint, 'options', 'examples'],
    args: own?.args,
    flags: [...(folded?.flags ?? []), ...shared],
    ...edits(page?.command ?? fallback ?? global, true),
  });
  return {
    command,
    extras: [...extrasOf(cli), ...extrasOf(global), ...(folded && fallback ? extrasOf(fallback) : [])],
    children,
    ownsHelp: !cli.showHelpOnExit,
    hasListener: listensTo(cli, 'command:*') || listensTo(cli, 'command:!'),
    isIdle: !fallback,
  };
}
