import {
  accessSync,
  appendFileSync,
  closeSync,
  constants,
  existsSync,
  fchmodSync,
  fchownSync,
  fsyncSync,
  lstatSync,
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
  truncateSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { causeOf, errorCode } from './errors.js';
import { pause } from './pause.js';

export function readIfThere(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch (error) {
    if (errorCode(error) === 'ENOENT' || errorCode(error) === 'ENOTDIR') return undefined;
    throw new Error(`Cannot read ${path}: ${causeOf(error)}. Nothing was changed. Mend or move it, and try again.`);
  }
}

/** For a text that begins with ASCII, so that a zero byte gives UTF-16 away even without a byte-order mark. */
export function encodingOf([a, b, c, d]: Uint8Array): 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32' {
  if ((a === 0xff && b === 0xfe && c === 0 && d === 0) || (a === 0 && b === 0)) return 'utf-32';
  if ((a === 0xff && b === 0xfe) || (a !== 0 && b === 0)) return 'utf-16le';
  return (a === 0xfe && b === 0xff) || a === 0 ? 'utf-16be' : 'utf-8';
}

/** `lstat`, which also finds a dangling symbolic link. Undefined if the path is missing or inaccessible. */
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

/** The numbers for which a file is named `prefix` and that number, the highest first. */
export function numbersAfter(prefix: string): number[] {
  const start = basename(prefix);
  return namesIn(dirname(prefix))
    .filter((name) => name.startsWith(start) && /^[1-9]\d*$/.test(name.slice(start.length)))
    .map((name) => Number(name.slice(start.length)))
    .sort((a, b) => b - a);
}

/** With a process id after it, the name of the file that will replace `path`. */
export const temporaryPrefix = (path: string): string => `${path}.tabwright-`;

function linkTarget(path: string): string | undefined {
  try {
    return resolve(realpathSync(dirname(path)), readlinkSync(path));
  } catch {
    return undefined;
  }
}

/** The file behind any symbolic links, even one that does not exist yet. */
export function realFile(path: string): string {
  // Links may form a loop, which is left for the system to report when the file is opened.
  const seen = new Set<string>();
  let file = path;
  for (let target = linkTarget(file); target && !seen.has(target); target = linkTarget(file)) {
    seen.add(target);
    file = target;
  }
  return file;
}

export function canWrite(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Also checks the mode bits: root can write to any file, but should respect one that its owner made read-only. */
export function isReadOnly(path: string): boolean {
  if (!existsSync(path)) return false;
  return !canWrite(path) || !canWrite(dirname(realpathSync(path))) || (statSync(path).mode & 0o222) === 0;
}

/** `folder` and those of its ancestors that do not exist yet, the outermost first. */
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
    // The folder is not empty, or is already gone.
  }
}

/** Renames, with retries on Windows, where renaming fails while a shell or a virus scanner has the target open. */
export function renameOver(temporary: string, target: string): void {
  for (let tries = process.platform === 'win32' ? 50 : 1; ; pause(10)) {
    try {
      renameSync(temporary, target);
      return;
    } catch (error) {
      if (--tries === 0) throw error;
    }
  }
}

/** Writes a private file that is cheap to make again. Readers see it whole, but it is not synced, which costs milliseconds. */
export function replaceQuickly(path: string, text: string): void {
  const temporary = temporaryPrefix(path) + process.pid;
  writeFileSync(temporary, text, { mode: 0o600 });
  renameOver(temporary, path);
}

/**
 * Writes a file in place. It grows first, so that a full disk shows before any old byte is touched. Where even
 * overwriting needs space, as on btrfs, the old bytes are put back; failing that, `copy` takes the file's place.
 */
function overwrite(target: string, content: Buffer, copy: string): void {
  const old = readFileSync(target);
  const write = (bytes: Buffer): void => {
    // Emptying the file first would lose its text if the process were killed.
    writeFileSync(target, bytes, { flag: 'r+' });
    truncateSync(target, bytes.length);
  };
  try {
    appendFileSync(target, Buffer.alloc(Math.max(content.length - old.length, 0), '\n'));
    write(content);
  } catch (error) {
    try {
      truncateSync(target, old.length);
      if (!readFileSync(target).equals(old)) write(old);
    } catch {
      renameOver(copy, target);
      return;
    }
    throw error;
  }
}

/** Readers see the old content or the new, never a part. Links, mode and owner are kept. */
export function writeAtomically(path: string, content: Buffer | string, newMode = 0o644): void {
  const target = realFile(path);
  const old = statSync(target, { throwIfNoEntry: false });
  const temporary = temporaryPrefix(target) + process.pid;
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
    // Renaming would detach the file from its other hard links.
    if (old && old.nlink > 1) overwrite(target, Buffer.from(content), temporary);
    else renameOver(temporary, target);
  } finally {
    rmSync(temporary, { force: true });
  }
}
