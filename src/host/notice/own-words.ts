import { isRequest } from '../../complete/request-flag.js';
import { failOpen } from '../fail-open.js';
import { completionCommand, completionOptions, type Host, requestFlag } from '../host.js';
import type { Job, Parse, Taken } from './parse-call.js';

// Every run of a host loads this file, so it holds only what deciding "not for us" takes.

const SETUP_FLAGS = ['--print-completion', '--install-completion', '--uninstall-completion'];

/** The words with which the process was started. Inside Jest or vitest, `process.argv` is the runner's or a test's. */
function commandLine(): readonly string[] {
  return Symbol.for('$$jest-matchers-object') in globalThis ? [] : process.argv;
}

function isSetup(host: Host, [first = '', second]: readonly string[]): boolean {
  const { command = 'completion' } = completionOptions(host.options);
  if (first === command || (first === 'help' && second === command)) return completionCommand(host) !== undefined;
  const [flag = ''] = first.split('=');
  return SETUP_FLAGS.includes(flag) && !host.owns(flag);
}

/** A host may add to its arguments, so it is enough that they have our word and the verb or shell after it. */
function isTyped([first = '', second = '-']: readonly string[]): boolean {
  return commandLine().includes(first) && (second.startsWith('-') || commandLine().includes(second));
}

/** Loads what will answer. The returned function may throw or exit, as the framework would for its own help. */
function prepare(job: Job | undefined, parse: Parse, isFromProcess: boolean): (() => Taken) | undefined {
  if (!job) return undefined;
  const { runJob } = require('#lazy/host/take-over/run-job') as typeof import('../take-over/run-job.js');
  return () => runJob(job, parse, isFromProcess);
}

function catchRequest(host: Host, request: readonly string[], parse: Parse): Taken {
  const isFromProcess = commandLine().includes(requestFlag(host.options));
  const run = failOpen(() => {
    const { requestJob } = require('#lazy/host/requests/answer') as typeof import('../requests/answer.js');
    return prepare(requestJob(host, request, isFromProcess || parse.exits), parse, isFromProcess);
  });
  if (run) return run();
  // Whatever has failed, a TAB must not run the program.
  return isFromProcess ? process.exit(1) : {};
}

/**
 * Answers the words that are Tabwright's; undefined if there are none. Those of the command line end the process.
 * Those that the program passes to its parser itself go to the framework's output.
 */
export function catchOwnWords(host: Host, parse: Parse): Taken | undefined {
  if (host.options?.completion === false) return undefined;
  const args = parse.args.map((word) => (typeof word === 'string' ? word : ''));
  // A host may rewrite its arguments before it parses them, and a request must still run no action.
  const request = [commandLine().slice(2), args].find((words) => isRequest(words, requestFlag(host.options)));
  if (request) return catchRequest(host, request, parse);
  const run = failOpen(() => {
    if (!isSetup(host, args)) return undefined;
    const { setupJob, withDroppedWords } =
      require('#lazy/host/completion-command/run') as typeof import('../completion-command/run.js');
    const words = withDroppedWords(args, commandLine().slice(2));
    return prepare(setupJob(host, words, isTyped(args) || parse.exits), parse, isTyped(args));
  });
  return run?.();
}
