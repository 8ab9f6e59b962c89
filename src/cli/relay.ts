import { mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { frame } from '../complete/format.js';
import { parseScriptRequest } from '../complete/request.js';
import { generateTable } from '../complete/script.js';
import { completeFrom } from '../host/answer.js';
import { debug } from '../host/debug.js';
import { finish } from '../host/task.js';
import { writeCache } from '../install/cache.js';
import { readIfThere, writeAtomically } from '../install/files.js';
import { cacheFolder, systemOf } from '../install/system.js';
import { readSource } from '../read/read-source.js';
import { commandName, findSource, type Source } from '../read/source.js';
import { specFromJson, specToJson } from '../spec/json.js';
import type { Spec } from '../spec/types.js';
import { FROM_INPUT, FROM_PROGRAM, RELAY_FLAG, scriptRelay } from './relay-words.js';

/** Shells without a walker ask on every TAB, so a program's spec is kept until its file changes. */
async function cachedSpec(source: Source, shell: string): Promise<Spec> {
  if (source.kind === 'spec') return (await readSource(source)).spec;
  const { mtimeMs, ino } = statSync(source.file);
  const stamp = `${JSON.stringify([realpathSync(source.file), mtimeMs, ino])}\n`;
  const file = join(cacheFolder(systemOf({})), 'tabwright', commandName(source.file), `${shell}.json`);
  const cached = readIfThere(file)?.toString();
  if (cached?.startsWith(stamp)) return specFromJson(cached.slice(stamp.length));
  const { spec } = await readSource(source);
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeAtomically(file, stamp + specToJson(spec), 0o600);
  } catch (error) {
    debug('the spec is not cached', error);
  }
  return spec;
}

async function respond([from = '', ...args]: readonly string[]): Promise<string> {
  debug('request', [from, ...args]);
  const request = parseScriptRequest(args);
  if (!request?.shell) throw new Error(`${RELAY_FLAG} is for completion scripts.`);
  const locate = (): Source => findSource(from === FROM_PROGRAM ? request.program : from);
  if (request.verb === 'complete') {
    const spec =
      from === FROM_INPUT ? specFromJson(readFileSync(0, 'utf8').trim()) : await cachedSpec(locate(), request.shell);
    return (await finish(completeFrom(spec, request))).stdout ?? '';
  }
  const { spec, script } = await readSource(locate());
  const table = generateTable({ ...spec, name: request.name }, request.shell, scriptRelay(spec));
  writeCache(request.cache, table, request.program, script);
  return frame([]);
}

/** A request that fails prints nothing, since it would land on the prompt. */
export async function relay(args: readonly string[]): Promise<void> {
  try {
    process.stdout.write(await respond(args), () => process.exit(0));
  } catch (error) {
    debug('error', error);
    process.exit(1);
  }
}
