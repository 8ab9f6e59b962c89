import type { Outcome } from '../../host/outcome.js';
import { answerOwnLine, type Handled } from '../../host/own-line.js';
import type { Progress } from './entered-commands.js';
import { hostOf } from './host.js';
import { aroundEachParse, hasCallback, logAsYargs, runnerKey, type Yargs } from './internals.js';

/** As yargs splits a string: at spaces outside quotes. The quotes stay, except around a flag's value. */
function toWords(args: unknown): string[] {
  if (typeof args !== 'string') return Array.isArray(args) ? args.map(String) : [];
  const words = args.trim().match(/(?:[^ "']+|"[^"]*"?|'[^']*'?)+/g) ?? [];
  return words.map((word) => word.replace(/^(--[^=]+=)(["'])(.*)\2$/s, '$1$3'));
}

function conclude(yargs: Yargs, { stdout, stderr, code = 0 }: Outcome): void {
  const error = code !== 0 && stderr ? new Error(stderr.replace(/^error: /, '').trimEnd()) : undefined;
  if (stdout) logAsYargs(yargs, 'log', stdout.trimEnd());
  if (stderr) logAsYargs(yargs, 'error', stderr.trimEnd());
  if (error && !yargs.getExitProcess() && !hasCallback(yargs)) throw error;
  yargs.exit(code, error);
}

/** Handles Tabwright's own arguments, and returns a stand-in parse result. Any other line goes to `parseAsUsual`. */
function take(yargs: Yargs, args: readonly string[], isAsync: boolean, parseAsUsual: () => unknown): unknown {
  const resultOf = (answered: Handled | undefined): unknown => {
    const argv = { _: [], $0: yargs.$0 };
    return answered ? (answered.pending?.then(() => argv) ?? argv) : parseAsUsual();
  };
  const answered = answerOwnLine(hostOf(yargs), {
    args,
    isAsync,
    exiting: yargs.getExitProcess() ? 'on' : 'off',
    collectsOutput: hasCallback(yargs),
    conclude: (end) => conclude(yargs, end),
  });
  // Any parse may return a promise here, since yargs itself does for a line that enters an async builder.
  return answered instanceof Promise ? answered.then(resultOf) : resultOf(answered);
}

/** Checks for Tabwright's own arguments before each parse. `outers` holds the instance and its singleton, if any. */
export function catchParses(yargs: Yargs, outers: readonly Yargs[], progress: Progress): void {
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
  const around = (args: unknown, parseAsUsual: () => unknown): unknown => {
    if (progress.position().trail.length > 0) return parseAsUsual();
    progress.args = toWords(args);
    return take(yargs, progress.args, isAsync, parseAsUsual);
  };
  aroundEachParse(yargs, around, runnerKey(yargs));
}

/** The fallback for a yargs whose internals are unknown: even there, a completion request must not run a handler. */
export function catchPublicParses(yargs: Yargs, outers: readonly Yargs[]): void {
  if (aroundEachParse(yargs, (args, parseAsUsual) => take(yargs, toWords(args), false, parseAsUsual))) return;
  for (const outer of outers) {
    const { parse } = outer;
    outer.parse = (...args): unknown =>
      take(yargs, toWords(args[0] ?? process.argv.slice(2)), false, () => parse.apply(outer, args));
  }
}
