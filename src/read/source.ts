import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { binName } from '../host/program-name.js';
import { findExecutables } from '../install/executables.js';
import { causeOf } from '../install/files.js';

import { MAX_SPEC_BYTES, parseSpecFile } from '../spec/file.js';
import type { Spec } from '../spec/types.js';
import { type Reading, readProgram } from './read-program.js';

/** What `<cli>` stands for. */
export interface Source {
  readonly kind: 'spec' | 'program';
  readonly file: string;
}

function projectBins(folder: string): string[] {
  return [join(folder, 'node_modules', '.bin'), ...(dirname(folder) === folder ? [] : projectBins(dirname(folder)))];
}

export function findSource(cli: string): Source {
  const isSpec = /\.json$/i.test(cli);
  const isPath = isSpec || /[/\\]/.test(cli);
  const [command] = isPath
    ? []
    : [...findExecutables(cli, process), ...findExecutables(cli, process, projectBins(process.cwd()))];
  const file = resolve(command ?? cli);
  if (!existsSync(file))
    throw new Error(
      isPath ? `There is no file ${file}.` : `No command named "${cli}" is on PATH or in node_modules/.bin.`,
    );
  if (statSync(file).isDirectory()) throw new Error(`${file} is a folder. Give a command, a script or a .json spec.`);
  return { kind: isSpec ? 'spec' : 'program', file };
}

function readSpecFile(file: string): Spec {
  const stats = statSync(file);
  if (!stats.isFile()) throw new Error(`${file} is not a regular file.`);
  if (stats.size > MAX_SPEC_BYTES)
    throw new Error(`${file} is larger than ${MAX_SPEC_BYTES / 1024 / 1024} MiB, the limit for a spec.`);
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    throw new Error(`Cannot read ${file}: ${causeOf(error)}.`);
  }
  return parseSpecFile(bytes, file);
}

/** The word that is typed to run the file. A script that no package publishes goes by its own name. */
export function commandName(file: string): string {
  return (/\.[cm]?js$/.test(file) && binName(file)) || basename(file).replace(/\.(cmd|bat|exe|ps1)$/i, '');
}

export function readSource({ kind, file }: Source, seconds: number): Reading {
  if (kind === 'spec') return { spec: readSpecFile(file), script: file };
  const { spec, script } = readProgram(file, seconds);
  const name = commandName(file);
  const isBareScript = /\.[cm]?js$/.test(name);
  return { spec: isBareScript ? spec : { ...spec, name }, script };
}
