import {
  existsSync,
  linkSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { generateTable, type Relay } from '../complete/script/script.js';
import { hasWalker } from '../complete/shells.js';
import type { Shell, Spec } from '../spec/types.js';
import { readIfThere, writeAtomically } from '../system/files.js';
import { type System, systemOf } from '../system/folders.js';
import { removeOutdated, tableFolder } from './folders.js';
import { type Origin, timesAround, type Watch, watchOf, watchText } from './watch.js';

// A loader decides with its shell's file tests, and no process, whether the table in a cache folder is current.
// The folder's layout is a stored format; docs/formats.md describes it.

export interface TableOptions {
  /** What the table's walker asks, if not the program. */
  readonly relay?: Relay;
  /** The folder that a loader has named. By default, the one in which it would look. */
  readonly folder?: string;
  readonly system?: System;
}

function setTime(path: string, milliseconds: number): void {
  utimesSync(path, milliseconds / 1000, milliseconds / 1000);
}

function writeMarker(path: string, milliseconds: number): void {
  writeFileSync(path, '', { mode: 0o600 });
  setTime(path, milliseconds);
}

/** Tries each way to link. Windows may allow none, and a loader of format 2 needs none. */
function replaceLink(path: string, target: string, ways: readonly ((target: string, path: string) => void)[]): void {
  const temporary = `${path}.tabwright-${process.pid}`;
  for (const makeLink of ways) {
    try {
      makeLink(target, temporary);
      renameSync(temporary, path);
      return;
    } catch {
      // The next way may work.
    } finally {
      rmSync(temporary, { force: true });
    }
  }
  rmSync(path, { force: true });
}

/** A shell cannot read a file's time, only compare it with another file's. */
function writeTimes(folder: string, { files }: Watch): void {
  const times = new Set(files.flatMap(({ before, after }) => [String(before), String(after)]));
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  for (const name of readdirSync(folder)) if (!times.has(name)) rmSync(join(folder, name), { force: true });
  for (const name of times) writeMarker(join(folder, name), Number(name));
}

/** What a loader of format 1 compares: the executable, and one script that the table must not be older than. */
function writeFirstFormat(folder: string, executable: string, script: string): void {
  const { before, after } = timesAround(statSync(executable).mtimeMs);
  setTime(join(folder, 'table'), Math.max(Date.now(), timesAround(statSync(script).mtimeMs).after));
  // A hard link also notices a new file that has the old one's name and time.
  replaceLink(join(folder, 'program'), executable, [linkSync, symlinkSync]);
  replaceLink(join(folder, 'script'), script, [symlinkSync]);
  writeMarker(join(folder, 'before'), before);
  writeMarker(join(folder, 'after'), after);
}

/** The first line of a file in a cache folder, and the rest. */
export function readStamped(folder: string, name: 'table' | 'watch'): { stamp: string; text: string } {
  const content = String(readIfThere(join(folder, name)) ?? '');
  const end = content.indexOf('\n') + 1;
  return { stamp: content.slice(0, end), text: content.slice(end) };
}

/** Caches the table of `spec` for the loader of `spec.name`, which uses it until anything in `origin` changes. */
export function leaveTable(spec: Spec, shell: Shell, origin: Origin, options: TableOptions = {}): void {
  if (!hasWalker(shell)) return;
  const { relay, system = systemOf({}), folder = tableFolder(spec.name, shell, origin, system) } = options;
  const watch = watchOf(origin);
  const [table, watched] = [generateTable(spec, shell, relay), watchText(watch)];
  const [oldTable, oldWatch] = [readStamped(folder, 'table'), readStamped(folder, 'watch')];
  writeTimes(join(folder, 'times'), watch);
  if (oldTable.text === table && oldWatch.text === watched && oldTable.stamp === oldWatch.stamp) {
    // bash 3.2 trusts the list only if it was confirmed in a later second than the files in it were changed.
    setTime(join(folder, 'watch'), Date.now());
  } else {
    // The first line tells a shell that has an older table in memory to load this one.
    const stamp = `# ${Date.now()}-${process.pid}\n`;
    writeAtomically(join(folder, 'table'), stamp + table, 0o600);
    writeAtomically(join(folder, 'watch'), stamp + watched, 0o600);
    removeOutdated(folder, shell);
  }
  rmSync(join(folder, 'failed'), { force: true });
  const script = [origin.script, origin.files?.[0]].find((file) => file && existsSync(file));
  writeFirstFormat(folder, watch.realExecutable, script ?? watch.realExecutable);
}
