import { predictorsById, readSavedSpec, UNKNOWN_DEFAULT } from '../../cache/index.js';
import type { Answer, PreparedAnswer } from '../../complete/engine/engine.js';
import { parseRequest } from '../../complete/request.js';
import { requestFlagIn } from '../../complete/request-flag.js';
import { isTimeout } from '../../complete/values/predict.js';
import { printAndExit } from '../../host/job.js';
import { holdExit } from '../../host/task.js';
import { mapCompleters } from '../../spec/completers.js';
import type { Extras } from '../../spec/extra-types.js';
import type { Predictor, PredictorContext, Spec } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { prepareFor, replyTo } from './request.js';

// Answers a request without the program. Whatever is thrown here leaves the request to the program.

type Predictors = Map<string, Predictor | undefined>;

/** `resolved`, which calls `onUnknown` when a default is read that was not saved. */
function watched({ resolved }: PredictorContext, onUnknown: () => void): PredictorContext['resolved'] {
  return new Proxy(resolved, {
    get(target, key) {
      const value = Reflect.get(target, key);
      if ([value].flat().includes(UNKNOWN_DEFAULT)) onUnknown();
      return value;
    },
  });
}

/** The saved spec, whose predictors are looked up in `predictors` when they are called. */
function revived(saved: Spec, predictors: Predictors): Spec {
  const predictorFor =
    (id: string): Predictor =>
    async (context) => {
      const predictor = predictors.get(id);
      if (!predictor) throw new Error('the predictor is not in the extras that answerEarly loads');
      let isUnsure = false;
      const resolved = watched(context, () => {
        isUnsure = true;
      });
      const result = await predictor({ ...context, resolved });
      if (isUnsure) throw new Error('the predictor has read a default that depends on the folder or the environment');
      return result;
    };
  return mapCompleters(saved, (complete) =>
    typeof complete === 'object' && 'predictor' in complete ? predictorFor(String(complete.predictor)) : complete,
  );
}

/** The extras, from a module of any kind: a CommonJS file that was compiled from an ES module has two `default`s. */
function extrasIn(loaded: { readonly default?: object } | undefined): Extras[] {
  return loaded ? [loaded as Extras, ...extrasIn(loaded.default === loaded ? undefined : loaded.default)] : [];
}

/** As in the program, a predictor can neither end the process nor crash it. */
async function fetchGuarded({ fetch }: Exclude<PreparedAnswer, Answer>): Promise<Answer> {
  const note = (error: unknown): void => debug('error', error);
  process.on('uncaughtException', note).on('unhandledRejection', note);
  const releaseExit = holdExit();
  try {
    return await fetch();
  } finally {
    releaseExit();
    process.off('uncaughtException', note).off('unhandledRejection', note);
  }
}

export async function answerFromSavedSpec(loadExtras: () => object | PromiseLike<object>): Promise<void> {
  const args = process.argv.slice(2);
  try {
    const flag = requestFlagIn(args) ?? '';
    const request = parseRequest(args, flag);
    if (request.verb !== 'complete' || !request.shell) return;
    const saved = readSavedSpec(request.program, request.shell);
    if (saved?.completion?.flag !== flag) throw new Error('no current spec is saved for this copy of the program');
    debug('early request', args);
    const predictors: Predictors = new Map();
    const prepared = prepareFor(revived(saved, predictors), request);
    if (!('fetch' in prepared)) printAndExit(replyTo(prepared, request));
    for (const [id, predictor] of predictorsById(extrasIn(await loadExtras()))) predictors.set(id, predictor);
    const answer = await fetchGuarded(prepared);
    // A predictor may fail for want of something that the program sets up. Time is no such thing.
    if (answer.error && !isTimeout(answer.error)) throw answer.error;
    printAndExit(replyTo(answer, request));
  } catch (error) {
    debug('no early answer', error);
  }
}
