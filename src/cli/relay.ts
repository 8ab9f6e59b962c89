import { mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { frame } from '../complete/format.js';
import { parseScriptRequest } from '../complete/request.js';
import { generateTable, type Relay } from '../complete/script.js';
import { completeFrom, silentFailure } from '../host/answer.js';
import { debug } from '../host/debug.js';
import { type Outcome, takeOver } from '../host/take-over.js';
import type { Task } from '../host/task.js';
import { writeCache } from '../install/cache.js';
import { readIfThere, writeAtomically } from '../install/files.js';
import { cacheFolder, systemOf } from '../install/system.js';
import { DEFAULT_TIME_LIMIT } from '../read/read-program.js';
import { commandName, findSource, readSource, type Source } from '../read/source.js';
import { specFromJson, specToJson } from '../spec/json.js';
import type { Spec } from '../spec/types.js';

// A program that is not enhanced must never get a request, so its scripts and loaders send theirs to
// `tabwright --relay-completion <source> …`. Installed loaders do, which makes this a stored format.

export const RELAY_FLAG = '--relay-completion';
/** As the source: the spec comes on standard input. */
const FROM_INPUT = '-';
/** As the source: read the executable that was typed. */
const FROM_PROGRAM = '.';

/** An enhanced program answers for itself. */
function answersItself(spec: Spec): boolean {
  return spec.completion?.flag !== undefined;
}

export function scriptRelay(spec: Spec): Relay {
  return answersItself(spec) ? [] : ['tabwright', RELAY_FLAG, FROM_INPUT];
}

export function loaderRelay(spec: Spec, { kind, file }: Source): Relay {
  return answersItself(spec) ? [] : ['tabwright', RELAY_FLAG, kind === 'spec' ? file : FROM_PROGRAM];
}

/** Shells without a walker ask on every TAB, so a program's spec is kept until its file changes. */
function cachedSpec(source: Source, shell: string): Spec {
  if (source.kind === 'spec') return readSource(source, DEFAULT_TIME_LIMIT).spec;
  const { mtimeMs, ino } = statSync(source.file);
  const stamp = `${JSON.stringify([realpathSync(source.file), mtimeMs, ino])}\n`;
  const file = join(cacheFolder(systemOf({})), 'tabwright', commandName(source.file), `${shell}.json`);
  const cached = readIfThere(file)?.toString();
  if (cached?.startsWith(stamp)) return specFromJson(cached.slice(stamp.length));
  const { spec } = readSource(source, DEFAULT_TIME_LIMIT);
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeAtomically(file, stamp + specToJson(spec), 0o600);
  } catch (error) {
    debug('the spec is not cached', error);
  }
  return spec;
}

function* respond([from = '', ...args]: readonly string[]): Task<Outcome> {
  debug('request', [from, ...args]);
  const request = parseScriptRequest(args);
  if (!request?.shell) throw new Error(`${RELAY_FLAG} is for completion scripts.`);
  const locate = (): Source => findSource(from === FROM_PROGRAM ? request.program : from);
  if (request.verb === 'complete') {
    const spec =
      from === FROM_INPUT ? specFromJson(readFileSync(0, 'utf8').trim()) : cachedSpec(locate(), request.shell);
    return yield* completeFrom(spec, request);
  }
  const { spec, script } = readSource(locate(), DEFAULT_TIME_LIMIT);
  const table = generateTable({ ...spec, name: request.name }, request.shell, scriptRelay(spec));
  writeCache(request.cache, table, request.program, script);
  return { stdout: frame([]) };
}

export function relay(args: readonly string[]): never {
  return takeOver(respond(args), silentFailure);
}
