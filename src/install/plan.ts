import { LOADER_SIGNATURE } from '../complete/loader.js';
import { markedBlock, Uneditable } from './block.js';
import { type Edit, isReadOnly, readIfThere, realFile } from './files.js';
import type { FileChange, ManualStep } from './types.js';

export function isOurs(content: Buffer): boolean {
  return content.subarray(0, 400).includes(LOADER_SIGNATURE);
}

export function isChange({ before, after }: Edit): boolean {
  return before && after ? !before.equals(after) : before !== after;
}

/** The edits of one install or uninstall, gathered before any is made. */
export class Plan {
  readonly edits: Edit[] = [];
  readonly changes: FileChange[] = [];
  readonly manual: ManualStep[] = [];

  add(edit: Edit, lines?: readonly string[]): void {
    const { path, before, after } = edit;
    // Two start-up files may be links to one.
    if (this.edits.some((other) => realFile(other.path) === realFile(path))) return;
    if (isChange(edit)) this.edits.push(edit);
    const action = !isChange(edit) ? 'unchanged' : !before ? 'create' : after ? 'update' : 'remove';
    this.changes.push({ path, action, ...(lines && { lines }) });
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
