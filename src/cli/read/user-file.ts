import { readFileSync, statSync } from 'node:fs';
import { causeOf } from '../../system/errors.js';
import { MAX_SPEC_BYTES } from './spec-file.js';

/** The content of a spec or extras file. */
export function bytesOf(file: string): Buffer {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats) throw new Error(`There is no file ${file}.`);
  if (!stats.isFile()) throw new Error(`${file} is not a regular file.`);
  if (stats.size > MAX_SPEC_BYTES)
    throw new Error(`${file} is larger than ${MAX_SPEC_BYTES / 1024 / 1024} MiB, the limit for such a file.`);
  try {
    return readFileSync(file);
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`);
  }
}
