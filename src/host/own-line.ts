import { isRequest, scriptRequestAt } from '../complete/request-flag.js';
import { failOpen } from './fail-open.js';
import { completionCommand, completionOptions, type Host, helpOptions, requestFlag } from './host.js';
import type { Outcome } from './outcome.js';
import { startedWith } from './runtime/command-line.js';
import { isTakenForRequest } from './runtime/globals.js';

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
export interface HostLine extends ParseCall {
  readonly args: readonly string[];
  /** Whether the user typed these words, in this order, on the command line of this process. */
  isTyped(words: readonly string[]): boolean;
}

/** The line is Tabwright's, so the framework must not parse it. */
export interface Handled {
  /** Present if the outcome has not been printed yet. */
  readonly pending?: Promise<void>;
}

const COMMAND_FLAG = /^--((print|install|uninstall)-completion|completion-status)(=|$)/;

function hasInOrder(line: readonly string[], words: readonly string[]): boolean {
  return line.reduce((found, word) => found + Number(word === words[found]), 0) === words.length;
}

/** A host may add words and drop some before it parses them, so `words` need not be the whole command line. */
function isTyped(words: readonly string[], { exiting }: ParseCall): boolean {
  const line = process.argv.slice(2);
  // One plain word, such as `completion`, may be the value of a test runner's flag.
  const isTelling = words.length > 1 || words[0]?.startsWith('-') || words[0] === line[0];
  if (!isTelling || !hasInOrder(line, words)) return false;
  // The record takes milliseconds to read. It is not needed where the process would end anyway, nor for a script's request.
  if (exiting === 'on' || scriptRequestAt(line, words[0] as string) >= 0) return true;
  return hasInOrder(failOpen(startedWith) ?? line, words);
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
function requestIn(flag: string, { args }: HostLine): readonly string[] | undefined {
  const given = [process.argv.slice(2), args].find((words) => isRequest(words, flag));
  if (given || !args.includes(flag)) return given;
  // The user may have typed the flag last, and the host added words after it.
  return failOpen(startedWith)?.at(-1) === flag ? args.slice(0, args.lastIndexOf(flag) + 1) : undefined;
}

function refuseRequest(): never {
  process.stderr.write('error: This line is a request for completion that the program does not answer.\n');
  return process.exit(1);
}

/**
 * Called before each parse. Answers a shell's request, a form of help, or the `completion` command. Undefined, at once
 * or later, if the line is the program's and the framework must parse it.
 */
export function answerOwnLine(host: Host, parse: ParseCall): Handled | Promise<Handled | undefined> | undefined {
  const args = parse.args.map((word) => (typeof word === 'string' ? word : ''));
  const line = { ...parse, args, isTyped: (words: readonly string[]): boolean => isTyped(words, parse) };
  const completes = host.options?.completion !== false;
  const flag = requestFlag(host.options);
  // Deciding and loading fail open. Answering does not: it may throw or exit, as the framework would for its own help.
  const request = completes && failOpen(() => requestIn(flag, line));
  if (request) {
    const typed = line.isTyped([flag]);
    const requests = failOpen(() => host.parts?.requests?.());
    // Whatever has failed, a TAB must not run the program.
    if (!requests) return typed ? process.exit(1) : {};
    return requests.answerRequest(host, request, line, typed);
  }
  // The host may have skipped a check, such as a login, because `isCompletionRequest` was true.
  if (isTakenForRequest()) return refuseRequest();
  const forms = failOpen(() => (mayAskForForm(host, args) ? host.parts?.forms?.() : undefined));
  const handled = forms?.answerForm(host, line);
  if (handled || !completes) return handled;
  const command = failOpen(() => (mayNameOurCommand(host, args) ? host.parts?.command?.() : undefined));
  return command?.answerCommand(host, line);
}
