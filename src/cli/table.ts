import { leaveTable } from '../cache/tables.js';
import type { Reading } from '../read/reading.js';
import type { Shell } from '../spec/types.js';
import { scriptRelay } from './relay/words.js';

/** The loader that a table is for. */
export interface Loader {
  readonly name: string;
  readonly shell: Shell;
  readonly executable: string;
  readonly project?: string;
  /** The cache folder, if the loader has named one. */
  readonly folder?: string;
}

export function leaveTableOf({ spec, method, script, sources }: Reading, loader: Loader): void {
  const { name, shell, executable, project, folder } = loader;
  const origin = { executable, script: method === 'spec file' ? undefined : script, files: sources, project };
  leaveTable({ ...spec, name }, shell, origin, { relay: scriptRelay(spec), folder });
}
