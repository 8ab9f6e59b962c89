import { resolve } from 'node:path';
import { findKnownTool } from './known/index.js';
import { printWarnings } from './output.js';
import { readExtras, withExtras } from './read/extras-file.js';
import type { Focus } from './read/focus.js';
import { readSource } from './read/read-program.js';
import type { Reading } from './read/reading.js';
import { findSource, type SpecSource } from './read/source.js';
import { fileError } from './read/spec-file.js';

/** The flags of every subcommand that reads a program or a spec file. */
export interface ReadFlags {
  readonly timeout?: number;
  readonly extras?: string;
  readonly isForScreen?: boolean;
  readonly focus?: Focus;
}

/** Reads a source in `cwd`, or else in an empty folder. Applies `--extras`, and prints the warnings. */
export async function readWithFlags(source: SpecSource, flags: ReadFlags, cwd: string | undefined): Promise<Reading> {
  const file = flags.extras === undefined ? undefined : resolve(flags.extras);
  // Read the extras file first, so that a mistake in it is reported before the program is started.
  const extras = file && readExtras(file);
  const reading = await readSource(source, {
    cwd,
    isNamed: true,
    known: source.kind === 'program' ? findKnownTool(source.file) : undefined,
    seconds: flags.timeout,
    isForScreen: flags.isForScreen,
    // The keys of an extras file are checked against every command.
    focus: extras ? undefined : flags.focus,
  });
  printWarnings(reading.warnings);
  if (!file || !extras) return reading;
  const problems: string[] = [];
  const spec = withExtras(reading, extras, problems);
  if (problems.length > 0) throw fileError(file, problems);
  return { ...reading, spec, inputs: { ...reading.inputs, files: [...reading.inputs.files, file] } };
}

/** Reads the `<cli>` of a command line in the current folder, as typing `<cli> --help` would. */
export function readNamed(cli: string, flags: ReadFlags): Promise<Reading> {
  return readWithFlags(findSource(cli), flags, process.cwd());
}
