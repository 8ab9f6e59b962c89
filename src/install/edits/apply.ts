import { mkdirSync, rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { causeOf } from '../../system/errors.js';
import {
  entryAt,
  missingFolders,
  realFile,
  removeIfEmpty,
  renameOver,
  temporaryPrefix,
  writeAtomically,
} from '../../system/files.js';

/** One file's content before and after; undefined where there is no file. */
export interface Edit {
  readonly path: string;
  readonly before: Buffer | undefined;
  readonly after: Buffer | undefined;
  /** The file or link at `path` is first renamed to this, so that nothing is written through it. */
  readonly setAside?: string;
  /** Once `path` is removed, this file or link is renamed to `path`. */
  readonly restored?: string;
}

/** With a process id after it, the hidden name of a file that is being removed. */
export function removedPrefix(path: string): string {
  return temporaryPrefix(join(dirname(path), `.${basename(path)}`));
}

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Makes all the edits or, if one fails, none. `byHand` says what the user can do then. */
export function applyEdits(edits: readonly Edit[], byHand: string): void {
  const undo: (() => void)[] = [];
  const discarded: string[] = [];
  const move = (from: string, to: string): void => {
    renameOver(from, to);
    undo.unshift(() => renameOver(to, from));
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
  // A file to remove is only renamed until all edits have succeeded, so that an undo restores a link as a link.
  const remove = (path: string): void => {
    const hidden = removedPrefix(path) + process.pid;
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
      const isUndone = undo.map(succeeds).every(Boolean);
      const state = isUndone
        ? 'Nothing was changed.'
        : 'Not every earlier change could be undone, but each file is whole.';
      throw new Error(`Cannot ${after ? 'write' : 'remove'} ${path}: ${causeOf(error)}. ${state} ${byHand}`);
    }
  }
  for (const file of discarded) rmSync(file, { force: true });
}
