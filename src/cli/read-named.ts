import { resolve } from 'node:path';
import { readSource } from '../read/read-source.js';
import type { Reading } from '../read/reading.js';
import { findSource, type Source } from '../read/source.js';
import { printWarnings } from './output.js';

/** The flags of every verb that reads. */
export interface ReadFlags {
  readonly timeout?: number;
  readonly extras?: string;
}

/** Reads the `<cli>` of a command line, and prints the warnings. */
export async function readNamed(cli: string, flags: ReadFlags): Promise<Reading & { readonly source: Source }> {
  const source = findSource(cli);
  const extras = flags.extras === undefined ? undefined : resolve(flags.extras);
  const reading = await readSource(source, { cwd: process.cwd(), seconds: flags.timeout, extras });
  printWarnings(reading.warnings);
  return { ...reading, source };
}
