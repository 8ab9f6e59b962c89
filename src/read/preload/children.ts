import { ChildProcess, spawnSync } from 'node:child_process';
import { endTree } from '../process/leftovers.js';

interface SpawnOptions {
  readonly file: string;
  /** With the program's name first. */
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly envPairs?: string[];
  readonly windowsVerbatimArguments?: boolean;
}

/**
 * Calls `listener` before each child is started. Every asynchronous way to start one goes through this method, and
 * Node has no public hook before the start. If it is ever gone, children still inherit the mark by default.
 */
function beforeSpawn(listener: (options: SpawnOptions, child: ChildProcess) => void): void {
  const spawn: (options: SpawnOptions) => unknown = Reflect.get(ChildProcess.prototype, 'spawn');
  Reflect.set(ChildProcess.prototype, 'spawn', function watched(this: ChildProcess, options: SpawnOptions): unknown {
    listener(options, this);
    return spawn.call(this, options);
  });
}

/** Keeps the program's children within reach, also those that it gives an environment of their own. */
export function followChildren(variable: string, value: string): void {
  const children: ChildProcess[] = [];
  beforeSpawn(({ envPairs }, child) => {
    if (envPairs && !envPairs.some((pair) => pair.startsWith(`${variable}=`))) envPairs.push(`${variable}=${value}`);
    children.push(child);
  });
  // Windows does not show a process's environment, so there each parent ends its own children.
  if (process.platform === 'win32') process.on('exit', () => children.forEach(endTree));
}

/** commander starts a command's executable and returns, and the program would go on. It waits and exits instead. */
export function endWithHandOver(): void {
  beforeSpawn(({ file, args, cwd, envPairs, windowsVerbatimArguments }) => {
    if (args.at(-1) !== '--help') return;
    const env = envPairs && Object.fromEntries(envPairs.map((pair) => pair.split(/(?<!^)=(.*)/s, 2)));
    const { status, error } = spawnSync(file, args.slice(1), { cwd, env, windowsVerbatimArguments, stdio: 'inherit' });
    if (error) process.stderr.write(`Error: ${file} cannot be started.\n`);
    process.exit(status ?? 1);
  });
}
