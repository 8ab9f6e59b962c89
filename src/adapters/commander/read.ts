import type { Command } from 'commander';
import type { TreeNode } from '../../host/host.js';
import { optionsOf } from '../../host/stored-settings.js';
import { compact, displayNameOf, programName } from '../../host/tree/spec-fields.js';
import { summaryOf } from '../../spec/prose.js';
import { looksAsync, whenReady } from '../../spec/thenable.js';
import { argumentTerm } from '../../spec/tree.js';
import type { Flag, Spec, Syntax } from '../../spec/types.js';
import { type Definition, defined, definitionsBelow, definitionsOf, otherExtras } from './define.js';
import { factsOf, isBelowHook, whyUnsupported } from './internals.js';
import { readArgument, readOption } from './options.js';
import { Wording } from './wording.js';

function lineage(command: Command | null): Command[] {
  return command ? [command, ...lineage(command.parent)] : [];
}

/** Reads only what the parent's help lists about a command. */
function readOutline(command: Command, wording: Wording, groups: ReadonlyMap<Command, string | undefined>): Spec {
  const facts = factsOf(command);
  const [name, description] = [command.name(), command.description()];
  // A separate executable writes its own page, so what its row left out would be lost.
  const isWhole = facts.isExternal && summaryOf({ description }, () => false) !== description;
  const summary = command.summary?.() || (isWhole ? description : undefined);
  const row = summaryOf({ summary, description });
  const args = facts.args.map((argument) => readArgument(argument));
  return compact<Spec>({
    name,
    aliases: command.aliases(),
    description,
    summary: wording.of('subcommandDescription', command, row).text ?? summary,
    term: wording.of('subcommandTerm', command, [name, ...args.map(argumentTerm)].join(' ')).text,
    group: groups.get(command),
    // `*` is the older way to declare the default command.
    default: facts.isDefault || name === '*',
    unoffered: name === '*',
    hidden: !groups.has(command),
    args,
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
    // commander 14 added both negative numbers and `helpGroup`, so the method serves as a version test.
    ...(isRoot && !('helpGroup' in (command as object)) && { negativeNumbers: false }),
  } as Syntax;
  return Object.keys(syntax).length > 0 ? syntax : undefined;
}

/** `addHelpText` registers listeners, which print through the `write` that they are given. */
function addedText(command: Command, position: 'before' | 'after'): string {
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

/** The arguments and global options that the author's `Help` leaves off a command's page. */
function readUnlisted(command: Command, wording: Wording): string[] {
  const { help } = wording;
  // Asking for the arguments also gives them the descriptions passed to `description()`.
  const shown = new Set<unknown>(help.visibleArguments(command));
  const args = wording.overrides('visibleArguments') ? factsOf(command).args.filter((arg) => !shown.has(arg)) : [];
  const ancestors = command.parent && wording.choosesGlobalOptions ? lineage(command.parent) : [];
  const kept = ancestors.length > 0 ? [...(help.visibleGlobalOptions?.(command) ?? []), ...command.options] : [];
  const flags = ancestors.flatMap(({ options }) => options.map(({ long, short }) => (long ?? short) as string));
  return [
    ...args.map((arg) => `<${arg.name()}>`),
    ...flags.filter((name) => !kept.some(({ long, short }) => name === long || name === short)),
  ];
}

interface CommanderContext {
  readonly root: Command;
  readonly withHelpText: boolean;
  readonly fullName: string;
  /** The `define` callbacks for this command and its subcommands. */
  readonly definitions: readonly Definition[];
  readonly skipsDefine: boolean;
  /** A `define` of this command or of one above it has been skipped. */
  readonly isUnfinished?: boolean;
}

function childNode(child: Command, outline: Spec, above: CommanderContext): TreeNode {
  const definitions = [...definitionsBelow(above.definitions, child), ...definitionsOf(child)];
  const define = definitions.findLast(({ path }) => path.length === 0)?.define;
  const isUnfinished = above.isUnfinished || (above.skipsDefine && define !== undefined);
  const context = { ...above, fullName: `${above.fullName} ${outline.name}`, definitions, isUnfinished };
  const extras = otherExtras(child);
  if (above.skipsDefine || !define)
    return { command: outline, extras, children: [], open: () => readCommand(child, outline, context) };
  const readLate = (late: Command): TreeNode => {
    const node = readCommand(late, outline, { ...context, definitions: [...definitions, ...definitionsOf(late)] });
    return { ...node, extras: [...extras, ...node.extras] };
  };
  // Opened in two steps, so that the command keeps its existing declarations if `define` fails.
  const open = (): TreeNode => ({
    ...readCommand(child, outline, context),
    open: () => whenReady(defined(child, define), readLate),
    opensLater: looksAsync(define),
  });
  return { command: outline, extras, children: [], open };
}

function readChildren(command: Command, wording: Wording, context: CommanderContext): TreeNode[] {
  const shown = wording.help.visibleCommands(command);
  const groups = wording.groups(command.commands, shown, 'Commands:', (child) => child.helpGroup?.());
  // Before version 12, two commands could have one name. The first runs.
  const running = new Map(command.commands.map((child) => [child.name(), child] as const).reverse());
  return [...new Set([...groups.keys(), ...command.commands])].flatMap((child) => {
    const runs = running.get(child.name());
    if (runs && runs !== child) return [];
    const outline = readOutline(child, wording, groups);
    return runs
      ? childNode(child, outline, context)
      : { command: outline, extras: [], children: [], namesSibling: true };
  });
}

function readFlags(command: Command, wording: Wording): Flag[] {
  const { isExternal, isPositional, passesThrough } = factsOf(command);
  const shown = isExternal ? [] : wording.help.visibleOptions(command);
  const groups = wording.groups(command.options, shown, 'Options:', (option) => option.helpGroupHeading);
  const handsOn = command.commands.length > 0 && !isPositional && !passesThrough;
  return [...new Set([...groups.keys(), ...command.options])].map((option) =>
    compact<Flag>({
      ...readOption(option, command, wording),
      inherited: handsOn && command.options.includes(option),
      group: groups.get(option),
      hidden: !groups.has(option),
    }),
  );
}

/** The name of a stand-alone executable. A file such as `install.js` has none: on PATH, that is another program. */
function executableOf(command: Command, { root }: CommanderContext): string | undefined {
  const { isExternal, executableFile } = factsOf(command);
  if (!isExternal || !command.parent) return undefined;
  const start = `${command.parent === root ? programName(optionsOf(root), root.name()) : command.parent.name()}-`;
  const name = executableFile?.replace(/^.*[/\\]|\.[cm]?[jt]s$/g, '') ?? start + command.name();
  return name.startsWith(start) ? name : undefined;
}

function readCommand(command: Command, outline: Spec, context: CommanderContext): TreeNode {
  const wording = new Wording(command);
  const facts = factsOf(command);
  const children = readChildren(command, wording, context);
  const unlisted = readUnlisted(command, wording);
  const isRoot = command === context.root;
  // A command that has subcommands and no action rejects an operand as an unknown command.
  const takesOperands = command.commands.length === 0 || facts.hasAction || facts.passesThrough || facts.allowsUnknown;
  const line = `${context.fullName} ${command.usage()}`.trimEnd();
  const usage = wording.of('commandUsage', command, line).text ?? (facts.usage && line);
  const description = wording.of('commandDescription', command, command.description()).text;
  const details = compact<Partial<Spec>>({
    version: isRoot && facts.version,
    description,
    summary: description && !isRoot && summaryOf(outline),
    usage: usage ? [usage] : undefined,
    preamble: context.withHelpText && addedText(command, 'before'),
    epilog: context.withHelpText && addedText(command, 'after'),
    labels: wording.labels,
    unlisted,
    showsGlobalOptions: !isRoot && (wording.help.showGlobalOptions || wording.overrides('visibleGlobalOptions')),
    needsCommand: command.commands.length > 0 && !facts.hasAction && !children.some((child) => child.command.default),
    executable: executableOf(command, context),
    moreArgs: facts.isExternal || (facts.allowsExcess && takesOperands),
    syntax: readSyntax(command, isRoot),
    args: facts.args.map((argument) => readArgument(argument, wording)),
    flags: readFlags(command, wording),
  });
  return {
    command: { ...outline, ...details },
    extras: otherExtras(command),
    children,
    keepsUnknownFlags: facts.allowsUnknown,
    ownsHelp: lineage(command).some(({ options }) => options.some(({ long }) => long === '--help')),
    mayChange: context.isUnfinished || isBelowHook(command),
    hasListener: !facts.hasAction && (command as unknown as NodeJS.EventEmitter).listenerCount('command:*') > 0,
  };
}

export function readTree(root: Command, withHelpText: boolean, skipsDefine = false): TreeNode {
  const reason = whyUnsupported(root);
  if (reason) throw new Error(reason);
  const name = programName(optionsOf(root), root.name() === 'program' ? '' : root.name());
  const displayName = displayNameOf(name, root.name());
  const outline = compact<Spec>({ name, displayName, description: root.description(), aliases: root.aliases() });
  return readCommand(root, outline, {
    root,
    withHelpText,
    fullName: displayName ?? name,
    definitions: definitionsOf(root),
    skipsDefine,
  });
}
