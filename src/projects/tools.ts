import { join } from 'node:path';
import { findExecutables } from '../system/executables.js';
import type { System } from '../system/folders.js';
import { physical, upFrom } from '../system/paths.js';
import { allowedProject } from './allowed-list.js';

export interface Tool {
  readonly executable: string;
  /** The folder whose node_modules holds the executable. */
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

/** Like `findTool`, but only in an allowed project: a TAB may start no other project's tools. */
export function findAllowedTool(name: string, from: string, system: System): Tool | undefined {
  const tool = findTool(name, from);
  return tool && allowedProject(tool.project, system) ? tool : undefined;
}
