// The larger part of the root entry, as one chunk.
import { plan } from './complete/engine.js';
import { wholeWords } from './complete/files.js';
import type { Candidate, Shell, Spec } from './spec/types.js';

export { generateScript } from './complete/script.js';
export { toShell } from './complete/shells.js';
export { renderMan } from './help/man.js';
export { renderMarkdown } from './help/markdown.js';
export { install } from './install/install.js';
export { status } from './install/status.js';
export { uninstall } from './install/uninstall.js';

export async function complete(
  spec: Spec,
  words: readonly string[],
  { shell, cwd = process.cwd() }: { readonly shell?: Shell; readonly cwd?: string },
): Promise<Exclude<Candidate, string>[]> {
  const planned = plan(spec, words, shell);
  const answer = typeof planned === 'function' ? await planned() : planned;
  return wholeWords(answer, cwd).map(({ value, description, noSpace }) => ({
    value,
    ...(description && { description }),
    ...(noSpace && { noSpace }),
  }));
}
