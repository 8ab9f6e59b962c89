import { existsSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { binName } from '../host/program-name.js';
import { findExecutables } from '../install/executables.js';

/** What `<cli>` stands for. */
export interface Source {
  readonly kind: 'spec' | 'program';
  readonly file: string;
}

function projectBins(folder: string): string[] {
  return [join(folder, 'node_modules', '.bin'), ...(dirname(folder) === folder ? [] : projectBins(dirname(folder)))];
}

export function isSpecFile(cli: string): boolean {
  return /\.jsonc?$/i.test(cli);
}

export function findSource(cli: string, cwd: string = process.cwd()): Source {
  const isSpec = isSpecFile(cli);
  const isPath = isSpec || /[/\\]/.test(cli);
  const [command] = isPath
    ? []
    : [...findExecutables(cli, process), ...findExecutables(cli, process, projectBins(cwd))];
  const file = resolve(cwd, command ?? cli);
  if (!existsSync(file))
    throw new Error(
      isPath ? `There is no file ${file}.` : `No command named "${cli}" is on PATH or in node_modules/.bin.`,
    );
  if (statSync(file).isDirectory()) throw new Error(`${file} is a folder. Give a command, a script or a .json spec.`);
  return { kind: isSpec ? 'spec' : 'program', file };
}

/** The word that is typed to run the file. A script that no package publishes goes by its own name. */
export function commandName(file: string): string {
  return (/\.[cm]?js$/.test(file) && binName(file)) || basename(file).replace(/\.(cmd|bat|exe|ps1)$/i, '');
}
