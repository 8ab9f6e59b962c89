import { isRequest, scriptRequestAt, TAKEN_FOR_REQUEST } from '../complete/request-flag.js';
import { failOpen } from './fail-open.js';
import { completionCommand, completionOptions, type Host, helpOptions, requestFlag } from './host.js';
import type { Outcome } from './job.js';

// Decides whose a line is, and whether the user typed it. A line is the program's unless it is certainly Tabwright's.
// Every run of a host loads this file, so it only looks at the words; the program's tree is read if they may be ours.

/** One call of a framework's parser. */
export interface ParseCall {
  /** The arguments after the program's name. */
  readonly args: readonly unknown[];
  /** The parse returns a promise, so a promise that never settles stops the caller. */
  readonly isAsync?: boolean;
  /** Whether the framework's own help ends the process: `off` where the program has turned that off. */
  readonly exiting: 'on' | 'off' | 'never';
  /** The framework hands what it would print to a callback of the program's. */
  readonly collectsOutput?: boolean;
  /** Prints the outcome through the framework, and then ends as the framework does after its own help or errors. */
  readonly conclude: (outcome: Outcome) => void;
}

/** A parse, as the code that answers Tabwright's lines sees it. */
export interface Line extends ParseCall {
  readonly args: readonly string[];
  /** Whether the user typed these words, in this order, on the command line of this process. */
  isTyped(words: readonly string[]): boolean;
}

/** Tabwright answers the line, so the framework must not parse it. */
export interface Answered {
  /** Present if the outcome has not been printed yet. */
  readonly pending?: Promise<void>;
}

/** Answers a line that is ours. The result is a promise while an async yargs builder has yet to tell whose it is. */
export type Answer = () => Answered | Promise<Answered | undefined>;

const COMMAND_FLAG = /^--((print|install|uninstall)-completion|completion-status)(=|$)/;

/** The words with which the process was started. A test may have replaced `process.argv`, but not Node's own record. */
function startedWith(): readonly string[] {
  const report = process.report as { excludeNetwork?: boolean; getReport(): object } | undefined;
  if (!report || process.versions.bun || process.versions.deno) return process.argv;
  const { excludeNetwork = false } = report;
  // Otherwise the report looks up a host name for each open socket.
  report.excludeNetwork = true;
  try {
    return (report.getReport() as { header: { commandLine: string[] } }).header.commandLine;
  } finally {
    report.excludeNetwork = excludeNetwork;
  }
}

function standIn(line: readonly string[], words: readonly string[]): boolean {
  return line.reduce((found, word) => found + Number(word === words[found]), 0) === words.length;
}

/** A host may add words and drop some before it parses them, so `words` need not be the whole command line. */
function isTyped(words: readonly string[], { exiting }: ParseCall): boolean {
  const line = process.argv.slice(2);
  // One plain word, such as `completion`, may be the value of a test runner's flag.
  const isTelling = words.length > 1 || words[0]?.startsWith('-') || words[0] === line[0];
  if (!isTelling || !standIn(line, words)) return false;
  // The record takes milliseconds to read. It is not needed where the process would end anyway, nor for a script's request.
  if (exiting === 'on' || scriptRequestAt(line, words[0] as string) >= 0) return true;
  return standIn(failOpen(startedWith) ?? line, words);
}

function mayAskForForm(host: Host, args: readonly string[]): boolean {
  if (!host.options || host.options.help === false) return false;
  const { formats, topics } = helpOptions(host.options);
  if (formats !== false && args.some((word) => word.startsWith('--help='))) return true;
  if (!args.includes('help')) return false;
  return args.includes('--json') || (args[0] === 'help' && (topics !== undefined || !host.routesHelpCommand));
}

function mayNameOurCommand(host: Host, [first = '', second]: readonly string[]): boolean {
  const { command = 'completion' } = completionOptions(host.options);
  if (first === command || (first === 'help' && second === command)) return completionCommand(host) !== undefined;
  return COMMAND_FLAG.test(first);
}

/** A host may rewrite its arguments before it parses them, and a request must still run no action. */
function requestIn(flag: string, { args }: Line): readonly string[] | undefined {
  const given = [process.argv.slice(2), args].find((words) => isRequest(words, flag));
  if (given || !args.includes(flag)) return given;
  // The user may have typed the flag last, and the host added words after it.
  return failOpen(startedWith)?.at(-1) === flag ? args.slice(0, args.lastIndexOf(flag) + 1) : undefined;
}

function refuseRequest(): never {
  process.stderr.write('error: This line is a request for completion that the program does not answer.\n');
  return process.exit(1);
}

/** The answer to a line that is Tabwright's: a shell's request, a form of help, or the `completion` command. */
function whoseLine(host: Host, line: Line): Answer | undefined {
  const completes = host.options?.completion !== false;
  const flag = requestFlag(host.options);
  const request = completes && requestIn(flag, line);
  if (request) {
    const typed = line.isTyped([flag]);
    const requests = failOpen(() => host.parts?.requests?.());
    // Whatever has failed, a TAB must not run the program.
    if (!requests) return () => (typed ? process.exit(1) : {});
    return () => requests.answerRequest(host, request, line, typed);
  }
  // The host may have skipped a check, such as a login, because `isCompletionRequest` was true.
  if (TAKEN_FOR_REQUEST in globalThis) return refuseRequest;
  return (
    (mayAskForForm(host, line.args) ? host.parts?.forms?.().claimForm(host, line) : undefined) ??
    (completes && mayNameOurCommand(host, line.args) ? host.parts?.command?.().claimCommand(host, line) : undefined)
  );
}

/** Called before each parse. Undefined, at once or later, if the line is the program's and the framework must parse it. */
export function answerOwnLine(host: Host, parse: ParseCall): ReturnType<Answer> | undefined {
  const args = parse.args.map((word) => (typeof word === 'string' ? word : ''));
  const line = { ...parse, args, isTyped: (words: readonly string[]): boolean => isTyped(words, parse) };
  // The answer itself runs outside `failOpen`: it may throw or exit, as the framework would for its own help.
  return failOpen(() => whoseLine(host, line))?.();
}
