import type { Command, ParseOptions } from 'commander';
import { failOpen, reportLeftAlone } from '../../host/fail-open.js';
import type { CoreOptions } from '../../host/options.js';
import type { Outcome } from '../../host/outcome.js';
import { answerOwnLine, type Handled } from '../../host/own-line.js';
import { addExtras, checkParts, setOptions } from '../../host/stored-settings.js';
import type { Extras, ExtrasByKey } from '../../spec/extra-types.js';
import { hostOf, noteParser } from './host.js';
import { exit, exitsProcess, outputOf, whyUnsupported } from './internals.js';
import { routeHelp } from './route.js';

export type { CoreOptions, Part } from '../../host/options.js';
export * from '../../host/public-types.js';

/** A commander `Command` of any supported version. */
export interface CommanderProgram {
  readonly commands: readonly unknown[];
  readonly parseAsync: (...args: never[]) => unknown;
}

type Subcommand<T> = T extends { createCommand(): infer C } ? C : T;

type ParseArguments = [argv?: readonly string[], options?: ParseOptions];

function userArgs([argv = process.argv, options]: ParseArguments): readonly string[] {
  if (!Array.isArray(argv)) return [];
  const from = options?.from;
  const isPackagedElectron =
    (from === 'electron' || argv === process.argv) && process.versions.electron && !Reflect.get(process, 'defaultApp');
  return argv.slice(from === 'user' ? 0 : isPackagedElectron ? 1 : 2);
}

function conclude(root: Command, { stdout, stderr, code = 0 }: Outcome): never {
  if (stdout) outputOf(root).writeOut?.(stdout);
  if (stderr) outputOf(root).writeErr?.(stderr);
  return code === 0
    ? exit(root, 0, 'commander.helpDisplayed', '(outputHelp)')
    : exit(root, code, 'commander.error', (stderr ?? '').trim());
}

/** Wraps the parse methods to check first for Tabwright's own arguments, such as a completion request. */
function catchParses(root: Command): void {
  const { parse, parseAsync, parseOptions } = root;
  const answer = (args: ParseArguments, isAsync: boolean): Handled | undefined => {
    noteParser(root, 'parse');
    // No `define` runs to tell whose a line is, so that is always known at once.
    return answerOwnLine(hostOf(root), {
      args: userArgs(args),
      isAsync,
      exiting: exitsProcess(root) ? 'on' : 'off',
      conclude: (end) => conclude(root, end),
    }) as Handled | undefined;
  };
  root.parse = (...args): Command => {
    const answered = answer(args, false);
    // When an async predictor finishes, `parse` has returned, so no caller can catch what `exitOverride` throws.
    answered?.pending?.catch(() => {});
    return answered ? root : parse.apply(root, args);
  };
  const ourParseAsync = (...args: ParseArguments): Promise<Command> => {
    try {
      const answered = answer(args, true);
      return answered ? Promise.resolve(answered.pending).then(() => root) : parseAsync.apply(root, args);
    } catch (error) {
      return Promise.reject(error);
    }
  };
  // commander has had this method since version 4.1.
  if (typeof parseAsync === 'function') root.parseAsync = ourParseAsync;
  // `parseOptions` answers no request: a program that looks at its options first may still add commands before `parse`.
  root.parseOptions = (args): ReturnType<Command['parseOptions']> => {
    noteParser(root, 'parseOptions');
    return parseOptions.call(root, args);
  };
}

/** Gives a commander program the parts that `options.use` lists. Call it any time before `parse`. */
export function enhance<T extends CommanderProgram>(program: T, options: CoreOptions): T {
  const root = program as unknown as Command;
  if (typeof root?.parse !== 'function' || typeof root.parseOptions !== 'function' || !('commands' in root)) {
    throw new TypeError("enhance from 'tabwright/commander' needs a commander Command.");
  }
  checkParts(options);
  failOpen(() => {
    if (!setOptions(root, options)) return;
    catchParses(root);
    const reason = whyUnsupported(root);
    if (reason) reportLeftAlone(reason);
    else routeHelp(root);
  });
  return program;
}

/** Adds settings that commander has no API for, by path from `target`: the program or a subcommand. */
export function extend<T extends CommanderProgram, Key extends string = string>(
  target: T,
  extras: ExtrasByKey<Key, Subcommand<T>>,
): T {
  addExtras(target, extras as Extras);
  return target;
}
