import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isReadOnly, readIfThere, realFile } from '../../system/files.js';
import type { FileChange, ManualStep } from '../types.js';
import type { Edit } from './apply.js';
import { markedBlock, Uneditable } from './block.js';

function changesContent({ before, after }: Edit): boolean {
  return before && after ? !before.equals(after) : before !== after;
}

export function isChange(edit: Edit): boolean {
  return changesContent(edit) || edit.setAside !== undefined || edit.restored !== undefined;
}

function actionOf(edit: Edit): FileChange['action'] {
  if (!isChange(edit)) return 'unchanged';
  if (!edit.before) return 'create';
  return edit.after || edit.restored ? 'update' : 'remove';
}

function realFolder(folder: string): string {
  return existsSync(folder) ? realpathSync(folder) : folder;
}

/** The edits of one install or uninstall, gathered before any is made. */
export class ChangeSet {
  readonly edits: Edit[] = [];
  readonly changes: FileChange[] = [];
  readonly manual: ManualStep[] = [];
  private readonly places = new Set<string>();

  /** Whether every file already holds what the plan would write. */
  get isCurrent(): boolean {
    return this.manual.length === 0 && !this.edits.some(changesContent);
  }

  add(edit: Edit, lines?: readonly string[]): void {
    const { path, setAside, restored } = edit;
    // Two paths may lead to one file. Links are followed for a start-up file; for a completion file, only its folder's.
    const place = lines ? realFile(path) : join(realFolder(dirname(path)), basename(path));
    if (this.places.has(place)) return;
    if (isChange(edit)) {
      this.edits.push(edit);
      this.places.add(place);
    }
    const details = { ...(lines && { lines }), ...(setAside && { setAside }), ...(restored && { restored }) };
    this.changes.push({ path, action: actionOf(edit), ...details });
  }

  /** `change` gives the file's new content. A file that must not be touched becomes a manual step. */
  editStartupFile(
    path: string,
    name: string,
    lines: readonly string[],
    change: (old: Buffer | undefined) => Buffer | undefined,
  ): void {
    const before = readIfThere(path);
    const block = markedBlock(name, lines);
    try {
      const edit = { path, before, after: change(before) };
      if (isChange(edit) && isReadOnly(path)) throw new Uneditable('it is read-only');
      this.add(edit, block);
    } catch (error) {
      if (!(error instanceof Uneditable)) throw error;
      this.manual.push({ path, reason: error.message, lines: block });
    }
  }
}
