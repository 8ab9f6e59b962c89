import type { Command, Argument as CommanderArgument, Help } from 'commander';
import { extrasOf, optionsOf } from '../../host/attached.js';
import type { TreeNode } from '../../host/host.js';
import { programName } from '../../host/program-name.js';
import { compact, heading, showValue } from '../../host/values.js';
import { withoutDashes } from '../../spec/flags.js';
import type { Argument, Flag, Spec, Syntax } from '../../spec/types.js';
import { type FullOption, factsOf, whyUnsupported } from './internals.js';

const NUMBER_PARSERS: readonly unknown[] = [Number.parseInt, Number.parseFloat, Number];

function defaultOf({ defaultValue, defaultValueDescription }: FullOption | CommanderArgument): string | undefined {
  return defaultValue === undefined ? undefined : defaultValueDescription || showValue(defaultValue);
}

/** What the host's `configureHelp` makes of something, if it has a say. */
function customised<K extends keyof Help>(command: Command, method: K, subject: unknown): string | undefined {
  if (!command.configureHelp()[method]) return undefined;
  return (command.createHelp()[method] as (subject: unknown) => string)(subject);
}

/** commander's parsers do not say what they return, but a number is never a file. */
function isNumeric({ parseArg, defaultValue }: FullOption | CommanderArgument): boolean {
  return NUMBER_PARSERS.includes(parseArg) || typeof defaultValue === 'number';
}

function readOption(option: FullOption, command: Command, isShown: boolean, inherited: boolean): Flag {
  const { required, optional, variadic, parseArg, defaultValue } = option;
  const hasValue = required || optional;
  const description = customised(command, 'optionDescription', option);
  const isPlain = description === undefined;
  const rivals = (option.conflictsWith ?? []).flatMap((name) => {
    const rival = command.options.find((other) => other.attributeName() === name && other !== option);
    return rival ? [withoutDashes(rival.long ?? rival.short ?? '')] : [];
  });
  const showsDefault = isPlain && (hasValue || (!option.negate && typeof defaultValue === 'boolean'));
  return compact<Flag>({
    names: [option.short, option.long].filter((name) => name !== undefined),
    description: description ?? option.description,
    takes: variadic ? (required ? 'many' : 'any') : optional ? 'optional' : required ? 1 : 0,
    placeholder: /[<[](.*?)(?:\.\.\.)?[>\]]\s*$/.exec(option.flags)?.[1],
    choices: option.argChoices?.map(String),
    complete: hasValue && !option.argChoices && isNumeric(option) && 'none',
    default: showsDefault && defaultOf(option),
    preset: isPlain && optional && option.presetArg !== undefined && showValue(option.presetArg),
    env: option.envVar,
    required: option.mandatory,
    conflicts: rivals,
    // A parser that takes the previous value collects.
    repeatable:
      variadic ||
      Array.isArray(defaultValue) ||
      (!option.argChoices && (parseArg?.length ?? 0) > 1 && !NUMBER_PARSERS.includes(parseArg)),
    inherited,
    group: heading(option.helpGroupHeading),
    hidden: !isShown,
  });
}

function readArgument(argument: CommanderArgument): Argument {
  return compact<Argument>({
    name: argument.name(),
    description: argument.description,
    required: argument.required,
    variadic: argument.variadic,
    choices: argument.argChoices?.map(String),
    complete: !argument.argChoices && isNumeric(argument) && 'none',
    default: defaultOf(argument),
  });
}

function readOutline(command: Command, parent: Command, isShown: boolean): Spec {
  const { args, isDefault } = factsOf(command);
  return compact<Spec>({
    name: command.name(),
    aliases: command.aliases(),
    description: customised(command, 'commandDescription', command) ?? command.description(),
    summary: customised(parent, 'subcommandDescription', command) ?? command.summary?.(),
    group: heading(command.helpGroup?.()),
    // `*` is the older way to declare the default command.
    default: isDefault || command.name() === '*',
    unoffered: command.name() === '*',
    hidden: !isShown,
    args: args.map(readArgument),
  });
}

function readSyntax(command: Command, isRoot: boolean): Syntax | undefined {
  const { passesThrough, attachesOptional } = factsOf(command);
  const parent = isRoot || !command.parent ? undefined : factsOf(command.parent);
  const syntax = {
    ...(passesThrough !== (parent?.passesThrough ?? false) && { stopAtOperand: passesThrough }),
    ...(attachesOptional !== (parent?.attachesOptional ?? true) && {
      attachedValues: attachesOptional ? 'always' : 'required',
    }),
    // Negative numbers came with help groups, in version 14.
    ...(isRoot && !('helpGroup' in (command as object)) && { negativeNumbers: false }),
  } as Syntax;
  return Object.keys(syntax).length > 0 ? syntax : undefined;
}

/** `addHelpText` registers listeners, which print through the `write` that they are given. */
function addedText(command: Command, position: 'before' | 'after'): string {
  const lineage = (at: Command | null): Command[] => (at ? [at, ...lineage(at.parent)] : []);
  const events = [[command, `${position}Help`], ...lineage(command).map((at) => [at, `${position}AllHelp`])];
  let text = '';
  const write = (more: string): void => {
    text += more;
  };
  for (const [emitter, event] of position === 'before' ? events.reverse() : events) {
    (emitter as unknown as NodeJS.EventEmitter).emit(event as string, { error: false, command, write });
  }
  return text.replace(/^\n+/, '').trimEnd();
}

interface Reading {
  readonly root: Command;
  readonly withHelpText: boolean;
}

function readCommand(command: Command, outline: Spec, fullName: string, reading: Reading): TreeNode {
  const help = command.createHelp();
  const facts = factsOf(command);
  const shownOptions = facts.isExternal ? [] : help.visibleOptions(command);
  const shownCommands = help.visibleCommands(command);
  const shown = new Set<unknown>([...shownOptions, ...shownCommands]);
  const declared = new Set<unknown>([...command.options, ...command.commands]);
  const handsOn = command.commands.length > 0 && !facts.isPositional && !facts.passesThrough;
  const options = [...shownOptions, ...command.options.filter((option) => !shown.has(option))];
  const commands = [...shownCommands, ...command.commands.filter((child) => !shown.has(child))];
  const outlines = commands.map((child) => readOutline(child, command, shown.has(child)));
  const children = commands.map((child, index): TreeNode => {
    const own = outlines[index] as Spec;
    if (!declared.has(child)) return { command: own, extras: [], children: [], namesSibling: true };
    const open = (): TreeNode => readCommand(child, own, `${fullName} ${own.name}`, reading);
    return { command: own, extras: extrasOf(child), children: [], open };
  });
  // Asking for the arguments also gives them the descriptions passed to `description()`.
  help.visibleArguments(command);
  const isRoot = command === reading.root;
  const isOpenEnded =
    facts.passesThrough || facts.allowsUnknown || (isRoot && children.length === 0 && facts.args.length === 0);
  const usage = customised(command, 'commandUsage', command) ?? (facts.usage && `${fullName} ${facts.usage}`);
  const details = compact<Partial<Spec>>({
    version: isRoot && facts.version,
    usage: usage ? [usage] : undefined,
    preamble: reading.withHelpText && addedText(command, 'before'),
    epilog: reading.withHelpText && addedText(command, 'after'),
    needsCommand: children.length > 0 && !facts.hasAction && !outlines.some((child) => child.default),
    moreArgs: facts.isExternal || (facts.allowsExcess && isOpenEnded),
    syntax: readSyntax(command, isRoot),
    args: facts.args.map(readArgument),
    flags: options.map((option) => readOption(option, command, shown.has(option), handsOn && declared.has(option))),
  });
  return { command: { ...outline, ...details }, extras: extrasOf(command), children };
}

export function readTree(root: Command, withHelpText: boolean): TreeNode {
  const reason = whyUnsupported(root);
  if (reason) throw new Error(reason);
  const name = programName(optionsOf(root), root.name() === 'program' ? '' : root.name());
  const { description, aliases } = readOutline(root, root, true);
  return readCommand(root, compact<Spec>({ name, description, aliases }), name, { root, withHelpText });
}
