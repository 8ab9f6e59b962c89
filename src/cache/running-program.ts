import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { generateTable } from '../complete/script/script.js';
import { findExecutables } from '../install/shells/ask.js';
import type { Shell, Spec } from '../spec/types.js';
import type { System } from '../system/folders.js';
import { tableFolder } from './folders.js';
import { ownFiles } from './loaded-files.js';
import { shimText } from './shim.js';
import { leaveTable, readStamped } from './tables.js';
import { isUnchanged, readWatch } from './watch.js';

// The running program has read its tree, so it can make and check its table without a request.

/** Whether `executable` is another copy of the program than the one that is running. A shim may be either. */
function isOtherCopy(executable: string, script: string): boolean {
  const isItsOwnScript = /^#!.*\b(node|bun|deno|tsx)\b/.test(shimText(executable));
  return isItsOwnScript && realpathSync(executable) !== realpathSync(script);
}

/** On Windows, npm puts a shim for Git Bash, with no ending, beside the others. */
export function findOnPath(name: string, shell: Shell, system: System): string | undefined {
  const [found] = findExecutables(name, system);
  const plain = found && join(dirname(found), name);
  return shell !== 'powershell' && plain && existsSync(plain) ? plain : found;
}

/** The executable through which a shell reaches the running program, as far as that can be told. */
function ownExecutable(onPath: string | undefined): string | undefined {
  const [, script] = process.argv;
  if (!script || !existsSync(script)) return onPath && realpathSync(onPath) === process.execPath ? onPath : undefined;
  return onPath && !isOtherCopy(onPath, script) ? onPath : script;
}

/** Spares the first TAB the wait. */
export function leaveOwnTable(spec: Spec, shell: Shell, system: System): void {
  const executable = ownExecutable(findOnPath(spec.name, shell, system));
  if (executable) leaveTable(spec, shell, { executable, script: process.argv[1], files: ownFiles() }, { system });
}

/** Whether the table of the program on PATH, if it has one, is what it would give now. `own` is the running one's spec. */
export function isTableCurrent(name: string, shell: Shell, system: System, own?: Spec): boolean {
  const executable = findOnPath(name, shell, system);
  if (!executable) return true;
  const folder = tableFolder(name, shell, { executable }, system);
  const { text } = readStamped(folder, 'table');
  if (!text) return true;
  if (own && executable === ownExecutable(executable)) return text === generateTable(own, shell);
  return readWatch(folder)?.files.every(isUnchanged) ?? false;
}
