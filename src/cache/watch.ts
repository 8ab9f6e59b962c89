import { existsSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileBehind } from '../system/bins.js';
import { readIfThere } from '../system/files.js';
import { isSameFolder } from '../system/paths.js';
import { choosesVersion } from '../system/shims.js';

// Defines when a cache entry is out of date. Each entry has a watch list: the files that it was made from, with their
// mtimes. `isCurrent` checks the list; loaders make the same check with their shell's file tests, on the file `watch`.
// That file is a stored format, which docs/formats.md describes.

/** One installed copy of a program. */
export interface Copy {
  /** The file that the user's shell runs. */
  readonly executable: string;
  /** The allowed project in which the program was read. The resulting spec is valid for that project only. */
  readonly project?: string;
}

/** What a spec was made from, besides the executable. */
export interface Inputs {
  /** The file that Node ran, if the program is a Node script. */
  readonly script?: string;
  /** The other files and folders whose change would change the spec. */
  readonly files: readonly string[];
  /** The spec was written by hand, and so does not depend on which version of the program runs. */
  readonly isSpecFile?: boolean;
}

/** A file that counts as unchanged while its mtime, in milliseconds, is between `before` and `after`. */
export interface WatchedFile {
  readonly before: number;
  readonly after: number;
  readonly path: string;
}

export interface Watch {
  readonly realExecutable: string;
  /** The real folder in which the executable was found. */
  readonly binFolder: string;
  readonly project: string;
  /** A version manager's shim. No file shows a version switch, so each new shell asks the program once. */
  readonly isShim: boolean;
  readonly files: readonly WatchedFile[];
}

/** As both times of a watched path: the path counts as unchanged while it does not exist. */
export const ABSENT = -1;

/** Wider than the error of setting a time through a floating-point number. */
const MARGIN_MS = 1;

/** Git Bash and PowerShell both read a path with forward slashes. */
export const withSlashes = (path: string): string => path.replaceAll(sep, '/');

const isSamePath = (a: string, b: string): boolean => (a && b ? isSameFolder(a, b) : a === b);

/** A project's tool changes only with the project's files, whatever it hands over to. */
const isInProject = (executable: string): boolean => withSlashes(executable).includes('/node_modules/');

export function timesAround(milliseconds: number): Pick<WatchedFile, 'before' | 'after'> {
  const whole = Math.max(Math.floor(milliseconds), MARGIN_MS);
  return { before: whole - MARGIN_MS, after: whole + 1 + MARGIN_MS };
}

function watchFile(path: string): WatchedFile[] {
  if (path.includes('\n') || !existsSync(path)) return [];
  const stats = statSync(path);
  // A file modified during this run may have been read before the change, so it is recorded as already out of date.
  const isUnsure = stats.isFile() && stats.mtimeMs > performance.timeOrigin && stats.mtimeMs <= Date.now();
  return [{ ...timesAround(isUnsure ? 0 : stats.mtimeMs), path: withSlashes(path) }];
}

/** Like `watchFile`, but also notices when a missing path appears. */
export function watchPath(path: string): WatchedFile[] {
  const isAbsent = !path.includes('\n') && !existsSync(path);
  return isAbsent ? [{ before: ABSENT, after: ABSENT, path: withSlashes(path) }] : watchFile(path);
}

export function watchLine({ before, after, path }: WatchedFile): string {
  return `${before} ${after} ${path}`;
}

/** What shows that a project has new dependencies, which may be plug-ins that add commands to its tools. */
export function projectInputs(project: string): string[] {
  return project ? [join(project, 'package.json'), join(project, 'node_modules', '.bin')] : [];
}

export function watchOf({ executable, project = '' }: Copy, inputs: Inputs): Watch {
  const real = realpathSync(executable);
  // A compiled program has no source files on disk.
  const isCompiled = real === process.execPath;
  const script = fileBehind(inputs.script ?? '');
  const sources = isCompiled ? [] : [...(script ? [script] : []), ...inputs.files];
  return {
    realExecutable: withSlashes(real),
    binFolder: withSlashes(realpathSync(dirname(executable))),
    project: withSlashes(project),
    isShim: !isCompiled && !inputs.isSpecFile && !isInProject(executable) && choosesVersion(executable, script),
    files: [...new Set([real, ...sources, ...projectInputs(project)])].flatMap(watchFile),
  };
}

/** Whether the watch list belongs to this copy of the program, though perhaps to an older version of it. */
export function belongsTo(watch: Watch, { executable, project = '' }: Copy): boolean {
  // Projects may share an executable through a hard link, and yet have different versions of its dependencies.
  const isSameFile = !isInProject(executable) && isSamePath(watch.realExecutable, realpathSync(executable));
  const isSameBin = isSamePath(watch.binFolder, realpathSync(dirname(executable)));
  return isSamePath(watch.project, project) && (isSameFile || isSameBin);
}

export function isUnchanged({ before, after, path }: WatchedFile): boolean {
  const time = existsSync(path) ? statSync(path).mtimeMs : Number.NaN;
  return before <= time && time <= after;
}

/** Whether the copy still runs the same file, and no watched file has changed. */
export function isCurrent(watch: Watch, copy: Copy): boolean {
  const isSameFile = isSamePath(watch.realExecutable, realpathSync(copy.executable));
  return belongsTo(watch, copy) && isSameFile && watch.files.every(isUnchanged);
}

/** The text of the file `watch`, after its first line. */
export function watchText({ realExecutable, binFolder, project, isShim, files }: Watch): string {
  return [realExecutable, binFolder, project, isShim ? 'shim' : 'fixed', ...files.map(watchLine), ''].join('\n');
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
