import { parseSpecFile } from '../spec/file.js';
import { withNeutralFolder } from './process/folders.js';
import { readProgram, tryElsewhere } from './read-program.js';
import { DEFAULT_TIME_LIMIT, type Reading, type ReadOptions } from './reading.js';
import { commandName, type Source } from './source.js';
import { bytesOf } from './user-file.js';

/** Several sources can be read at once. */
export async function readSource(
  { kind, file }: Source,
  { cwd, isNamed, seconds = DEFAULT_TIME_LIMIT }: ReadOptions = {},
): Promise<Reading> {
  if (kind === 'spec')
    return {
      spec: parseSpecFile(bytesOf(file), file),
      method: 'spec file',
      script: file,
      sources: [file],
      warnings: [],
    };
  if (cwd !== undefined && !isNamed) await tryElsewhere({ file, cwd, seconds });
  const readIn = (folder: string): Promise<Reading> => readProgram({ file, cwd: folder, seconds });
  const reading = await (cwd === undefined ? withNeutralFolder(readIn) : readIn(cwd));
  const name = commandName(file);
  const isBareScript = /\.[cm]?js$/.test(name);
  return isBareScript ? reading : { ...reading, spec: { ...reading.spec, name } };
}
