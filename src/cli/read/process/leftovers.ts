import { type ChildProcess, spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

// Kills the processes that a program left running. A daemon leaves its parent, its process group and its session, but
// keeps its environment. So each run is marked with an environment variable.

/** A process may start another while it is being ended. */
const MAX_SWEEPS = 10;

function readOfProcess(pid: string, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function startTime(pid: string): number {
  const stat = readOfProcess(pid, 'stat');
  return Number(stat.slice(stat.lastIndexOf(')') + 2).split(' ')[19]);
}

function markedOnLinux(mark: string): number[] {
  const since = startTime('self');
  return readdirSync('/proc')
    .filter((pid) => /^\d+$/.test(pid) && startTime(pid) >= since)
    .filter((pid) => readOfProcess(pid, 'environ').split('\0').includes(mark))
    .map(Number);
}

function markedOnMac(mark: string): number[] {
  const { stdout } = spawnSync('/bin/ps', ['-xEww', '-o', 'pid=,command='], { encoding: 'utf8', maxBuffer: 1 << 28 });
  return (stdout ?? '')
    .split('\n')
    .filter((line) => `${line} `.includes(` ${mark} `))
    .map((line) => Number.parseInt(line, 10));
}

function marked(mark: string): number[] {
  try {
    return process.platform === 'darwin' ? markedOnMac(mark) : markedOnLinux(mark);
  } catch {
    // A system without /proc has only the process group to go by.
    return [];
  }
}

function kill(pid: number): void {
  try {
    process.kill(pid, 'SIGKILL');
  } catch {
    // The process has already exited.
  }
}

/** Kills a process tree on Windows. Skips a child that has exited, because its pid may have been reused. */
export function endTree(child: ChildProcess): void {
  if (child.pid === undefined || child.exitCode !== null || child.signalCode !== null) return;
  const taskkill = join(process.env.SystemRoot ?? 'C:\\Windows', 'System32', 'taskkill.exe');
  spawnSync(taskkill, ['/pid', String(child.pid), '/t', '/f'], { stdio: 'ignore', windowsHide: true });
  child.kill();
}

/** Ends `child`, which leads a process group, and whatever has `mark` (`NAME=value`) in its environment. */
export function endAll(child: ChildProcess, mark: string): void {
  if (process.platform === 'win32') endTree(child);
  if (process.platform === 'win32' || child.pid === undefined) return;
  kill(-child.pid);
  for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
    const left = marked(mark);
    if (left.length === 0) return;
    for (const pid of left) [-pid, pid].forEach(kill);
  }
}
