import { existsSync, statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { findAllowedTool, findTool } from '../../projects/tools.js';
import { binNames } from '../../system/bins.js';
import { findExecutables } from '../../system/executables.js';
import { systemOf } from '../../system/folders.js';

/** What `<cli>` stands for. */
export interface SpecSource {
  readonly kind: 'spec' | 'program';
  readonly file: string;
}

export function isSpecFile(cli: string): boolean {
  return /\.jsonc?$/i.test(cli);
}

/** Resolves a `<cli>` argument. The user has named it on the command line, so its project need not be allowed. */
export function findSource(cli: string, cwd: string = process.cwd()): SpecSource {
  const isSpec = isSpecFile(cli);
  const isPath = isSpec || /[/\\]/.test(cli);
  const command = isPath ? undefined : (findExecutables(cli, process)[0] ?? findTool(cli, cwd)?.executable);
  const file = resolve(cwd, command ?? cli);
  if (!existsSync(file))
    throw new Error(
      isPath ? `There is no file ${file}.` : `No command named "${cli}" is on PATH or in node_modules/.bin.`,
    );
  if (statSync(file).isDirectory()) throw new Error(`${file} is a folder. Give a command, a script or a .json spec.`);
  return { kind: isSpec ? 'spec' : 'program', file };
}

/** Resolves the command word at a TAB. A project's tool is found by name only if the project is allowed. */
export function findTypedProgram(word: string): SpecSource {
  if (/[/\\]/.test(word)) return findSource(word);
  const file = findExecutables(word, process)[0] ?? findAllowedTool(word, process.cwd(), systemOf({}))?.executable;
  if (!file) throw new Error(`No command named "${word}" is on PATH or in an allowed project.`);
  return { kind: 'program', file: resolve(file) };
}

/** The word that is typed to run the file. A script that is no package's `bin` goes by its file name. */
export function commandName(file: string): string {
  return (/\.[cm]?js$/.test(file) && binNames(file)[0]) || basename(file).replace(/\.(cmd|bat|exe|ps1)$/i, '');
}
