import { catchOwnWords } from '../../host/notice/own-words.js';
import type { Outcome } from '../../host/take-over/outcome.js';
import { hostOf } from './host.js';
import { runnerKey, type Yargs } from './internals.js';
import type { Watcher } from './watch.js';

function toWords(args: unknown): string[] {
  return typeof args === 'string' ? args.trim().split(/\s+/) : Array.isArray(args) ? args.map(String) : [];
}

function conclude(yargs: Yargs, { stdout, stderr, code = 0 }: Outcome): void {
  const internals = yargs.getInternalMethods();
  const error = code !== 0 && stderr ? new Error(stderr.replace(/^error: /, '').trimEnd()) : undefined;
  if (stdout) internals.getLoggerInstance().log(stdout.trimEnd());
  if (stderr) internals.getLoggerInstance().error(stderr.trimEnd());
  if (error && !yargs.getExitProcess() && !internals.hasParseCallback()) throw error;
  yargs.exit(code, error);
}

/** What the parse gives if the words are ours. */
function take(yargs: Yargs, args: readonly string[], isAsync: boolean): object | undefined {
  const exits = yargs.getExitProcess();
  const taken = catchOwnWords(hostOf(yargs), { args, isAsync, exits, conclude: (end) => conclude(yargs, end) });
  const argv = { _: [], $0: yargs.$0 };
  return taken && (taken.pending?.then(() => argv) ?? argv);
}

/** Looks for our words before each parse. `outers` are the instance and, if there is one, the singleton before it. */
export function catchParses(yargs: Yargs, outers: readonly Yargs[], watcher: Watcher): void {
  let isAsync = false;
  for (const outer of outers) {
    const { parseAsync } = outer;
    if (!parseAsync) continue;
    outer.parseAsync = (...args): unknown => {
      isAsync = true;
      try {
        return parseAsync.apply(outer, args);
      } finally {
        isAsync = false;
      }
    };
  }
  const key = runnerKey(yargs) as symbol;
  const run = Reflect.get(yargs, key);
  Reflect.set(yargs, key, (args: unknown, ...rest: unknown[]): unknown => {
    // yargs calls this again for each command that it enters, with no arguments.
    const isNewLine = args != null && watcher.position().trail.length === 0;
    if (isNewLine) watcher.args = toWords(args);
    return (isNewLine && take(yargs, watcher.args, isAsync)) || run.call(yargs, args, ...rest);
  });
}

/** For a version whose internals are unknown. A request must still run no action. */
export function catchPublicParses(yargs: Yargs, outers: readonly Yargs[]): void {
  const { _parseArgs } = yargs;
  if (_parseArgs) {
    yargs._parseArgs = (args, ...rest): unknown =>
      (args != null && take(yargs, toWords(args), false)) || _parseArgs.call(yargs, args, ...rest);
    return;
  }
  for (const outer of outers) {
    const { parse } = outer;
    outer.parse = (...args): unknown =>
      take(yargs, toWords(args[0] ?? process.argv.slice(2)), false) ?? parse.apply(outer, args);
  }
}
