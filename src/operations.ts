// The heavier functions behind index.ts, in one chunk that is loaded on first use.
import { prepareAnswer } from './complete/engine/engine.js';
import { wholeWords } from './complete/engine/files.js';
import { type ManOptions, renderMan as man } from './help/man/man.js';
import { renderMarkdown as markdown } from './help/markdown/markdown.js';
import type { ManualOptions } from './help/sections/manual.js';
import type { CompleteOptions } from './host/options.js';
import { publishable } from './spec/publishable.js';
import type { Candidate, Spec } from './spec/types.js';
import { debug } from './system/debug.js';

export { generateScript } from './complete/script/script.js';
export { toShell } from './complete/shells.js';
export { installEveryName, uninstallEveryName } from './install/every-name.js';
export { plainStatus as status } from './install/status.js';

export const renderMan = (spec: Spec, options: ManOptions): string => man(publishable(spec), options);
export const renderMarkdown = (spec: Spec, options: ManualOptions): string => markdown(publishable(spec), options);

export async function complete(
  spec: Spec,
  words: readonly string[],
  { shell, cwd = process.cwd(), onError }: CompleteOptions,
): Promise<Exclude<Candidate, string>[]> {
  const prepared = prepareAnswer(spec, words, shell, { cwd });
  const answer = 'fetch' in prepared ? await prepared.fetch() : prepared;
  if (answer.error) {
    debug('error', answer.error);
    onError?.(answer.error);
  }
  return wholeWords(answer, cwd).map(({ value, description, noSpace }) => ({
    value,
    ...(description && { description }),
    ...(noSpace && { noSpace }),
  }));
}
