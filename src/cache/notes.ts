import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAtomically } from '../system/files.js';
import { systemOf } from '../system/folders.js';
import { tableFolder } from './folders.js';
import { arePathsUnchanged } from './paths.js';
import { readPaths, readStamped } from './stamped.js';
import type { TableOwner } from './tables.js';
import { isCurrent, projectInputs, readWatch, withSlashes } from './watch.js';

// What the `tabwright` command keeps beside a table, so that it need not start the program again.

/** `folder` holds a table that has just been saved. The hook does not use an unreadable tool's, and says why. */
export function saveTableNote(folder: string, note: string, isUnreadable: boolean): void {
  writeAtomically(join(folder, 'reading'), readStamped(folder, 'watch').stamp + note, 0o600);
  if (isUnreadable) writeFileSync(join(folder, 'unreadable'), '');
}

/** The note that was saved with a table, unless the program's own files have changed since, or may have. */
export function readTableNote(
  owner: TableOwner,
): { readonly note: string; readonly hasProjectChanged: boolean } | undefined {
  const folder = tableFolder(owner.name, owner.shell, owner, systemOf({}));
  const { stamp, text } = readStamped(folder, 'reading');
  const watch = readWatch(folder);
  if (!watch || watch.isShim || stamp !== readStamped(folder, 'table').stamp) return undefined;
  if (!arePathsUnchanged(readPaths(folder), process.cwd())) return undefined;
  const ofProject = projectInputs(watch.project).map(withSlashes);
  const ofProgram = watch.files.filter(({ path }) => !ofProject.includes(path));
  if (!isCurrent({ ...watch, files: ofProgram }, owner)) return undefined;
  return { note: text, hasProjectChanged: !isCurrent(watch, owner) };
}
