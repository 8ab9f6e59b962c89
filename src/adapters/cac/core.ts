import type { CAC } from 'cac';
import { failOpen, reportLeftAlone } from '../../host/fail-open.js';
import { helpOptions, printHelp } from '../../host/host.js';
import type { CoreOptions } from '../../host/options.js';
import type { Outcome } from '../../host/outcome.js';
import { answerOwnLine } from '../../host/own-line.js';
import { addExtras, checkParts, optionsOf, setOptions } from '../../host/stored-settings.js';
import type { Extras, ExtrasByKey } from '../../spec/extra-types.js';
import { hostOf } from './host.js';
import { type CacCommand, checkUsage, whyUnsupported } from './internals.js';

export type { CoreOptions, Part } from '../../host/options.js';
export * from '../../host/public-types.js';

/** A cac program of any supported version. */
export interface CacProgram {
  readonly globalCommand: object;
  readonly parse: (...args: never[]) => unknown;
}

/** A cac program, or one of its commands. */
export interface CacTarget {
  readonly outputHelp: () => void;
}

/** cac 7 prints with console.info and cac 6 with console.log; a host's tests may be watching one. */
function print(cli: CAC, text: string): void {
  console['addEventListener' in cli ? 'info' : 'log'](text.trimEnd());
}

function withHelp(cli: CAC, use: (help: typeof import('./help.js')) => string | undefined): string | undefined {
  return optionsOf(cli)?.help === false ? undefined : failOpen(() => use(require('#lazy/adapters/cac/help')));
}

function routeHelp(cli: CAC, command: CacCommand): void {
  const { outputHelp } = command;
  command.outputHelp = (): void => {
    const page = withHelp(cli, (help) => help.helpPage(cli, command, hostOf(cli)));
    if (page === undefined) outputHelp.call(command);
    else printHelp(hostOf(cli), () => print(cli, page));
    const note = withHelp(cli, (help) => help.strayNote(cli, hostOf(cli)));
    if (note) console.error(note.trimEnd());
  };
}

/** The checks run apart from the action, so that an error of the action's own is never taken for a usage error. */
function routeErrors(cli: CAC): void {
  const { runMatchedCommand } = cli;
  cli.runMatchedCommand = (): unknown => {
    try {
      if (helpOptions(optionsOf(cli)).printErrors === true) checkUsage(cli);
    } catch (error) {
      const { message } = error as Error;
      console.error((withHelp(cli, (help) => help.usageError(cli, hostOf(cli), message)) ?? message).trimEnd());
      return process.exit(1);
    }
    return runMatchedCommand.call(cli);
  };
}

/** Reports an outcome as cac would, which never exits: output is printed, and an error is thrown. */
function conclude(cli: CAC, { stdout, stderr, code }: Outcome): void {
  if (stdout) print(cli, stdout);
  if (stderr && code) throw new Error(stderr.replace(/^error: /, '').trimEnd());
  if (stderr) console.error(stderr.trimEnd());
}

function adopt(cli: CAC): void {
  const { parse, command } = cli;
  cli.parse = (...given): ReturnType<CAC['parse']> => {
    const args = (given[0] ?? process.argv).slice(2);
    if (!answerOwnLine(hostOf(cli), { args, exiting: 'never', conclude: (end) => conclude(cli, end) })) {
      return parse.apply(cli, given);
    }
    cli.unsetMatchedCommand();
    return { args: [], options: { '--': [] } };
  };
  const reason = whyUnsupported(cli);
  if (reason) {
    reportLeftAlone(reason);
    return;
  }
  cli.command = (...args): CacCommand => {
    const added = command.apply(cli, args);
    routeHelp(cli, added);
    return added;
  };
  for (const existing of [cli.globalCommand, ...cli.commands]) routeHelp(cli, existing);
  routeErrors(cli);
}

/** Gives a cac program the parts that `options.use` lists. Call it any time before `parse`. */
export function enhance<T extends CacProgram>(program: T, options: CoreOptions): T {
  const cli = program as unknown as CAC;
  if (typeof cli?.parse !== 'function' || typeof cli.command !== 'function' || 'parseAsync' in cli) {
    throw new TypeError("enhance from 'tabwright/cac' needs the program that cac() returns.");
  }
  checkParts(options);
  failOpen(() => setOptions(cli, options) && adopt(cli));
  return program;
}

/** Adds settings that cac has no API for, by path from `target`: the program or any command. */
export function extend<T extends CacTarget, Key extends string = string>(target: T, extras: ExtrasByKey<Key>): T {
  addExtras(target, extras as Extras);
  return target;
}
