import { type ChildProcess, spawn } from 'node:child_process';
import { closeSync, fstatSync, openSync, readdirSync, readFileSync, readSync } from 'node:fs';
import { join } from 'node:path';
import { causeOf } from '../../install/files.js';
import { type PreloadReport, REPORT_ENDING, REPORT_VARIABLE } from '../preload-report.js';
import { withTemporaryFolder } from './folders.js';
import { endAll } from './leftovers.js';
import { quietEnvironment } from './quiet-environment.js';
import { withTidying } from './tidy.js';

const MAX_OUTPUT_MIB = 4;
const MAX_OUTPUT = MAX_OUTPUT_MIB * 1024 * 1024;
const OUTPUT_CHECK_MS = 25;

/** A program, where it runs, and for how long at most. */
export interface Target {
  readonly file: string;
  readonly cwd: string;
  readonly seconds: number;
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

function commandFor(file: string, words: readonly string[]): [string, string[]] {
  if (/\.[cm]?js$/.test(file)) return [process.execPath, [file, ...words]];
  if (/\.(cmd|bat)$/i.test(file)) return ['cmd.exe', ['/d', '/s', '/c', `""${file}" ${words.join(' ')}"`]];
  return [file, [...words]];
}

function start({ file, cwd }: Target, words: readonly string[], folder: string, outputs: number[]): ChildProcess {
  const [command, args] = commandFor(file, words);
  const env = quietEnvironment(process.env, {
    [REPORT_VARIABLE]: folder,
    NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, 'preload.cjs'))} ${process.env.NODE_OPTIONS ?? ''}`,
    PWD: cwd,
    // The fewer lines a program wraps, the fewer must be joined again.
    COLUMNS: '200',
  });
  return spawn(command, args, {
    cwd,
    env,
    stdio: ['ignore', ...outputs],
    // In a session of its own, it cannot reach the terminal, and its children can be ended with it.
    detached: process.platform !== 'win32',
    windowsHide: true,
    windowsVerbatimArguments: command === 'cmd.exe',
  });
}

function ending(child: ChildProcess, seconds: number, outputs: readonly number[]): Promise<Ending> {
  const deadline = Date.now() + seconds * 1000;
  let watch: NodeJS.Timeout;
  return new Promise<Ending>((resolve) => {
    const fail = (failure: string): void => resolve({ status: null, failure });
    child.on('error', (error) => fail(`It could not be started: ${causeOf(error)}.`));
    child.on('exit', (status) => resolve({ status }));
    watch = setInterval(() => {
      if (Date.now() > deadline) fail(`It did not answer --help within ${seconds} seconds; --timeout allows more.`);
      if (outputs.some((file) => fstatSync(file).size > MAX_OUTPUT)) fail(`It printed over ${MAX_OUTPUT_MIB} MiB.`);
    }, OUTPUT_CHECK_MS);
  }).finally(() => clearInterval(watch));
}

function textOf(descriptor: number): string {
  const bytes = Buffer.alloc(Math.min(fstatSync(descriptor).size, MAX_OUTPUT));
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
