import { rmSync } from 'node:fs';
import { type Answer, type PreparedAnswer, prepareAnswer, withCursor } from '../../complete/engine/engine.js';
import { frame } from '../../complete/reply-format.js';
import { formatReply, parseRequest, type Request } from '../../complete/request.js';
import { REQUEST_GUARD, scriptRequestAt } from '../../complete/request-flag.js';
import type { ValueCache } from '../../complete/values/dynamic-values.js';
import { type Host, requestFlag } from '../../host/host.js';
import { runJob } from '../../host/job.js';
import { type Outcome, silentFailure } from '../../host/outcome.js';
import type { Handled, HostLine } from '../../host/own-line.js';
import type { PartCode } from '../../host/parts.js';
import { hideWord } from '../../host/runtime/command-line.js';
import { call, type Task } from '../../host/task.js';
import { Tree } from '../../host/tree/tree.js';
import { readTypedPath } from '../../host/tree/typed-path.js';
import type { Spec } from '../../spec/types.js';
import { debug } from '../../system/debug.js';

// A shell's request, from the words that carry it to the reply.

/** With only `predictors`. An older version's table could never be renewed; without it, the loader offers files. */
function refuseTable(folder: string): Outcome {
  debug('error', 'a table needs the part `completion`');
  for (const file of ['table', 'watch']) rmSync(`${folder}/${file}`, { force: true });
  // At status 1, a loader of an older release would start the program again.
  return { code: 2 };
}

/** The spec with every command, for a table. Invalid extras are skipped. */
export function* readTableSpec(host: Host): Task<Spec> {
  const tree = new Tree(host, host.readTree(false));
  yield* tree.openAll();
  return tree.toSpec();
}

export function answerRequest(host: Host, args: readonly string[], line: HostLine, isTyped: boolean): Handled {
  const flag = requestFlag(host.options);
  // A yargs builder that looks at the command line must not see the request's final --help, and show help for it.
  const at = scriptRequestAt(process.argv, flag);
  if (at >= 0) hideWord(REQUEST_GUARD, at);
  const task = respond(host, args, isTyped || line.exiting === 'on');
  return runJob({ task, onError: silentFailure, keepsHostOutput: scriptRequestAt(args, flag) >= 0, isTyped }, line);
}

function* respond(host: Host, args: readonly string[], mayWrite: boolean): Task<Outcome> {
  debug('request', args);
  const request = parseRequest(args, requestFlag(host.options));
  const caches = host.parts?.cache;
  if (request.verb === 'table') {
    if (!mayWrite) throw new Error('A table is written only for the command line.');
    const { name, shell, program: executable, project, cache: folder } = request;
    if (!caches) return refuseTable(folder);
    const spec = yield* readTableSpec(host);
    caches().saveTable(spec, { name, shell, executable, project, folder });
    return { stdout: frame([]) };
  }
  const tree = new Tree(host, host.readTree(false));
  const spec = yield* readTypedPath(tree, request.endsOpen ? [...request.words, ''] : request.words);
  const words = request.endsOpen ? withCursor(spec, request.words) : request.words;
  return yield* completeFrom(spec, { ...request, words }, caches);
}

export type CompleteRequest = Extract<Request, { verb: 'complete' }>;

export function prepareFor(
  spec: Spec,
  { shell, words, reply }: CompleteRequest,
  caches: PartCode['cache'],
): PreparedAnswer {
  const valuesOnly = reply === 'values';
  const cache: ValueCache | undefined =
    caches && shell && !valuesOnly ? (key) => caches().valueCache(spec.name, shell)(key) : undefined;
  return prepareAnswer(spec, words, shell, { cwd: process.cwd(), cache, valuesOnly });
}

export function replyTo(answer: Answer, { shell, reply }: CompleteRequest): Outcome {
  if (answer.error) debug('error', answer.error);
  const stdout = formatReply(answer, shell, process.cwd(), reply);
  debug('reply', stdout);
  // A walker caches a reply only if the exit status is 0.
  return { stdout, code: reply === 'values' && !answer.isCacheable ? 1 : 0 };
}

export function* completeFrom(spec: Spec, request: CompleteRequest, caches: PartCode['cache']): Task<Outcome> {
  const prepared = prepareFor(spec, request, caches);
  return replyTo('fetch' in prepared ? yield* call(prepared.fetch, prepared.expectsPromise) : prepared, request);
}
