import { join, resolve } from 'node:path';
import { renderMan } from '../help/man/man.js';
import { renderMarkdown } from '../help/markdown/markdown.js';
import { pageName, shownPlaces } from '../help/sections/manual.js';
import { fullName } from '../help/sections/usage.js';
import type { Edit } from '../install/edits/apply.js';
import { applyEdits } from '../install/edits/apply.js';
import { removeTemporaryFiles } from '../install/edits/leftovers.js';
import { enter, pathOf } from '../spec/tree.js';
import type { Spec } from '../spec/types.js';
import { readIfThere } from '../system/files.js';

export const FORMATS = {
  man: { render: renderMan, ending: '.1' },
  markdown: { render: renderMarkdown, ending: '.md' },
} as const;

export type Format = keyof typeof FORMATS;

/** Writes a page per command, all or none, and returns their paths. */
export function writeManual(spec: Spec, format: Format, folder: string): string[] {
  const { render, ending } = FORMATS[format];
  const titles = new Map<string, string>();
  const edits = shownPlaces(enter(spec)).map((place): Edit => {
    const title = fullName(place);
    const path = join(resolve(folder), pageName(title) + ending);
    const other = titles.get(path.toLowerCase());
    if (other)
      throw new Error(`"${other}" and "${title}" would both be written to ${path}. Leave out --out for one document.`);
    titles.set(path.toLowerCase(), title);
    return { path, before: readIfThere(path), after: Buffer.from(render(spec, { command: pathOf(place) })) };
  });
  for (const { path } of edits) removeTemporaryFiles(path);
  applyEdits(edits, 'Choose another folder with --out.');
  return edits.map(({ path }) => path);
}
