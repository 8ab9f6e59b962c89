import type { CAC } from 'cac';
import { addExtras, optionsOf, setOptions } from '../../host/attached.js';
import type { EnhanceOptions } from '../../host/options.js';
import { catchOwnWords, reportUnsupported } from '../../host/own-words.js';
import type { Extras, Spec } from '../../spec/types.js';
import { hostOf } from './host.js';
import { type CacCommand, whyUnsupported } from './internals.js';

/** A cac program of any supported version. */
export interface CacProgram {
  readonly globalCommand: object;
  readonly parse: (...args: never[]) => unknown;
}

/** A cac program, or one of its commands. */
export interface CacTarget {
  readonly outputHelp: () => void;
}

function adopt(cli: CAC, command: CacCommand): CacCommand {
  const { outputHelp } = command;
  const printNative = (): void => outputHelp.call(command);
  command.outputHelp = (): void => {
    if (optionsOf(cli)?.help === false) printNative();
    // cac 7 prints with console.info and cac 6 with console.log; a host's tests may be watching one.
    else
      (require('./help.js') as typeof import('./help.js')).outputHelp(
        cli,
        command,
        printNative,
        cli instanceof EventTarget,
      );
  };
  return command;
}

/** Gives a cac program tab completion and themed help. Call it any time before `parse`. */
export function enhance<T extends CacProgram>(program: T, options?: EnhanceOptions): T {
  const cli = program as unknown as CAC;
  if (typeof cli?.parse !== 'function' || typeof cli.command !== 'function' || 'parseAsync' in cli) {
    throw new TypeError("enhance from 'tabwright/cac' needs the program that cac() returns.");
  }
  if (!setOptions(cli, options)) return program;
  const { parse, command } = cli;
  cli.parse = (...args): ReturnType<CAC['parse']> => {
    catchOwnWords(hostOf(cli), (args[0] ?? process.argv).slice(2));
    return parse.apply(cli, args);
  };
  const reason = whyUnsupported(cli);
  if (reason) {
    reportUnsupported(reason);
    return program;
  }
  cli.command = (...args): CacCommand => adopt(cli, command.apply(cli, args));
  for (const existing of [cli.globalCommand, ...cli.commands]) adopt(cli, existing);
  return program;
}

/** Adds what cac cannot say, by path from `target`: the program or any command. */
export function extend<T extends CacTarget>(target: T, extras: Extras): T {
  addExtras(target, extras);
  return target;
}

/** The whole program as plain data. Rejects with every option and extra that is wrong. */
export function toSpec(program: CacProgram): Promise<Spec> {
  return (require('../../host/whole-spec.js') as typeof import('../../host/whole-spec.js')).wholeSpec(
    hostOf(program as unknown as CAC),
  );
}
