import type { Command, ParseOptions } from 'commander';
import type { Outcome } from '../../host/outcome.js';
import { answerOwnLine, type Handled } from '../../host/own-line.js';
import { hostOf, noteParser } from './host.js';
import { exit, exitsProcess, outputOf } from './internals.js';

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
export function catchParses(root: Command): void {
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
