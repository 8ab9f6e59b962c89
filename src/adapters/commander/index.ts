import type { Command, ErrorOptions, HelpContext, ParseOptions } from 'commander';
import { addExtras, attach, optionsOf, setOptions } from '../../host/attached.js';
import type { EnhanceOptions } from '../../host/options.js';
import { catchOwnWords, reportUnsupported } from '../../host/own-words.js';
import type { Extras, Spec } from '../../spec/types.js';
import { hostOf } from './host.js';
import { whyUnsupported } from './internals.js';

/** A commander `Command` of any supported version. */
export interface CommanderProgram {
  readonly commands: readonly unknown[];
  readonly parseAsync: (...args: never[]) => unknown;
}

const ADOPTED = Symbol.for('tabwright.adopted');

function userArgs(
  argv: readonly string[] = process.argv,
  { from }: ParseOptions = { from: 'node' },
): readonly string[] {
  if (!Array.isArray(argv)) return [];
  const isPackagedElectron =
    (from === 'electron' || argv === process.argv) && process.versions.electron && !Reflect.get(process, 'defaultApp');
  return argv.slice(from === 'user' ? 0 : isPackagedElectron ? 1 : 2);
}

/** The enhanced program that a command belongs to now, if that shows our help. */
function rootOf(command: Command): Command | undefined {
  const root = (command.parent && rootOf(command.parent)) || command;
  const options = optionsOf(root);
  return options && options.help !== false ? root : undefined;
}

const loadHelp = (): typeof import('./help.js') => require('./help.js');

/** Routes a command's help and errors to us, and those of all its subcommands, present and future. */
function adopt(command: Command): void {
  if (ADOPTED in command) return;
  attach(command, ADOPTED, true);
  const { helpInformation, outputHelp, error } = command;
  command.helpInformation = (context?: HelpContext): string => {
    const root = rootOf(command);
    const ours = root && loadHelp().helpInformation(root, command, context?.error === true);
    return ours ?? helpInformation.call(command, context);
  };
  command.outputHelp = (context?: unknown): void => {
    const root = rootOf(command);
    const print = (): void => outputHelp.call(command, context as never);
    if (root) loadHelp().keepingEscapes(root, command, (context as HelpContext | undefined)?.error === true, print);
    else print();
  };
  command.error = (message: string, options?: ErrorOptions): never => {
    const root = rootOf(command);
    const fail = (): never => error.call(command, message, options);
    return root ? loadHelp().withStyledError(root, command, message, options, fail) : fail();
  };
  for (const method of ['command', 'addCommand'] as const) {
    const add = command[method] as (...args: unknown[]) => never;
    command[method] = (...args: unknown[]): never => {
      const result = add.apply(command, args);
      const added = command.commands.at(-1);
      if (added) adopt(added);
      return result;
    };
  }
  command.commands.forEach(adopt);
}

/** Gives a commander program tab completion and themed help. Call it any time before `parse`. */
export function enhance<T extends CommanderProgram>(program: T, options?: EnhanceOptions): T {
  const root = program as unknown as Command;
  if (typeof root?.parse !== 'function' || typeof root.parseAsync !== 'function' || !('commands' in root)) {
    throw new TypeError("enhance from 'tabwright/commander' needs a commander Command.");
  }
  if (!setOptions(root, options)) return program;
  for (const method of ['parse', 'parseAsync'] as const) {
    const parse = root[method] as (...args: unknown[]) => never;
    root[method] = (...args: [argv?: readonly string[], options?: ParseOptions]): never => {
      catchOwnWords(hostOf(root), userArgs(args[0], args[1] ?? undefined));
      return parse.apply(root, args);
    };
  }
  const reason = whyUnsupported(root);
  if (reason) reportUnsupported(reason);
  else adopt(root);
  return program;
}

/** Adds what commander cannot say, by path from `target`: the program or any subcommand. */
export function extend<T extends CommanderProgram>(target: T, extras: Extras): T {
  addExtras(target, extras);
  return target;
}

/** The whole program as plain data. Rejects with every option and extra that is wrong. */
export function toSpec(program: CommanderProgram): Promise<Spec> {
  return (require('../../host/whole-spec.js') as typeof import('../../host/whole-spec.js')).wholeSpec(
    hostOf(program as unknown as Command),
  );
}
