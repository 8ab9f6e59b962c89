import { mkdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { savedTimeout } from '../cli/relay/saved-timeout.js';
import type { Reading } from '../read/reading.js';
import { commandName, type Source } from '../read/source.js';
import { specFromJson, specToJson } from '../spec/json.js';
import type { Shell } from '../spec/types.js';
import { isBorrowedByRoot } from '../system/borrowed-home.js';
import { debug } from '../system/debug.js';
import { readIfThere, writeAtomically } from '../system/files.js';
import { cacheFolder, systemOf } from '../system/folders.js';

type Kept = Pick<Reading, 'spec' | 'method'>;

function stampOf(files: readonly string[]): string {
  const stats = files.map((file) => statSync(file, { throwIfNoEntry: false }));
  return JSON.stringify(stats.map((each) => [each?.mtimeMs, each?.ino]));
}

function readKept(file: string, program: string): Kept | undefined {
  try {
    const { files, stamp, method, spec } = JSON.parse(String(readIfThere(file)));
    return files[0] === program && stamp === stampOf(files) ? { method, spec: specFromJson(spec) } : undefined;
  } catch {
    return undefined;
  }
}

/** Shells without a walker ask on every TAB, so a program's spec is kept until one of its files changes. */
export async function keptReading(source: Source, shell: Shell): Promise<Kept> {
  const read = (): Promise<Reading> =>
    (require('#lazy/read/read-source') as typeof import('../read/read-source.js')).readSource(source, {
      seconds: savedTimeout(commandName(source.file), shell),
    });
  if (source.kind === 'spec') return read();
  const program = realpathSync(source.file);
  const file = join(cacheFolder(systemOf({}), shell), 'tabwright', commandName(source.file), `${shell}.json`);
  const kept = readKept(file, program);
  if (kept) return kept;
  const { spec, method, sources } = await read();
  try {
    const files = [program, ...sources];
    if (isBorrowedByRoot(file, systemOf({}))) return { spec, method };
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeAtomically(file, JSON.stringify({ files, stamp: stampOf(files), method, spec: specToJson(spec) }), 0o600);
  } catch (error) {
    debug('the spec is not cached', error);
  }
  return { spec, method };
}
