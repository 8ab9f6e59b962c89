// The verbs that read a program and print something made from its spec.
import { join, resolve } from 'node:path';
import { generateScript } from '../complete/script/script.js';
import { renderMan } from '../help/man/man.js';
import { renderMarkdown } from '../help/markdown/markdown.js';
import { pageName, shownPlaces } from '../help/sections/manual.js';
import { fullName } from '../help/sections/usage.js';
import { applyEdits, type Edit } from '../install/edits/apply.js';
import { removeTemporaryFiles } from '../install/edits/leftovers.js';
import { otherNames } from '../install/names.js';
import { detectShell } from '../install/shells/detect.js';
import type { InstallOptions } from '../install/types.js';
import { specToJson } from '../spec/json.js';
import { enter, pathOf } from '../spec/tree.js';
import type { Spec } from '../spec/types.js';
import { readIfThere } from '../system/files.js';
import { systemOf } from '../system/folders.js';
import { print } from './output.js';
import { packageOf, withPackageSummary } from './package-facts.js';
import { type ReadFlags, readNamed } from './read-named.js';
import { scriptRelay } from './relay/words.js';

export const FORMATS = {
  man: { render: renderMan, ending: '.1' },
  markdown: { render: renderMarkdown, ending: '.md' },
} as const;

export type Format = keyof typeof FORMATS;

/** Writes a page per command, all or none, and returns their paths. */
function writeManual(spec: Spec, format: Format, folder: string): string[] {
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

export async function printScript(cli: string, options: ReadFlags & InstallOptions): Promise<void> {
  const shell = detectShell(options.shell, systemOf({}));
  const { spec, inputs } = await readNamed(cli, options);
  print(generateScript(spec, shell, scriptRelay(spec), otherNames(spec.name, inputs.script ?? '')));
}

export async function printManual(
  cli: string,
  options: ReadFlags & { readonly format: Format; readonly out?: string },
): Promise<void> {
  const { spec: read, inputs } = await readNamed(cli, options);
  const spec = withPackageSummary(read, packageOf(read.name, inputs.script ?? resolve(cli)));
  if (options.out === undefined) print(FORMATS[options.format].render(spec));
  else print(`${writeManual(spec, options.format, options.out).join('\n')}\n`);
}

export async function printSpec(cli: string, options: ReadFlags): Promise<void> {
  print(`${specToJson((await readNamed(cli, options)).spec, 2)}\n`);
}
