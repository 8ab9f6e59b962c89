import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  renameSync,
  rmdirSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

/** One file's content before and after; undefined where there is no file. */
export interface Edit {
  readonly path: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer | undefined;
  /** The file or link at `path` is first renamed to this, so that nothing is written through it. */
  readonly setAside?: string;
  /** Once `path` is removed, the file or link of this name takes its place. */
  readonly restored?: string;
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** `EACCES: permission denied, open '…'` as `permission denied (EACCES)`. */
export function causeOf(error: unknown): string {
  return (error as Error).message.replace(/^(E[A-Z]+): ([^,]+),.*$/s, '$2 ($1)');
}

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw new Error(`Cannot read ${path}: ${causeOf(error)}. Nothing was changed. Mend or move it, and try again.`);
  }
}

/** What has this very name, even if it is a link to nothing. Undefined if there is none, or none within reach. */
export function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path);
  } catch {
    return undefined;
  }
}

/** The names in a folder. None if it is missing, or cannot be listed. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

function linkTarget(path: string): string | undefined {
  try {
    return resolve(realpathSync(dirname(path)), readlinkSync(path));
  } catch {
    return undefined;
  }
}

/** The file behind any symbolic links, even one that does not exist yet. */
export function realFile(path: string): string {
  const target = linkTarget(path);
  return target ? realFile(target) : path;
}

export function canWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Root may write anywhere, so the mode counts too: it says what the owner wants. */
export function isReadOnly(path: string): boolean {
  if (!existsSync(path)) return false;
  return !canWrite(path) || !canWrite(dirname(realpathSync(path))) || (statSync(path).mode & 0o222) === 0;
}

/** `folder` and its ancestors, as far as they do not exist; the outermost first. */
export function missingFolders(folder: string): string[] {
  return existsSync(folder) || dirname(folder) === folder ? [] : [...missingFolders(dirname(folder)), folder];
}

/** `path`, or else the nearest of its ancestors that exists. */
export function nearestEntry(path: string): string {
  return entryAt(path) || dirname(path) === path ? path : nearestEntry(dirname(path));
}

export function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // It holds something, or is gone already.
  }
}

/** Windows refuses for as long as a shell or a virus scanner has the target open. */
function replace(temporary: string, target: string): void {
  for (let tries = process.platform === 'win32' ? 50 : 1; ; pause(10)) {
    try {
      renameSync(temporary, target);
      return;
    } catch (error) {
      if (--tries === 0) throw error;
    }
  }
}

/** Readers see the old content or the new, never a part. Links, mode and owner are kept. */
export function writeAtomically(path: string, content: Buffer | string, newMode = 0o644): void {
  const target = realFile(path);
  const old = statSync(target, { throwIfNoEntry: false });
  const temporary = `${target}.tabwright-${process.pid}`;
  try {
    const descriptor = openSync(temporary, 'w', newMode);
    try {
      if (old) fchmodSync(descriptor, old.mode & 0o7777);
      if (old && process.getuid?.() === 0) fchownSync(descriptor, old.uid, old.gid);
      writeFileSync(descriptor, content);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    // Renaming would part a file from its other hard links. The copy above has shown that there is room.
    if (old && old.nlink > 1) writeFileSync(target, content);
    else replace(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}

/** Makes all the edits or, if one fails, none. `byHand` says what the user can do then. */
export function applyEdits(edits: readonly Edit[], byHand: string): void {
  const undo: (() => void)[] = [];
  const discarded: string[] = [];
  const move = (from: string, to: string): void => {
    replace(from, to);
    undo.unshift(() => replace(to, from));
  };
  const write = (path: string, content: Buffer, old: Buffer | undefined): void => {
    for (const folder of missingFolders(dirname(realFile(path)))) {
      // compinit distrusts a folder that others can write to.
      mkdirSync(folder, { mode: 0o755 });
      undo.unshift(() => removeIfEmpty(folder));
    }
    writeAtomically(path, content);
    undo.unshift(() => (old ? writeAtomically(path, old) : rmSync(realFile(path), { force: true })));
  };
  // A removed file is only renamed until all edits are made, so that an undo gives back a link as a link.
  const remove = (path: string): void => {
    const hidden = join(dirname(path), `.${basename(path)}.tabwright-${process.pid}`);
    move(path, hidden);
    discarded.push(hidden);
  };
  for (const { path, before, after, setAside, restored } of edits) {
    try {
      if (setAside) move(path, setAside);
      if (after) write(path, after, setAside ? undefined : before);
      else if (entryAt(path)) remove(path);
      if (restored) move(restored, path);
    } catch (error) {
      for (const step of undo) step();
      throw new Error(
        `Cannot ${after ? 'write' : 'remove'} ${path}: ${causeOf(error)}. Nothing was changed. ${byHand}`,
      );
    }
  }
  for (const file of discarded) rmSync(file, { force: true });
}
