import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { readIfThere } from '../system/files.js';
import { alwaysRuns } from './shim.js';

// The file `watch` says what a cached table was made from. It is a stored format; docs/formats.md describes it.

/** What a table is made from. */
export interface Origin {
  /** What the user would run. */
  readonly executable: string;
  /** The file that Node then ran. */
  readonly script?: string;
  /** All else that the table depends on. Folders too. */
  readonly files?: readonly string[];
  /** The project for which alone the table holds. */
  readonly project?: string;
}

/** A file, and two times in milliseconds between which it must be dated. */
export interface Dated {
  readonly before: number;
  readonly after: number;
  readonly path: string;
}

export interface Watch {
  readonly realExecutable: string;
  readonly binFolder: string;
  readonly project: string;
  /** The executable chooses a version each time that it runs, so no file tells of a switch. */
  readonly isShim: boolean;
  readonly files: readonly Dated[];
}

/** Wider than the error of setting a time through a floating-point number. */
const MARGIN_MS = 1;

/** Git Bash and PowerShell both read this form. */
const slashed = (path: string): string => path.replaceAll(sep, '/');

/** On Windows, case does not count. */
const isSamePath = (a: string, b: string): boolean => (a && b ? relative(a, b) === '' : a === b);

export function timesAround(milliseconds: number): Pick<Dated, 'before' | 'after'> {
  const whole = Math.max(Math.floor(milliseconds), MARGIN_MS);
  return { before: whole - MARGIN_MS, after: whole + 1 + MARGIN_MS };
}

function dated(path: string): Dated[] {
  if (path.includes('\n') || !existsSync(path)) return [];
  const stats = statSync(path);
  // A file that was saved while we ran may have been read as it was before.
  const isUnsure = stats.isFile() && stats.mtimeMs > performance.timeOrigin && stats.mtimeMs <= Date.now();
  return [{ ...timesAround(isUnsure ? 0 : stats.mtimeMs), path: slashed(path) }];
}

export function watchOf({ executable, script, files = [], project = '' }: Origin): Watch {
  const real = realpathSync(executable);
  // The sources of a compiled program exist for that program alone.
  const isCompiled = real === process.execPath;
  const scripts = script && !isCompiled && existsSync(script) ? [script] : [];
  const sources = isCompiled ? [] : [...scripts.map((file) => realpathSync(file)), ...files];
  const tools = project ? [join(project, 'package.json'), join(project, 'node_modules', '.bin')] : [];
  return {
    realExecutable: slashed(real),
    binFolder: slashed(realpathSync(dirname(executable))),
    project: slashed(project),
    isShim: scripts.some((file) => !alwaysRuns(executable, file)),
    files: [...new Set([real, ...sources, ...tools])].flatMap(dated),
  };
}

/** All of the file but its first line, which is the table's. */
export function watchText({ realExecutable, binFolder, project, isShim, files }: Watch): string {
  const lines = files.map(({ before, after, path }) => `${before} ${after} ${path}`);
  return [realExecutable, binFolder, project, isShim ? 'shim' : 'fixed', ...lines, ''].join('\n');
}

export function readWatch(folder: string): Watch | undefined {
  const text = String(readIfThere(join(folder, 'watch')) ?? '');
  const [, realExecutable, binFolder = '', project = '', kind, ...lines] = text.split('\n');
  if (!realExecutable) return undefined;
  const files = lines.filter(Boolean).map((line) => {
    const [before, after, ...words] = line.split(' ');
    return { before: Number(before), after: Number(after), path: words.join(' ') };
  });
  return { realExecutable, binFolder, project, isShim: kind === 'shim', files };
}

/** Whether the table is of this copy of the program, current or not. The loaders decide in the same way. */
export function isWatchOf(watch: Watch, { executable, project = '' }: Origin): boolean {
  const isInProject = slashed(executable).includes('/node_modules/');
  const isSameFile = !isInProject && isSamePath(watch.realExecutable, realpathSync(executable));
  return (
    isSamePath(watch.project, project) && (isSameFile || isSamePath(watch.binFolder, realpathSync(dirname(executable))))
  );
}

export function isUnchanged({ before, after, path }: Dated): boolean {
  const time = existsSync(path) ? statSync(path).mtimeMs : Number.NaN;
  return before <= time && time <= after;
}
