// A completion file is never written through a link, and one that Tabwright did not write is never overwritten.
// `--force` renames it, and an uninstall renames it back, which keeps its bytes, its mode and a link's target.

import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { LOADER_SIGNATURE } from '../../complete/script/loader.js';
import { entryAt, namesIn, readIfThere } from '../../system/files.js';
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

/** The numbers of the copies that have been set aside from `path`, the latest first. */
function copyNumbers(path: string): number[] {
  const prefix = basename(copyPrefix(path));
  return namesIn(dirname(path))
    .filter((name) => name.startsWith(prefix) && /^[1-9]\d*$/.test(name.slice(prefix.length)))
    .map((name) => Number(name.slice(prefix.length)))
    .sort((a, b) => b - a);
}

/** The edit that puts `text` at `path`. Throws if that would displace something, unless `force` allows it. */
export function placingEdit(path: string, text: string, force: boolean): Edit {
  const occupant = occupantOf(path);
  const edit = { path, before: occupant?.content, after: Buffer.from(text) };
  if (!occupant || (occupant.isOurs && !occupant.isLink)) return edit;
  if (force) return { ...edit, setAside: copyPrefix(path) + ((copyNumbers(path)[0] ?? 0) + 1) };
  // A dotfile manager may have adopted the loader. While that is up to date, nothing needs to be written.
  if (occupant.content.equals(edit.after)) return edit;
  const cause = occupant.isOurs
    ? 'is a link, and Tabwright does not write through one'
    : 'exists, and Tabwright did not write it';
  throw new Error(`${path} ${cause}. Nothing was changed. Move it away, or use --force to set it aside.`);
}

/** The edit, if any, that removes the loader at `path` and restores what it displaced. Warns of files that stay. */
export function removingEdit(path: string, force: boolean): { edit?: Edit; warnings: string[] } {
  const occupant = occupantOf(path);
  const copies = copyNumbers(path).map((number) => copyPrefix(path) + number);
  const kept = (copy: string): string => `${copy} stays. An install with --force set it aside from ${path}.`;
  if (occupant && !occupant.isOurs && !force) {
    const stays = `${path} stays, because Tabwright did not write it. Use --force to remove it.`;
    return { warnings: [stays, ...copies.map(kept)] };
  }
  const [restored, ...older] = copies;
  return { edit: { path, before: occupant?.content, after: undefined, restored }, warnings: older.map(kept) };
}
