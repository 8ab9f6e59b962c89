import type { Command, ParseOptions } from 'commander';
import { catchOwnWords } from '../../host/notice/own-words.js';
import type { Taken } from '../../host/notice/parse-call.js';
import type { Outcome } from '../../host/take-over/outcome.js';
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
  const take = (args: ParseArguments, isAsync: boolean): Taken | undefined => {
    noteParser(root, 'parse');
    const exits = exitsProcess(root);
    return catchOwnWords(hostOf(root), {
      args: userArgs(args),
      isAsync,
      canWait: isAsync,
      exits,
      conclude: (end) => conclude(root, end),
    });
  };
  root.parse = (...args): Command => {
    const taken = take(args, false);
    // When an async predictor finishes, `parse` has returned, so no caller can catch what `exitOverride` throws.
    taken?.pending?.catch(() => {});
    return taken ? root : parse.apply(root, args);
  };
  const ourParseAsync = (...args: ParseArguments): Promise<Command> => {
    let taken: Taken | undefined;
    try {
      taken = take(args, true);
    } catch (error) {
      return Promise.reject(error);
    }
    const resultOf = (decided: Taken | undefined): Promise<Command> => {
      if (!decided) return parseAsync.apply(root, args);
      return decided.decision?.then(resultOf) ?? Promise.resolve(decided.pending).then(() => root);
    };
    return resultOf(taken);
  };
  // commander has had this method since version 4.1.
  if (typeof parseAsync === 'function') root.parseAsync = ourParseAsync;
  // `parseOptions` answers no request: a program that looks at its options first may still add commands before `parse`.
  root.parseOptions = (args): ReturnType<Command['parseOptions']> => {
    noteParser(root, 'parseOptions');
    return parseOptions.call(root, args);
  };
}
