import { plan, withCursor } from '../complete/engine.js';
import { readLine } from '../complete/line.js';
import { formatReply, isFromScript, parseRequest, type Request } from '../complete/request.js';
import { pathOf } from '../spec/tree.js';
import type { Spec } from '../spec/types.js';
import { debug } from './debug.js';
import { type Host, requestFlag } from './host.js';
import { type Outcome, takeOver } from './take-over.js';
import { call, type Task } from './task.js';
import { Tree } from './tree.js';

/** Opens one command at a time: what a word is depends on the flags of those before it. */
function* readTypedPath(host: Host, words: readonly string[]): Task<Spec> {
  const tree = new Tree(host, host.readTree(false));
  yield* tree.openFor(words);
  for (;;) {
    const spec = tree.toSpec();
    if (!(yield* tree.openPath(pathOf(readLine(spec, words).place)))) return spec;
  }
}

export function* completeFrom(spec: Spec, { shell, words }: Extract<Request, { verb: 'complete' }>): Task<Outcome> {
  const planned = plan(spec, words, shell);
  const result = typeof planned === 'function' ? yield* call(planned, true) : planned;
  if (result.error) debug('error', result.error);
  const stdout = formatReply(result, shell, process.cwd());
  debug('reply', stdout);
  return { stdout };
}

function* respond(host: Host, args: readonly string[]): Task<Outcome> {
  debug('request', args);
  const request = parseRequest(args, requestFlag(host.options));
  if (request.verb === 'table')
    return yield* (require('./table-request.js') as typeof import('./table-request.js')).cacheTable(host, request);
  const spec = yield* readTypedPath(host, request.endsOpen ? [...request.words, ''] : request.words);
  return yield* completeFrom(spec, request.endsOpen ? { ...request, words: withCursor(spec, request.words) } : request);
}

/** A request that fails prints nothing, since it would land on the prompt. */
export function silentFailure(error: unknown): Outcome {
  debug('error', error);
  return { code: 1 };
}

/** Answers the hidden request, and exits. */
export function answer(host: Host, args: readonly string[]): never {
  return takeOver(respond(host, args), silentFailure, isFromScript(args.slice(1)));
}
