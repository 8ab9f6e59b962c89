import type { Command, ErrorOptions, HelpContext, OutputConfiguration } from 'commander';
import { failOpen } from '../../host/fail-open.js';
import { printHelp } from '../../host/host.js';
import { defineHidden, optionsOf, settingsOf } from '../../host/stored-settings.js';
import { outputOf, withOutput } from './internals.js';

const ADOPTED = Symbol.for('tabwright.adopted');

/** The enhanced program that a command now belongs to. Undefined if there is none, or it has `help: false`. */
function rootOf(command: Command): Command | undefined {
  const root = (command.parent && rootOf(command.parent)) || command;
  const options = optionsOf(root);
  return options && options.help !== false ? root : undefined;
}

type UseHelp<T> = (help: typeof import('./help.js'), root: Command) => T;

/** Loads the help module and calls `use`. Returns undefined if commander's own help should be shown instead. */
function withHelp<T>(command: Command, use: UseHelp<T>): T | undefined {
  const root = rootOf(command);
  return root && failOpen(() => use(require('#lazy/adapters/commander/help'), root));
}

function printWith<T>(command: Command, output: OutputConfiguration | undefined, print: () => T): T {
  return output ? withOutput(command, output, print) : print();
}

/** Routes a command's help and errors to us, and those of all its subcommands, present and future. */
export function routeHelp(command: Command): void {
  if (ADOPTED in command) return;
  defineHidden(command, ADOPTED, true);
  const { helpInformation, outputHelp, error } = command;
  let isPrinting = false;
  const withOurPage = <T>(use: UseHelp<T>): T | undefined =>
    withHelp(command, (help, root) => (help.hasOwnPage(command, helpInformation) ? undefined : use(help, root)));
  command.helpInformation = (context?: HelpContext): string =>
    withOurPage((help, root) => help.helpInformation(root, command, context?.error === true, !isPrinting)) ??
    helpInformation.call(command, context);
  command.outputHelp = (context?: unknown): void => {
    const named = withHelp(command, (help) => help.namedAfterHelp(command));
    if (named) {
      named.outputHelp(context as never);
      return;
    }
    const isError = (context as HelpContext | undefined)?.error === true;
    const output = withOurPage((help, root) => help.keepingEscapes(root, command, isError));
    const root = rootOf(command);
    const print = (): void => printWith(command, output, () => outputHelp.call(command, context as never));
    isPrinting = true;
    try {
      printHelp(root ? settingsOf(root) : { options: undefined }, print);
    } finally {
      isPrinting = false;
    }
    const note = withHelp(command, (help, root) => help.strayNote(root, command));
    if (note) outputOf(command).writeErr?.(note);
  };
  command.error = (message: string, options?: ErrorOptions): never => {
    const output = withHelp(command, (help, root) => help.stylingError(root, command, message, options));
    return printWith(command, output, () => error.call(command, message, options));
  };
  for (const method of ['command', 'addCommand'] as const) {
    const add = command[method] as (...args: unknown[]) => never;
    command[method] = (...args: unknown[]): never => {
      const result = add.apply(command, args);
      const added = command.commands[command.commands.length - 1];
      if (added) failOpen(() => routeHelp(added));
      return result;
    };
  }
  command.commands.forEach(routeHelp);
}
