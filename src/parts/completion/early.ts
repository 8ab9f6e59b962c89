import * as cache from '../../cache/index.js';
import type { Answer } from '../../complete/engine/engine.js';
import { parseRequest } from '../../complete/request.js';
import { requestFlagIn } from '../../complete/request-flag.js';
import { isTimeout } from '../../complete/values/predict.js';
import { printAndExit } from '../../host/outcome.js';
import { keepingAlive } from '../../host/runtime/exit.js';
import { isFreshRun, prepareFreshRun } from '../../host/runtime/fresh-run.js';
import { mapCompleters } from '../../spec/completers.js';
import type { Extras } from '../../spec/extra-types.js';
import type { Predictor, PredictorContext, Spec } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { type CompleteRequest, prepareFor, replyTo } from './request.js';

// Answers a request without the program. Whatever is thrown here leaves the request to the program.

type LoadExtras = () => object | PromiseLike<object>;

/** `resolved`, in which all that the program might fill from a default calls `refuse`. */
function withoutDefaults({ flags, resolved }: PredictorContext, refuse: () => never): PredictorContext['resolved'] {
  // With only `--no-x`, the value `true` is a default too.
  const isKnown = (key: string): boolean =>
    Object.hasOwn(flags, key) || (Object.hasOwn(resolved, key) && resolved[key] !== true);
  const check = (key: string | symbol): string | symbol => (typeof key === 'symbol' || isKnown(key) ? key : refuse());
  return new Proxy(resolved, {
    get: (target, key) => Reflect.get(target, check(key)),
    has: (target, key) => Reflect.has(target, check(key)),
    getOwnPropertyDescriptor: (target, key) => Reflect.getOwnPropertyDescriptor(target, check(key)),
    ownKeys: refuse,
  });
}

/** The saved spec, whose predictors are `call` with their ids. */
function revived(saved: Spec, call: (id: string, context: PredictorContext) => ReturnType<Predictor>): Spec {
  return mapCompleters(saved, (complete) =>
    typeof complete === 'object' && 'predictor' in complete
      ? (context) => call(String(complete.predictor), context)
      : complete,
  );
}

/** The extras, from a module of any kind: a CommonJS file that was compiled from an ES module has two `default`s. */
function extrasIn(loaded: { readonly default?: object } | undefined): Extras[] {
  return loaded ? [loaded as Extras, ...extrasIn(loaded.default === loaded ? undefined : loaded.default)] : [];
}

async function answerFrom(spec: Spec, request: CompleteRequest): Promise<Answer> {
  const prepared = prepareFor(spec, request, () => cache);
  return 'fetch' in prepared ? prepared.fetch() : prepared;
}

/** A predictor may fail for want of something that the program sets up. Time is no such thing. */
function unlessFailed(answer: Answer): Answer {
  if (answer.error && !isTimeout(answer.error)) throw answer.error;
  return answer;
}

async function predicted(saved: Spec, request: CompleteRequest, loadExtras: LoadExtras): Promise<Answer> {
  const predictors = cache.predictorsById(extrasIn(await loadExtras()));
  // The predictor may catch the error, and its result must then be neither cached nor used.
  let refusal: Error | undefined;
  const refuse = (): never => {
    refusal = new Error('the predictor has read a default, which only the program knows');
    throw refusal;
  };
  const spec = revived(saved, async (id, context) => {
    const predictor = predictors.get(id);
    if (!predictor) throw new Error('the predictor is not in the extras that answerEarly loads');
    const result = await predictor({ ...context, resolved: withoutDefaults(context, refuse) });
    return refusal ? refuse() : result;
  });
  const answer = await answerFrom(spec, request);
  return refusal ? refuse() : unlessFailed(answer);
}

export async function answerFromSavedSpec(loadExtras: LoadExtras): Promise<void> {
  if (isFreshRun()) return;
  const args = process.argv.slice(2);
  let runAfresh: (() => void) | undefined;
  try {
    const flag = requestFlagIn(args) ?? '';
    const request = parseRequest(args, flag);
    if (request.verb !== 'complete' || !request.shell) return;
    const saved = cache.readSavedSpec(request.program, request.shell);
    if (saved?.completion?.flag !== flag) throw new Error('no current spec is saved for this copy of the program');
    debug('early request', args);
    // The first attempt loads nothing of the author's. It only finds out whether the extras hold the answer.
    let wanted = '';
    const notice = (id: string): never => {
      wanted = id;
      throw new Error('a predictor is needed');
    };
    const first = await answerFrom(revived(saved, notice), request);
    if (wanted === '') printAndExit(replyTo(unlessFailed(first), request));
    runAfresh = prepareFreshRun();
    printAndExit(replyTo(await keepingAlive(() => predicted(saved, request, loadExtras)), request));
  } catch (error) {
    debug('no early answer', error);
    runAfresh?.();
  }
}
