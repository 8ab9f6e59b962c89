import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { cachedSpec, saveTable, valueCache } from '../../cache/index.js';
import { frame } from '../../complete/reply-format.js';
import { parseScriptRequest, type Request } from '../../complete/request.js';
import { REQUEST_GUARD } from '../../complete/request-flag.js';
import { HOOK_NAME } from '../../complete/script/hook-names.js';
import { type Outcome, printAndExit, silentFailure } from '../../host/outcome.js';
import { runTask } from '../../host/task.js';
import { findInstallation, readLedger } from '../../install/ledger.js';
import { type CompleteRequest, completeFrom } from '../../parts/completion/request.js';
import { mapCompleters } from '../../spec/completers.js';
import { specFromJson } from '../../spec/json.js';
import type { Predictor, Shell, Spec } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import { systemOf } from '../../system/folders.js';
import { physical, upFrom } from '../../system/paths.js';
import { launchOf } from '../../system/shims.js';
import { findKnownTool } from '../known/index.js';
import { valueLines } from '../known/values.js';
import { makeToolTable } from '../projects/tool-table.js';
import type { Reading, ReadOptions } from '../read/reading.js';
import { commandName, findSource, findTypedProgram, type SpecSource } from '../read/source.js';
import { extended, inputsWith } from './extras.js';
import { EXTRAS_PREFIX, FROM_INPUT, FROM_PROGRAM, KNOWN_VALUES, RELAY_FLAG, scriptRelay } from './words.js';

function withPredictor(spec: Spec, predictor: Predictor): Spec {
  return mapCompleters(spec, (complete) => (typeof complete === 'function' ? predictor : complete));
}

/**
 * Answers a completion request. An enhanced program is relayed only to apply an extras file, so a request that needs
 * one of its predictors is passed on to the program.
 */
async function complete(spec: Spec, request: CompleteRequest, words: readonly string[]): Promise<Outcome> {
  const flag = spec.completion?.flag;
  let isPredicted = false;
  const notice = (): never[] => {
    isPredicted = true;
    return [];
  };
  const asked = flag ? withPredictor(spec, notice) : spec;
  const outcome = await runTask(completeFrom(asked, request, () => ({ saveTable, valueCache })));
  if (!flag || !isPredicted) return outcome;
  const { command, args, env, ...options } = launchOf(findTypedProgram(request.program).file, [
    flag,
    ...words,
    REQUEST_GUARD,
  ]);
  const { stdout, status } = spawnSync(command, args, {
    ...options,
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  return { stdout: stdout ?? '', code: status ?? 1 };
}

/** Loads the reader lazily, because most requests are answered from the cache. */
function readSource(source: SpecSource, options: ReadOptions): Promise<Reading> {
  const reader = require('#lazy/cli/read/read-program') as typeof import('../read/read-program.js');
  const known = source.kind === 'program' ? findKnownTool(source.file) : undefined;
  return reader.readSource(source, { ...options, known });
}

/** The cache holds the spec without the extras, but follows the paths that they watch. */
async function readThroughCache(source: SpecSource, extras: string | undefined, shell: Shell): Promise<Spec> {
  const name = commandName(source.file);
  const read = (): Promise<Reading> => readSource(source, { seconds: savedTimeout(name, shell) });
  if (source.kind === 'spec') return extended(await read(), extras);
  const cached = await cachedSpec(name, shell, source.file, async () => {
    const reading = await read();
    return { ...reading, inputs: inputsWith(reading, extras), watched: extended(reading, extras).completion?.watch };
  });
  return extended(cached, extras);
}

async function makeTable(
  source: SpecSource,
  extras: string | undefined,
  request: Extract<Request, { verb: 'table' }>,
): Promise<Outcome> {
  const { name, shell, program: executable, project, cache: folder } = request;
  const seconds = savedTimeout(name, shell, project);
  if (name === HOOK_NAME && project) {
    debug('outcome', await makeToolTable({ executable: source.file, project }, shell, seconds, folder));
    return { stdout: frame([]) };
  }
  // A loader exists because the user has named its program. The hook asks about any tool of a project.
  const reading = await readSource(source, { cwd: project, isNamed: name !== HOOK_NAME, seconds });
  if (reading.warnings.length > 0) debug('warnings', reading.warnings);
  const inputs = inputsWith(reading, extras);
  const spec = extended(reading, extras);
  saveTable(spec, { name, shell, executable, project, folder }, { inputs, relay: scriptRelay(spec) });
  return { stdout: frame([]) };
}

async function respond(args: readonly string[]): Promise<Outcome> {
  debug('request', args);
  if (args[0] === KNOWN_VALUES) return { stdout: valueLines(args[1] ?? '', args[2] ?? '', args[3] ?? '') };
  const extras = args[0]?.startsWith(EXTRAS_PREFIX) ? args[0].slice(EXTRAS_PREFIX.length) : undefined;
  const [from = '', ...words] = extras === undefined ? args : args.slice(1);
  const request = parseScriptRequest(words);
  if (!request?.shell) throw new Error(`${RELAY_FLAG} is for completion scripts.`);
  const locate = (): SpecSource => (from === FROM_PROGRAM ? findTypedProgram(request.program) : findSource(from));
  if (request.verb === 'table') return makeTable(locate(), extras, request);
  const spec =
    from === FROM_INPUT
      ? specFromJson(readFileSync(0, 'utf8').trim())
      : await readThroughCache(locate(), extras, request.shell);
  return complete(spec, request, words);
}

export async function relay(args: readonly string[]): Promise<void> {
  printAndExit(await respond(args).catch(silentFailure));
}

/** The `--timeout` that was given when `name` was installed, or when the nearest folder around `project` was allowed. */
function savedTimeout(name: string, shell: Shell, project?: string): number | undefined {
  try {
    const { timeouts = {} } = findInstallation(readLedger(systemOf({})), name, shell) ?? {};
    const keys = [...(project ? upFrom(physical(project)) : []), '*'];
    return keys.map((key) => timeouts[key]).find((seconds) => typeof seconds === 'number');
  } catch (error) {
    debug('the default time limit applies', error);
    return undefined;
  }
}
