import { join } from 'node:path';
import { findExecutables } from '../executables.js';
import { physical, upFrom } from './list.js';

export interface Tool {
  readonly executable: string;
  /** The folder whose node_modules holds it. */
  readonly project: string;
}

/** What a launcher runs for `name` in the folder `from`. */
export function findTool(name: string, from: string): Tool | undefined {
  for (const project of upFrom(physical(from))) {
    const [executable] = findExecutables(name, process, [join(project, 'node_modules', '.bin')]);
    if (executable) return { executable, project };
  }
  return undefined;
}
