import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../../install/files.js';
import { CONFINED_VARIABLE, type PreloadReport, REPORT_ENDING, REPORT_VARIABLE } from '../preload/report.js';
import { type Launch, launchOf } from '../shims.js';
import { withTemporaryFolder } from './folders.js';
import { endAll } from './leftovers.js';
import { quietEnvironment } from './quiet-environment.js';
import { withTidying } from './tidy.js';

const MAX_OUTPUT_MIB = 4;
const MAX_OUTPUT = MAX_OUTPUT_MIB * 1024 * 1024;
const OUTPUT_CHECK_MS = 25;

const PERMISSION_FLAG = ['--permission', '--experimental-permission'].find((flag) =>
  process.allowedNodeEnvironmentFlags.has(flag),
);
export const CAN_CONFINE: boolean = PERMISSION_FLAG !== undefined && !process.versions.bun;

/** A program, where it runs, and for how long at most. */
export interface Target {
  readonly file: string;
  readonly cwd: string;
  readonly seconds: number;
  /** `file` is a Node script, and may read files but do nothing else. */
  readonly isConfined?: boolean;
  /** It runs without the preload, and so prints its help. */
  readonly isUnwatched?: boolean;
  /** The `NODE_PATH` that its shim would set. */
  readonly nodePath?: string;
}

/** What one start of a program gave. */
export interface Run {
  /** One from each Node process that was passed the line, oldest first. */
  readonly reports: readonly PreloadReport[];
  readonly stdout: string;
  readonly stderr: string;
  readonly status: number | null;
  /** Why it did not end by itself, as a sentence. */
  readonly failure?: string;
}

type Ending = Pick<Run, 'status' | 'failure'>;

/** A script run by our own Node, which can then be sure of the flags. */
function confinedLaunch({ file, nodePath }: Target, words: readonly string[], folder: string): Launch {
  const permissions = [PERMISSION_FLAG as string, '--allow-fs-read=*', `--allow-fs-write=${join(folder, '*')}`];
  const scratch = Object.fromEntries(['TMPDIR', 'TEMP', 'TMP', 'XDG_CACHE_HOME'].map((name) => [name, folder]));
  return {
    command: process.execPath,
    args: ['--no-warnings', ...permissions, file, ...words],
    env: { ...scratch, [CONFINED_VARIABLE]: '1', ...(nodePath && { NODE_PATH: nodePath }) },
  };
}

function start(target: Target, words: readonly string[], folder: string, outputs: number[]): ChildProcess {
  const launch = target.isConfined ? confinedLaunch(target, words, folder) : launchOf(target.file, words);
  const preload = target.isUnwatched ? '' : `--require ${JSON.stringify(join(__dirname, 'preload.cjs'))}`;
  const env = quietEnvironment(process.env, {
    ...launch.env,
    [REPORT_VARIABLE]: folder,
    NODE_OPTIONS: `${preload} ${process.env.NODE_OPTIONS ?? ''}`,
    PWD: target.cwd,
    // The fewer lines a program wraps, the fewer must be joined again.
    COLUMNS: '200',
  });
  return spawn(launch.command, launch.args, {
    cwd: target.cwd,
    env,
    stdio: ['ignore', ...outputs],
    // In a session of its own, it cannot reach the terminal, and its children can be ended with it.
    detached: process.platform !== 'win32',
    windowsHide: true,
    windowsVerbatimArguments: launch.windowsVerbatimArguments,
  });
}

function ending(child: ChildProcess, seconds: number, outputs: readonly number[]): Promise<Ending> {
  const deadline = Date.now() + seconds * 1000;
  let watch: NodeJS.Timeout;
  return new Promise<Ending>((resolve) => {
    const fail = (failure: string): void => resolve({ status: null, failure });
    child.on('error', (error) => fail(`It could not be started: ${causeOf(error)}.`));
    const checkOutput = (): void => {
      if (outputs.some((file) => fstatSync(file).size > MAX_OUTPUT)) fail(`It printed over ${MAX_OUTPUT_MIB} MiB.`);
    };
    child.on('exit', (status) => {
      checkOutput();
      resolve({ status });
    });
    watch = setInterval(() => {
      if (Date.now() > deadline) fail(`It did not answer --help within ${seconds} seconds; --timeout allows more.`);
      checkOutput();
    }, OUTPUT_CHECK_MS);
  }).finally(() => clearInterval(watch));
}

function textOf(descriptor: number): string {
  const { size } = fstatSync(descriptor);
  const bytes = Buffer.alloc(size > MAX_OUTPUT ? 0 : size);
  return bytes.toString('utf8', 0, readSync(descriptor, bytes, 0, bytes.length, 0));
}

function reportsIn(folder: string): PreloadReport[] {
  return readdirSync(folder)
    .filter((name) => name.endsWith(REPORT_ENDING))
    .sort()
    .map((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
}

/** Starts the program with the preload and no input, and leaves nothing of it running. */
export function run(target: Target, words: readonly string[]): Promise<Run> {
  return withTemporaryFolder(async (folder) => {
    // Not pipes: a program that exits loses what a pipe had no room for, and a daemon would hold one open.
    const outputs = ['stdout', 'stderr'].map((name) => openSync(join(folder, name), 'w+'));
    try {
      const child = start(target, words, folder, outputs);
      const ended = await withTidying(
        () => endAll(child, `${REPORT_VARIABLE}=${folder}`),
        () => ending(child, target.seconds, outputs),
      );
      const [stdout = '', stderr = ''] = outputs.map(textOf);
      return { ...ended, stdout, stderr, reports: reportsIn(folder) };
    } finally {
      for (const file of outputs) closeSync(file);
    }
  });
}
