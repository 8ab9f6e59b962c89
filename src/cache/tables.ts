import { existsSync, linkSync, renameSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import { generateTable, type Relay } from '../complete/script/script.js';
import { hasWalker } from '../complete/shells.js';
import type { Shell, Spec } from '../spec/types.js';
import { debug } from '../system/debug.js';
import { findOnPath } from '../system/executables.js';
import { writeAtomically } from '../system/files.js';
import { type System, systemOf } from '../system/folders.js';
import { removeEach, removeOrphans, tableFolder } from './folders.js';
import { replaceMarkers, setTime, writeMarker } from './markers.js';
import { arePathsUnchanged, forReleasedLoaders, pathsText, recordPaths } from './paths.js';
import { runningExecutable, runningProgramInputs } from './running-program.js';
import { saveSpec } from './saved-spec.js';
import { readPaths, readStamped } from './stamped.js';
import type { Copy, Inputs } from './watch.js';
import { isCurrent, projectInputs, readWatch, timesAround, watchOf, watchText, withSlashes } from './watch.js';

// A loader decides with its shell's file tests, and no process, whether the table in a cache folder is current.
// The folder's layout is a stored format; docs/formats.md describes it.

/** The program and shell that a table belongs to. */
export interface TableOwner extends Copy {
  /** The name under which the loader looks for the table. */
  readonly name: string;
  readonly shell: Shell;
  /** The cache folder that a loader named in its request. By default, the folder in which a loader would look. */
  readonly folder?: string;
}

interface TableOptions {
  /** What the spec was made from. By default, the running program's files. */
  readonly inputs?: Inputs;
  /** The command that the table's walker asks, if not the program. */
  readonly relay?: Relay;
  readonly system?: System;
}

/** Tries each kind of link in `ways`. All may fail: Windows may allow no links, and a format 2 loader needs none. */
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

/** Writes what a format 1 loader compares: the executable, and one script that must not be newer than the table. */
function writeFirstFormat(folder: string, executable: string, script: string): void {
  const { before, after } = timesAround(statSync(executable).mtimeMs);
  setTime(join(folder, 'table'), Math.max(Date.now(), timesAround(statSync(script).mtimeMs).after));
  // A hard link lets the loader detect a replaced executable, even one with the same name and mtime.
  replaceLink(join(folder, 'program'), executable, [linkSync, symlinkSync]);
  replaceLink(join(folder, 'script'), script, [symlinkSync]);
  writeMarker(join(folder, 'before'), before);
  writeMarker(join(folder, 'after'), after);
}

/** The folder in which TAB was pressed. A loader passes it as `PWD`, because the program may have left it by now. */
function folderOfTab({ folder }: TableOwner): string {
  const { PWD = '' } = process.env;
  return folder !== undefined && isAbsolute(PWD) ? PWD : process.cwd();
}

/**
 * Caches the table of `spec`, and returns its folder. The loader uses it until the executable, an input or a watched
 * path changes.
 */
export function saveTable(spec: Spec, owner: TableOwner, options: TableOptions = {}): string | undefined {
  const { name, shell } = owner;
  if (!hasWalker(shell)) return undefined;
  const { inputs = runningProgramInputs(), relay, system = systemOf({}) } = options;
  const folder = owner.folder ?? tableFolder(name, shell, owner, system);
  const listed = spec.completion?.watch;
  const paths = listed ? recordPaths(listed, folderOfTab(owner), system.home) : [];
  const ofProgram = watchOf(owner, inputs);
  const watch = { ...ofProgram, files: [...ofProgram.files, ...forReleasedLoaders(paths)] };
  const [table, watched] = [generateTable({ ...spec, name }, shell, relay), watchText(watch)];
  const [oldTable, oldWatch] = [readStamped(folder, 'table'), readStamped(folder, 'watch')];
  replaceMarkers(join(folder, 'times'), [...watch.files, ...paths]);
  const isSameWatch = oldWatch.text === watched && pathsText(readPaths(folder)) === pathsText(paths);
  if (oldTable.text === table && isSameWatch && oldTable.stamp === oldWatch.stamp) {
    // bash 3.2 accepts the watch list only if its mtime is in a later second than those of the watched files.
    setTime(join(folder, 'watch'), Date.now());
  } else {
    // The first line tells a shell that has an older table in memory to load this one.
    const stamp = `# ${Date.now()}-${process.pid}\n`;
    // A loader reads the paths once for each stamp, so they must be in place before the table is.
    if (paths.length > 0) writeAtomically(join(folder, 'paths'), stamp + pathsText(paths), 0o600);
    else rmSync(join(folder, 'paths'), { force: true });
    writeAtomically(join(folder, 'table'), stamp + table, 0o600);
    writeAtomically(join(folder, 'watch'), stamp + watched, 0o600);
    removeEach([join(dirname(folder), `${shell}-values`)]);
    // Node's compile cache would keep the code of files that an upgrade has renamed.
    if (oldWatch.text !== watched) removeEach([join(folder, 'code')]);
  }
  saveSpec(spec, folder);
  for (const mark of ['failed', 'unreadable']) rmSync(join(folder, mark), { force: true });
  const script = [inputs.script, inputs.files[0]].find((file) => file && existsSync(file));
  writeFirstFormat(folder, watch.realExecutable, script ?? watch.realExecutable);
  removeOrphans(shell, system);
  return folder;
}

/**
 * At an install, caches the running program's table, so that the first TAB need not wait for it.
 * `copy` is by default the one on PATH. If this fails, the first TAB asks for the table.
 */
export function saveOwnTable(spec: Spec, name: string, shell: Shell, system: System, copy?: Copy): void {
  try {
    const executable = copy?.executable ?? runningExecutable(name, shell, system);
    if (executable) saveTable(spec, { ...copy, name, shell, executable }, { system });
  } catch (error) {
    debug('the first TAB will ask for the table', error);
  }
}

export function lacksTable(name: string, shell: Shell, executable: string, system: System): boolean {
  return hasWalker(shell) && !existsSync(join(tableFolder(name, shell, { executable }, system), 'table'));
}

/** Whether the program on PATH has a current table, or none at all. `running` is the running program's spec. */
export function isTableCurrent(name: string, shell: Shell, system: System, running?: Spec): boolean {
  const executable = findOnPath(name, shell, system);
  if (!executable) return true;
  const folder = tableFolder(name, shell, { executable }, system);
  const { text } = readStamped(folder, 'table');
  if (!text) return true;
  // Comparing with a freshly generated table also finds changes that no watched file shows.
  if (running && executable === runningExecutable(name, shell, system)) return text === generateTable(running, shell);
  const watch = readWatch(folder);
  return watch !== undefined && isCurrent(watch, { executable }) && arePathsUnchanged(readPaths(folder), process.cwd());
}

/**
 * Keeps what the `tabwright` command has read beside the table in `folder`, so that it need not start the program again.
 * The hook does not use an unreadable tool's table, and says why.
 */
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
