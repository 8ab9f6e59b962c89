// Reads commander 2 to 8, which `enhance` does not support.
import type { Host, TreeNode } from '../../../host/host.js';
import { compact, programName, showValue } from '../../../host/tree/spec-fields.js';
import { duplicateFilter } from '../../../spec/lists.js';
import type { Argument, Flag, Spec } from '../../../spec/types.js';
import {
  type AnyCommand,
  type AnyOption,
  aliasesOf,
  hasAction,
  hasHelpCommand,
  hasHelpFlag,
  isExternal,
} from './commander-fields.js';

const spellingsIn = (flags: string): string[] => flags.split(/[\s,|]+/).filter((word) => /^--?[^-=][^=]*$/.test(word));

function readOption(option: AnyOption, inherited: boolean): Flag {
  const { flags, required, optional, variadic, defaultValue } = option;
  const hasValue = Boolean(required || optional);
  return compact<Flag>({
    names: spellingsIn(`${option.short ?? ''} ${option.long ?? ''}`),
    description: option.description,
    takes: variadic ? (required ? 'many' : 'any') : required ? 1 : optional ? 'optional' : 0,
    placeholder: /[<[](.*?)(?:\.\.\.)?[>\]]\s*$/.exec(flags)?.[1],
    choices: option.argChoices?.map(String),
    default: hasValue && defaultValue !== undefined && (option.defaultValueDescription || showValue(defaultValue)),
    env: option.envVar,
    required: option.mandatory && defaultValue === undefined,
    repeatable: variadic || Array.isArray(defaultValue),
    inherited,
    hidden: option.hidden,
  });
}

function readFlags(command: AnyCommand): Flag[] {
  if (isExternal(command)) return [];
  const handsOn = command.commands.length > 0 && !command._enablePositionalOptions && !command._passThroughOptions;
  const help = {
    names: hasHelpFlag(command) ? spellingsIn(command._helpFlags ?? '-h, --help') : [],
    description: command._helpDescription ?? 'output usage information',
  };
  // These versions accept a spelling twice, and use the first.
  const isNew = duplicateFilter();
  return [...command.options.map((option) => readOption(option, handsOn)), help]
    .map((flag) => ({ ...flag, names: (flag.names ?? []).filter(isNew) }))
    .filter(({ names }) => names.length > 0);
}

function readArguments({ _args, _argsDescription }: AnyCommand): Argument[] {
  return _args.map((argument, index) => {
    const name = typeof argument.name === 'function' ? argument.name() : argument.name;
    return compact<Argument>({
      name,
      description: argument.description || _argsDescription?.[name],
      required: argument.required,
      variadic: argument.variadic && index === _args.length - 1,
      choices: argument.argChoices?.map(String),
    });
  });
}

/** What the program's listeners print after help. */
function addedText(command: AnyCommand): string {
  const { write } = process.stdout;
  let text = '';
  const collect = (more: unknown): true => {
    text += String(more);
    return true;
  };
  process.stdout.write = collect;
  try {
    command.emit('--help');
    command.emit('afterHelp', { error: false, command, write: collect });
  } catch {
    // A listener may end by exiting.
  } finally {
    process.stdout.write = write;
  }
  return text.replace(/^\s*\n/, '').trimEnd();
}

const leaf = (command: Spec): TreeNode => ({ command, extras: [], children: [] });

function childrenOf(command: AnyCommand, fullName: string): TreeNode[] {
  const declared = command.commands.map((child) => readCommand(child, child._name ?? '', `${fullName} ${child._name}`));
  // An option that is declared without dashes is a word to type, as a subcommand is.
  const words = command.options
    .filter(({ flags }) => /^\w[\w-]*$/.test(flags))
    .map(({ flags, description }) => leaf(compact<Spec>({ name: flags, description })));
  const help = {
    name: command._helpCommandName ?? 'help',
    description: command._helpCommandDescription ?? 'display help for a command',
  };
  const all = [...declared, ...words, ...(hasHelpCommand(command) ? [{ ...leaf(help), namesSibling: true }] : [])];
  const isNew = duplicateFilter();
  return all
    .filter(({ command: { name } }) => name !== '' && isNew(name))
    .map((node) => ({
      ...node,
      command: compact<Spec>({ ...node.command, aliases: node.command.aliases?.filter(isNew) }),
    }));
}

function readCommand(command: AnyCommand, name: string, fullName: string): TreeNode {
  const { parent } = command;
  const children = childrenOf(command, fullName);
  const defaultName = parent?._defaultCommandName ?? parent?.defaultExecutable;
  const takesOperands = command.commands.length === 0 || hasAction(command) || command._allowUnknownOption;
  const spec = compact<Spec>({
    name,
    aliases: aliasesOf(command),
    description: command._description,
    version: !parent && command._version,
    usage: command._usage ? [`${fullName} ${command._usage}`] : undefined,
    epilog: addedText(command),
    default: name === (defaultName ?? '*'),
    unoffered: name === '*',
    hidden: command._hidden || command._noHelp,
    needsCommand:
      command.commands.length > 0 && !hasAction(command) && !children.some((child) => child.command.default),
    moreArgs:
      isExternal(command) || (takesOperands && command._allowExcessArguments !== false) || command._passThroughOptions,
    syntax: (!parent || command._passThroughOptions) && {
      negativeNumbers: false,
      stopAtOperand: command._passThroughOptions === true,
    },
    args: readArguments(command),
    flags: readFlags(command),
  });
  return { command: spec, extras: [], children };
}

export function oldHostOf(root: AnyCommand): Host {
  const name = programName(undefined, root._name ?? '');
  return { options: undefined, readTree: () => readCommand(root, name, name), owns: () => false };
}
