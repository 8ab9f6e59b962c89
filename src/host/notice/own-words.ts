import { isRequest } from '../../complete/request-flag.js';
import { failOpen } from '../fail-open.js';
import { completionCommand, completionOptions, type Host, requestFlag } from '../host.js';
import type { ParseCall, Taken } from './parse-call.js';

// Every run of a host loads this file, so it holds only the check of whether the arguments are meant for Tabwright.

const COMMAND_FLAGS = ['--print-completion', '--install-completion', '--uninstall-completion'];

/** The words with which the process was started. Inside Jest or vitest, `process.argv` is the runner's or a test's. */
function commandLine(): readonly string[] {
  return Symbol.for('$$jest-matchers-object') in globalThis ? [] : process.argv;
}

function namesOurCommand(host: Host, [first = '', second]: readonly string[]): boolean {
  const { command = 'completion' } = completionOptions(host.options);
  if (first === command || (first === 'help' && second === command)) return completionCommand(host) !== undefined;
  const [flag = ''] = first.split('=');
  return COMMAND_FLAGS.includes(flag) && !host.owns(flag);
}

/** Whether the user typed our command. A host may add arguments, so only the first two must be in `process.argv`. */
function isTyped([first = '', second = '-']: readonly string[]): boolean {
  return commandLine().includes(first) && (second.startsWith('-') || commandLine().includes(second));
}

/**
 * Called before each parse. Answers the words that are Tabwright's: a shell's request, or the `completion` command.
 * Undefined if there are none, and the framework should parse as usual.
 */
export function catchOwnWords(host: Host, parse: ParseCall): Taken | undefined {
  if (host.options?.completion === false) return undefined;
  const args = parse.args.map((word) => (typeof word === 'string' ? word : ''));
  const flag = requestFlag(host.options);

  // A host may rewrite its arguments before it parses them, and a request must still run no action.
  const request = [commandLine().slice(2), args].find((words) => isRequest(words, flag));
  if (request) {
    const isFromProcess = commandLine().includes(flag);
    const requests = failOpen((): typeof import('../requests/answer.js') => require('#lazy/host/requests/answer'));
    if (requests) return requests.answerRequest(host, request, parse, isFromProcess);
    // Whatever has failed, a TAB must not run the program.
    return isFromProcess ? process.exit(1) : {};
  }

  // The command itself runs outside `failOpen`: it may throw or exit, as the framework would for its own help.
  const runCommand = failOpen(() => {
    if (!namesOurCommand(host, args)) return undefined;
    const { withDroppedWords, isOperand, runCompletionCommand } =
      require('#lazy/host/completion-command/run') as typeof import('../completion-command/run.js');
    const words = withDroppedWords(args, commandLine().slice(2));
    return isOperand(host, words) ? undefined : () => runCompletionCommand(host, words, parse, isTyped(args));
  });
  return runCommand?.();
}
