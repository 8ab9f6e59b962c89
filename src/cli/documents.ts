// The verbs that read a program and print something made from its spec.
import { resolve } from 'node:path';
import { generateScript } from '../complete/script/script.js';
import { otherNames } from '../install/names.js';
import { detectShell } from '../install/shells/detect.js';
import type { InstallOptions } from '../install/types.js';
import { specToJson } from '../spec/json.js';
import { systemOf } from '../system/folders.js';
import { print } from './output.js';
import { packageOf, withPackageSummary } from './package-summary.js';
import { type ReadFlags, readNamed } from './read-named.js';
import { scriptRelay } from './relay/words.js';
import { FORMATS, type Format, writeManual } from './write-manual.js';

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
