import { mkdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { HOOK_NAME } from '../complete/script/hook-names.js';
import type { Shell } from '../spec/types.js';
import { isBorrowedByRoot } from '../system/borrowed-home.js';
import { namesIn, readIfThere, replaceQuickly } from '../system/files.js';
import { type System, systemOf } from '../system/folders.js';
import { pathKey, programFolder, removeEach } from './folders.js';
import { addMarkers } from './markers.js';
import { watchLine, watchPath, withSlashes } from './watch.js';

// The files of the launcher hook's line tables. docs/formats.md describes them.

/** With more tables or time markers than these, the folder is emptied: a table is cheap to make again. */
const MAX_TABLES = 200;
const MAX_MARKERS = 5000;

interface LineTableContent {
  /** The working folder for which the table holds. */
  readonly folder: string;
  /** The keys of the lines that the hook has asked about, the latest first. */
  readonly asked: readonly string[];
  /** The paths, present or absent, that the rows were made from. */
  readonly watched: readonly string[];
  readonly rows: readonly string[];
}

function linesFolder(shell: Shell, system: System): string {
  return join(programFolder(HOOK_NAME, shell, system), `${shell}-lines`);
}

/** Where the hook looks for the table of a launcher in a working folder. */
export function lineTableFile(launcher: string, folder: string, shell: Shell, system: System): string {
  // The name is plain ASCII, so that a shell in any locale can shorten it without cutting a character in two.
  return join(linesFolder(shell, system), launcher + pathKey(folder.replace(/[^\w.-]/g, '%')));
}

export function removeLineTables(shell: Shell, system: System): void {
  removeEach([linesFolder(shell, system)]);
}

export function readAskedLines(file: string, folder: string): string[] {
  const [owner, asked = ''] = String(readIfThere(file) ?? '').split('\n', 2);
  return owner === withSlashes(folder) ? asked.split('\t').slice(1) : [];
}

export function saveLineTable(file: string, { folder, asked, watched, rows }: LineTableContent): void {
  if (folder.includes('\n')) throw new Error(`${JSON.stringify(folder)} has a line break in its name.`);
  if (isBorrowedByRoot(file, systemOf({}))) throw new Error(`root must not write ${file}, which is another user's.`);
  const [tables, markers] = [dirname(file), join(dirname(file), 'times')];
  if (namesIn(tables).length > MAX_TABLES || namesIn(markers).length > MAX_MARKERS) removeEach([tables]);
  const files = watched.flatMap(watchPath);
  mkdirSync(tables, { recursive: true, mode: 0o700 });
  addMarkers(markers, files);
  const lines = [withSlashes(folder), ['asked', ...asked].join('\t'), ...files.map(watchLine), '', ...rows, ''];
  replaceQuickly(file, lines.join('\n'));
}
