import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { causeOf, errorCode } from '../install/files.js';
import { specFromJson } from '../spec/json.js';
import type { Spec } from '../spec/types.js';
import { sanitize } from '../terminal/text.js';
import { type PreloadReport, REPORT_VARIABLE } from './preload-report.js';

export const DEFAULT_TIME_LIMIT = 20;

/** A spec, and the file that it was read from. */
export interface Reading {
  readonly spec: Spec;
  readonly script: string | undefined;
}

function commandFor(file: string): [string, string[]] {
  if (/\.[cm]?js$/.test(file)) return [process.execPath, [file, '--help']];
  return /\.(cmd|bat)$/i.test(file) ? ['cmd.exe', ['/d', '/s', '/c', `""${file}" --help"`]] : [file, ['--help']];
}

function endGroup(pid: number): void {
  try {
    if (pid > 0 && process.platform !== 'win32') process.kill(-pid, 'SIGKILL');
  } catch {
    // Nothing of it is left.
  }
}

function run(file: string, seconds: number, folder: string): PreloadReport {
  const [reportFile, errorFile] = [join(folder, 'report'), join(folder, 'stderr')];
  const preload = `--require ${JSON.stringify(join(__dirname, 'preload.cjs'))}`;
  const env = {
    ...process.env,
    [REPORT_VARIABLE]: reportFile,
    NODE_OPTIONS: `${preload} ${process.env.NODE_OPTIONS ?? ''}`,
  };
  const [command, args] = commandFor(file);
  const stderr = openSync(errorFile, 'w');
  // In a group of its own, whatever the program starts can be ended with it.
  const limits = { detached: process.platform !== 'win32', timeout: seconds * 1000, killSignal: 'SIGKILL' } as const;
  const { pid, status, error } = spawnSync(command, args, {
    ...limits,
    env,
    stdio: ['ignore', 'ignore', stderr],
    windowsVerbatimArguments: command === 'cmd.exe',
  });
  closeSync(stderr);
  endGroup(pid);
  const report: PreloadReport | undefined = existsSync(reportFile)
    ? JSON.parse(readFileSync(reportFile, 'utf8'))
    : undefined;
  if (report && !('unread' in report)) return report;
  if (error && errorCode(error) === 'ETIMEDOUT')
    return { error: `It did not parse its arguments within ${seconds} seconds; --timeout allows more.` };
  if (error) return { error: `It could not be started: ${causeOf(error)}.` };
  const complaint = /^\w*Error\b.*$/m.exec(sanitize(readFileSync(errorFile, 'utf8')))?.[0];
  if (status !== 0 && complaint) return { error: `It failed while starting: ${complaint.trim()}` };
  return report ?? { unread: 'It is not a Node.js program.' };
}

/** Starts the program with `--help` and a preload that takes its tree. At worst, it does what its `--help` does. */
export function readProgram(file: string, seconds: number): Reading {
  const folder = mkdtempSync(join(tmpdir(), 'tabwright-'));
  try {
    const report = run(file, seconds, folder);
    if ('spec' in report) return { spec: specFromJson(report.spec), script: report.script };
    const reason = 'error' in report ? report.error : report.unread;
    throw new Error(
      `Cannot read ${file}. ${reason}\nA spec file can describe any program: give its .json path in place of the command.`,
    );
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
