import { valueCache } from '../../cache/index.js';
import { plan, withCursor } from '../../complete/engine/engine.js';
import { readLine } from '../../complete/engine/line.js';
import { formatReply, parseRequest, type Request } from '../../complete/request.js';
import { REQUEST_GUARD, scriptRequestAt } from '../../complete/request-flag.js';
import { pathOf } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { type Host, requestFlag } from '../host.js';
import type { Job, Outcome } from '../notice/parse-call.js';
import { call, type Task } from '../take-over/task.js';
import { Tree } from '../tree/tree.js';

/** Opens one command at a time: what a word is depends on the flags of those before it. */
function* readTypedPath(host: Host, words: readonly string[]): Task<Spec> {
  const tree = new Tree(host, host.readTree(false));
  yield* tree.openFor(words);
  for (;;) {
    const spec = tree.toSpec();
    if (!(yield* tree.openPath(pathOf(readLine(spec, words).place)))) return spec;
  }
}

export function* completeFrom(
  spec: Spec,
  { shell, words, reply }: Extract<Request, { verb: 'complete' }>,
): Task<Outcome> {
  const cwd = process.cwd();
  const valuesOnly = reply === 'values';
  const cache = shell && !valuesOnly ? valueCache(spec.name, shell) : undefined;
  const planned = plan(spec, words, shell, { cwd, cache, valuesOnly });
  const result = typeof planned === 'function' ? yield* call(planned, true) : planned;
  if (result.error) debug('error', result.error);
  const stdout = formatReply(result, shell, cwd, reply);
  debug('reply', stdout);
  // A walker caches what comes with status 0.
  return { stdout, code: valuesOnly && !result.lasts ? 1 : 0 };
}

function* respond(host: Host, args: readonly string[], mayWrite: boolean): Task<Outcome> {
  debug('request', args);
  const request = parseRequest(args, requestFlag(host.options));
  if (request.verb === 'table') {
    if (!mayWrite) throw new Error('A table is written only for the command line.');
    return yield* (require('#lazy/host/requests/table-request') as typeof import('./table-request.js')).cacheTable(
      host,
      request,
    );
  }
  const spec = yield* readTypedPath(host, request.endsOpen ? [...request.words, ''] : request.words);
  return yield* completeFrom(spec, request.endsOpen ? { ...request, words: withCursor(spec, request.words) } : request);
}

/** A request that fails prints nothing, since it would land on the prompt. */
function silentFailure(error: unknown): Outcome {
  debug('error', error);
  return { code: 1 };
}

/** The guard has done its work. A yargs builder that looks at the command line must not see it, and show help. */
function dropGuard(flag: string): void {
  const at = scriptRequestAt(process.argv, flag);
  if (at >= 0) process.argv = process.argv.filter((word, index) => index < at || word !== REQUEST_GUARD);
}

export function requestJob(host: Host, args: readonly string[], mayWrite: boolean): Job {
  const isFramed = scriptRequestAt(args, requestFlag(host.options)) >= 0;
  dropGuard(requestFlag(host.options));
  return { task: respond(host, args, mayWrite), onError: silentFailure, isFramed };
}
