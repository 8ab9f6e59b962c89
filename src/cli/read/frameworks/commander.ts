import type { Command } from 'commander';
import { hostOf } from '../../../adapters/commander/host.js';
import { basePrototype, CONSTRUCTOR_FIELD, whyUnsupported } from '../../../adapters/commander/internals.js';
import { type AnyCommand, hasAction, hasHelpFlag, isExternal, isReadable } from './commander-fields.js';
import {
  type CaughtParse,
  hasHelpWord,
  type Interceptor,
  type LateCommand,
  type Path,
  replaceMethod,
  type WhenToParse,
} from './interceptor.js';
import { oldHostOf } from './old-commander.js';

const isBare = ({ options, commands }: AnyCommand): boolean => options.length === 0 && commands.length === 0;

/** Whether the command or an ancestor has a `preSubcommand` hook, which may declare more of a subcommand. */
function hasHook(command: AnyCommand | null | undefined): boolean {
  return Boolean(command && (command._lifeCycleHooks?.preSubcommand?.length || hasHook(command.parent)));
}

/** Whether the command may have more than the tree shows before the parse. */
function isLate(command: AnyCommand): boolean {
  if (isExternal(command)) return true;
  const passesHelpOn = !hasHelpFlag(command) && command._allowUnknownOption;
  return isBare(command) && (passesHelpOn || !hasAction(command) || hasHook(command.parent));
}

function lateBelow({ commands }: AnyCommand, above: Path): LateCommand[] {
  return commands.flatMap((child) => {
    const path = [...above, child._name ?? ''];
    return isLate(child) ? [{ path, isStandAlone: isExternal(child) }] : lateBelow(child, path);
  });
}

function isLateAt(command: AnyCommand, [name, ...rest]: Path): boolean {
  const child = command.commands.find(({ _name }) => _name === name);
  return child !== undefined && (isLate(child) || isLateAt(child, rest));
}

function whenToParseFor(root: AnyCommand, words: unknown, path: Path): WhenToParse | undefined {
  if (root.commands.length > 0) return isLateAt(root, path) ? 'only if confined' : undefined;
  const seesHelp = hasHelpWord(words);
  if (seesHelp && hasHelpFlag(root)) return undefined;
  // Either this parse is a preliminary look at the arguments, or the program dispatches and handles `--help` itself.
  return seesHelp && root.options.some(({ long }) => long === '--help') ? 'always' : 'only if confined';
}

function parseOf(program: Command, words: unknown): CaughtParse {
  const root = program as unknown as AnyCommand;
  return {
    program,
    host: whyUnsupported(program) ? oldHostOf(root) : hostOf(program),
    whenToParseFor: (path) => whenToParseFor(root, words, path),
    lateCommands: () => lateBelow(root, []),
  };
}

export const interceptor: Interceptor = {
  name: 'commander',
  field: CONSTRUCTOR_FIELD,
  signature: 'commander.unknownCommand',
  intercept(instance, onParse) {
    if (!('parseOptions' in instance)) return;
    for (const name of ['parse', 'parseAsync']) {
      replaceMethod<Command>(
        basePrototype(instance),
        name,
        (original) =>
          function parse(...args): unknown {
            const isKnown = !whyUnsupported(this) || isReadable(this as unknown as AnyCommand);
            return isKnown && onParse(parseOf(this, args[0])) === 'skip' ? this : original.apply(this, args);
          },
      );
    }
  },
};
