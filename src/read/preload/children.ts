import { ChildProcess } from 'node:child_process';
import { endTree } from '../process/leftovers.js';

interface SpawnOptions {
  readonly envPairs?: string[];
}

/**
 * In the preload: keeps the program's children within reach. Every asynchronous way to start one goes through this
 * method, which has no public hook before the start. If it is ever gone, the mark is still inherited by default.
 */
export function followChildren(variable: string, value: string): void {
  const spawn: (options: SpawnOptions) => unknown = Reflect.get(ChildProcess.prototype, 'spawn');
  const children: ChildProcess[] = [];
  Reflect.set(ChildProcess.prototype, 'spawn', function marking(this: ChildProcess, options: SpawnOptions): unknown {
    const { envPairs } = options;
    if (envPairs && !envPairs.some((pair) => pair.startsWith(`${variable}=`))) envPairs.push(`${variable}=${value}`);
    children.push(this);
    return spawn.call(this, options);
  });
  // Windows does not show a process's environment, so there each parent ends its own children.
  if (process.platform === 'win32') process.on('exit', () => children.forEach(endTree));
}
