import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Inputs } from '../../cache/index.js';
import type { Spec } from '../../spec/types.js';
import { debug } from '../../system/debug.js';
import type { Reading } from '../read/reading.js';

/**
 * Applies the extras file, skipping what is wrong: after an upgrade some keys may match nothing, and the file may be
 * half edited. Neither must break the rest of the completion.
 */
export function extended(reading: Pick<Reading, 'spec' | 'method'>, file: string | undefined): Spec {
  if (file === undefined) return reading.spec;
  const { readExtras, withExtras } = require('#lazy/cli/read/extras-file') as typeof import('../read/extras-file.js');
  try {
    const problems: string[] = [];
    const spec = withExtras(reading, readExtras(file), problems);
    if (problems.length > 0) debug('extras left out', problems);
    return spec;
  } catch (error) {
    debug('extras left out', error);
    return reading.spec;
  }
}

/** Adds the extras file to what a spec is made from. If it is missing, its folder shows when it comes back. */
export function inputsWith({ inputs }: Reading, extras: string | undefined): Inputs {
  if (extras === undefined) return inputs;
  return { ...inputs, files: [...inputs.files, existsSync(extras) ? extras : dirname(extras)] };
}
