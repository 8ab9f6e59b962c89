import childProcess, { ChildProcess } from 'node:child_process';
import { syncBuiltinESMExports } from 'node:module';
import { constants } from 'node:os';
import { isRecord } from '../../../spec/shape.js';
import { endTree } from '../process/leftovers.js';
import { exitWhenWaiting, noteDenial } from './denials.js';

/** libuv's code for a missing file on Windows. Elsewhere it is the negated errno. */
const WINDOWS_ENOENT = -4058;

interface SpawnOptions {
  readonly file: string;
  /** With the program's name first. */
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly envPairs?: string[];
  readonly detached?: boolean;
}

/** A process that the program is about to start. */
export interface Child {
  readonly file: string;
  readonly args: readonly string[];
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

/**
 * Calls `listener` before each child is started. Every asynchronous start goes through this private method, and Node
 * has no public hook. If the method is ever removed, children still inherit our environment variable by default.
 */
export function beforeSpawn(listener: (options: SpawnOptions, child: ChildProcess) => void): void {
  const spawn: (options: SpawnOptions) => unknown = Reflect.get(ChildProcess.prototype, 'spawn');
  Reflect.set(ChildProcess.prototype, 'spawn', function watched(this: ChildProcess, options: SpawnOptions): unknown {
    listener(options, this);
    return spawn.call(this, options);
  });
}

/** Calls `listener` before each start that the program waits for. What it returns is added to the start's options. */
export function beforeSyncSpawn(
  listener: (options: childProcess.SpawnOptions, file: unknown, args: unknown) => childProcess.SpawnOptions | undefined,
): void {
  for (const name of ['spawnSync', 'execFileSync', 'execSync'] as const) {
    const start = childProcess[name];
    Reflect.set(childProcess, name, (file: unknown, ...rest: unknown[]) => {
      const options = rest.find(isRecord);
      const args = rest.find(Array.isArray);
      const more = listener(options ?? {}, file, args);
      return Reflect.apply(start, childProcess, [
        file,
        ...(more ? [...(args ? [args] : []), { ...options, ...more }] : rest),
      ]);
    });
  }
  syncBuiltinESMExports();
}

/** Lets the program's children be found and killed: each gets `variable`, even in a custom environment. */
export function followChildren(variable: string, value: string): void {
  const children: ChildProcess[] = [];
  beforeSpawn(({ envPairs }, child) => {
    if (envPairs && !envPairs.some((pair) => pair.startsWith(`${variable}=`))) envPairs.push(`${variable}=${value}`);
    children.push(child);
  });
  // Windows does not show a process's environment, so there each parent ends its own children.
  if (process.platform === 'win32') process.on('exit', () => children.forEach(endTree));
}

/**
 * Makes starting a child fail with ENOENT. Node's permission model would throw, which few programs expect, while most
 * handle a command that is not installed. If this private field is ever removed, Node still refuses the start.
 */
export function failChildrenAsMissing(): void {
  beforeSpawn((_, child) => {
    noteDenial('child');
    exitWhenWaiting();
    const handle: object | undefined = Reflect.get(child, '_handle');
    const spawn = (): number => (process.platform === 'win32' ? WINDOWS_ENOENT : -constants.errno.ENOENT);
    // The id 0 keeps Node from reading pipes that were never opened, which would crash the program.
    if (handle) Object.assign(handle, { spawn, pid: 0 });
    process.nextTick(() => {
      for (const output of [child.stdout, child.stderr]) output?.push(null);
    });
  });
}

/** Calls `listener` before the program starts a child, whether or not the program waits for it. */
export function beforeEachChild(listener: (child: Child) => void): void {
  beforeSpawn(({ file, args, cwd, envPairs }) => {
    const env = envPairs && Object.fromEntries(envPairs.map((pair) => pair.split(/(?<!^)=(.*)/s, 2)));
    listener({ file, args: args.slice(1).map(String), cwd: cwd || undefined, env });
  });
  beforeSyncSpawn(({ cwd, env }, file, args) => {
    if (typeof file === 'string' && Array.isArray(args))
      listener({ file, args: args.map(String), cwd: typeof cwd === 'string' ? cwd : undefined, env: env ?? undefined });
    return undefined;
  });
}
