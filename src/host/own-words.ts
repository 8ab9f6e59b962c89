import { completionCommand, completionOptions, type Host, requestFlag } from './host.js';

// Every run of a host loads this file, so it holds only what deciding "not for us" takes.

const SETUP_FLAGS = ['--print-completion', '--install-completion', '--uninstall-completion'];

/** Answers the words that are Tabwright's, and then does not return. `args` follow the program's name. */
export function catchOwnWords(host: Host, args: readonly unknown[]): void {
  if (host.options?.completion === false) return;
  const flag = requestFlag(host.options);
  // A host may rewrite its arguments before it parses them, and a request must still run no action.
  const request = [process.argv.slice(2), args].find((words) => words[0] === flag || words.at(-1) === flag);
  if (request) (require('./answer.js') as typeof import('./answer.js')).answer(host, request.map(String));
  const [first, second] = args;
  const { command = 'completion' } = completionOptions(host.options);
  const [name = ''] = String(first).split('=');
  const isOurs =
    first === command || (first === 'help' && second === command)
      ? completionCommand(host) !== undefined
      : SETUP_FLAGS.includes(name) && !host.owns(name);
  if (isOurs) (require('./setup.js') as typeof import('./setup.js')).runSetup(host, args.map(String));
}

export function reportUnsupported(error: unknown): void {
  if (!process.env.TABWRIGHT_DEBUG) return;
  (require('./debug.js') as typeof import('./debug.js')).debug('the framework is left as it is', error);
}
