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
    const { place, operands } = readLine(spec, words);
    const path = pathOf(place);
    const at = path.findIndex((_, depth) => tree.isHelpCommand(path.slice(0, depth + 1)));
    // The words after `help` name commands too.
    if (!(yield* tree.openPath(at < 0 ? path : [...path.filter((_, depth) => depth !== at), ...operands]))) return spec;
  }
}
