import { readLine } from '../../complete/engine/line.js';
import { pathOf } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import type { Task } from '../task.js';
import type { Tree } from './tree.js';

/**
 * Reads the typed subcommands one at a time: a word's meaning depends on the flags of the commands before it.
 * The last of `words` is under the cursor. Returns the spec of what has been read.
 */
export function* readTypedPath(tree: Tree, words: readonly string[]): Task<Spec> {
  yield* tree.openFor(words);
  for (;;) {
    const spec = tree.toSpec();
    if (!(yield* tree.openPath(pathOf(readLine(spec, words).place)))) return spec;
  }
}
