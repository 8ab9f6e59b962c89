// A completion file is never written through a link, and one that Tabwright did not write is never overwritten.
// `--force` renames it, and an uninstall renames it back, which keeps its bytes, its mode and a link's target.

import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { LOADER_SIGNATURE } from '../../complete/script/loader.js';
import { entryAt, numbersAfter, readIfThere } from '../../system/files.js';
import type { Edit } from './apply.js';

/** The file or link that is now at a completion file's path. */
export interface Occupant {
  /** Empty if the file cannot be read, as with a dangling symbolic link. */
  readonly content: Buffer;
  /** It is a loader of Tabwright's, or a link to one. */
  readonly isOurs: boolean;
  /** It is a symbolic or a hard link, so that writing to it would change a file elsewhere. */
  readonly isLink: boolean;
}

function readBehindLink(path: string): Buffer | undefined {
  try {
    return statSync(path).isFile() ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

export function occupantOf(path: string): Occupant | undefined {
  const entry = entryAt(path);
  const isLink = entry !== undefined && (entry.isSymbolicLink() || (entry.isFile() && entry.nlink > 1));
  const content = isLink ? (readBehindLink(path) ?? Buffer.alloc(0)) : readIfThere(path);
  return content && { content, isOurs: content.subarray(0, 400).includes(LOADER_SIGNATURE), isLink };
}

/**
 * The name of a set-aside file, without its number. This name is a stored format, and the only record of the copy: an
 * older Tabwright would drop a record from installed.json. The copy stays in the same folder, so that a relative link
 * stays valid. The leading dot and the ending hide it from the shells, which load `_*`, `*.fish` and `*.nu`.
 */
function copyPrefix(path: string): string {
  return join(dirname(path), `.${basename(path)}.before-tabwright-`);
}

/** The edit that puts `text` at `path`. Throws if that would displace something, unless `force` allows it. */
export function placingEdit(path: string, text: string, force: boolean): Edit {
  const occupant = occupantOf(path);
  const edit = { path, before: occupant?.content, after: Buffer.from(text) };
  if (!occupant || (occupant.isOurs && !occupant.isLink)) return edit;
  // A dotfile manager may have adopted the loader. While that is up to date, nothing needs to be written.
  if (occupant.content.equals(edit.after)) return edit;
  if (force) return { ...edit, setAside: copyPrefix(path) + ((numbersAfter(copyPrefix(path))[0] ?? 0) + 1) };
  const cause = occupant.isOurs
    ? 'is a link, and Tabwright does not write through one'
    : 'exists, and Tabwright did not write it';
  throw new Error(`${path} ${cause}. Nothing was changed. Move it away, or use --force to set it aside.`);
}

/**
 * The edits that remove the loader at `path` and restore what it displaced. Warns of files that stay.
 * `force` counts only where the ledger or a set-aside copy shows that a loader was installed.
 */
export function removingEdits(
  path: string,
  force: boolean,
  isRecorded: boolean,
): { edits: Edit[]; warnings: string[] } {
  const occupant = occupantOf(path);
  const copies = numbersAfter(copyPrefix(path)).map((number) => copyPrefix(path) + number);
  const kept = (copy: string): string => `${copy} stays. An install with --force set it aside from ${path}.`;
  if (occupant && !occupant.isOurs && !(force && (isRecorded || copies.length > 0))) {
    const stays = `${path} stays, because Tabwright did not write it.${copies.length > 0 ? ' Use --force to remove it.' : ''}`;
    return { edits: [], warnings: [stays, ...copies.map(kept)] };
  }
  // A backup's hard link gets our own loader set aside, and restoring that would undo the uninstall.
  const loaders = copies.filter((copy) => entryAt(copy)?.isFile() && occupantOf(copy)?.isOurs);
  const theirs = copies.filter((copy) => !loaders.includes(copy));
  const restored = theirs.find((copy) => !occupantOf(copy)?.isOurs) ?? theirs[0];
  const removal = (file: string): Edit => ({ path: file, before: occupantOf(file)?.content, after: undefined });
  return {
    edits: [...loaders.map(removal), { ...removal(path), restored }],
    warnings: theirs.filter((copy) => copy !== restored).map(kept),
  };
}
