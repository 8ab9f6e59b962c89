import { publishable } from '../../spec/publishable.js';
import { readProgram } from './read-program.js';
import { DEFAULT_TIME_LIMIT, type Reading, type ReadOptions } from './reading.js';
import { commandName, type SpecSource } from './source.js';
import { parseSpecFile } from './spec-file.js';
import { bytesOf } from './user-file.js';

/** Reads the spec of a spec file or a program. Safe to call concurrently. */
export async function readSource({ kind, file }: SpecSource, options: ReadOptions = {}): Promise<Reading> {
  const { cwd, isNamed, seconds = DEFAULT_TIME_LIMIT, isForScreen } = options;
  if (kind === 'spec')
    return {
      spec: parseSpecFile(bytesOf(file), file),
      method: 'spec file',
      inputs: { files: [file], isSpecFile: true },
      warnings: [],
    };
  const target = { file, userFolder: cwd, mayRunInUserFolder: isNamed, seconds };
  const reading = await readProgram(target, options);
  const name = commandName(file);
  const isBareScript = /\.[cm]?js$/.test(name);
  const spec = isBareScript ? reading.spec : { ...reading.spec, name };
  const origin = { folder: cwd, script: reading.inputs.script ?? file, loaded: reading.loaded };
  return { ...reading, spec: isForScreen ? spec : publishable(spec, origin) };
}
