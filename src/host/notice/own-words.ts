import { isRequest } from '../../complete/request-flag.js';
import { failOpen } from '../fail-open.js';
import { completionCommand, completionOptions, type Host, helpOptions, requestFlag } from '../host.js';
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

/** A first look for `--help=<form>`, `help --json` or `help <name>`. The program's tree has the last word. */
function mayAskForForm(host: Host, args: readonly string[]): boolean {
  if (!host.options || host.options.help === false) return false;
  const { formats, topics } = helpOptions(host.options);
  const words = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const [first, second = ''] = words;
  if (formats !== false && words.some((word) => word.startsWith('--help='))) return true;
  // Only a framework that has a `help` command also has one below the root.
  const namesHelp = host.routesHelpCommand ? words.includes('help') : first === 'help';
  if (!namesHelp || host.owns('help')) return false;
  if (formats !== false && words.includes('--json')) return true;
  if (first !== 'help') return false;
  return Object.keys(topics ?? {}).includes(second) || (!host.routesHelpCommand && host.owns(second));
}

/** Whether the user typed our command. A host may add arguments, so only the first two must be in `process.argv`. */
function isTyped([first = '', second = '-']: readonly string[]): boolean {
  return commandLine().includes(first) && (second.startsWith('-') || commandLine().includes(second));
}

/**
 * Called before each parse. Answers the words that are Tabwright's: a shell's request, the `completion` command,
 * or a form of help. Undefined if there are none, and the framework should parse as usual.
 */
export function catchOwnWords(host: Host, parse: ParseCall): Taken | undefined {
  const completes = host.options?.completion !== false;
  const args = parse.args.map((word) => (typeof word === 'string' ? word : ''));
  const flag = requestFlag(host.options);

  // A host may rewrite its arguments before it parses them, and a request must still run no action.
  const request = completes && [commandLine().slice(2), args].find((words) => isRequest(words, flag));
  if (request) {
    const isFromProcess = commandLine().includes(flag);
    const requests = failOpen((): typeof import('../requests/answer.js') => require('#lazy/host/requests/answer'));
    if (requests) return requests.answerRequest(host, request, parse, isFromProcess);
    // Whatever has failed, a TAB must not run the program.
    return isFromProcess ? process.exit(1) : {};
  }

  // The command itself runs outside `failOpen`: it may throw or exit, as the framework would for its own help.
  const runCommand = failOpen(() => {
    const showForm =
      mayAskForForm(host, args) &&
      (require('#lazy/host/help-forms/answer') as typeof import('../help-forms/answer.js')).prepareForm(
        host,
        args,
        parse,
        commandLine(),
      );
    if (showForm) return showForm;
    if (!completes || !namesOurCommand(host, args)) return undefined;
    const { withDroppedWords, isOperand, runCompletionCommand } =
      require('#lazy/host/completion-command/run') as typeof import('../completion-command/run.js');
    const words = withDroppedWords(args, commandLine().slice(2));
    return isOperand(host, words) ? undefined : () => runCompletionCommand(host, words, parse, isTyped(args));
  });
  return runCommand?.();
}
