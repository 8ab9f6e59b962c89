import { readFileSync, statSync } from 'node:fs';
import { causeOf } from '../install/files.js';
import { MAX_SPEC_BYTES, parseSpecFile } from '../spec/file.js';
import { withNeutralFolder } from './process/folders.js';
import { readProgram } from './read-program.js';
import { DEFAULT_TIME_LIMIT, type Reading, type ReadOptions } from './reading.js';
import { commandName, type Source } from './source.js';

function bytesOf(file: string): Buffer {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${file}.`);
  if (!stats.isFile()) throw new Error(`${file} is not a regular file.`);
  if (stats.size > MAX_SPEC_BYTES)
    throw new Error(`${file} is larger than ${MAX_SPEC_BYTES / 1024 / 1024} MiB, the limit for a spec.`);
  try {
    return readFileSync(file);
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`);
  }
}

/** Several sources can be read at once. */
export async function readSource(
  { kind, file }: Source,
  { cwd, seconds = DEFAULT_TIME_LIMIT }: ReadOptions = {},
): Promise<Reading> {
  if (kind === 'spec')
    return {
      spec: parseSpecFile(bytesOf(file), file),
      method: 'spec file',
      script: file,
      sources: [file],
      warnings: [],
    };
  const readIn = (folder: string): Promise<Reading> => readProgram({ file, cwd: folder, seconds });
  const reading = await (cwd === undefined ? withNeutralFolder(readIn) : readIn(cwd));
  const name = commandName(file);
  const isBareScript = /\.[cm]?js$/.test(name);
  return isBareScript ? reading : { ...reading, spec: { ...reading.spec, name } };
}
