// Notes what a confined program was denied, so that its failure can be put down to us.
import type { Denial } from './report.js';

/** A program that does next to nothing for this long, after it was denied a child, is waiting for that child. */
const WAITING_MS = 1000;
const MAX_BUSY_SHARE = 0.1;

const BY_PERMISSION: Readonly<Record<string, Denial>> = {
  ChildProcess: 'child',
  WorkerThreads: 'worker',
  FileSystemWrite: 'write',
  Net: 'socket',
};

let latest: Denial | undefined;
let isWatchingForWait = false;

export const latestDenial = (): Denial | undefined => latest;

export function noteDenial(denial: Denial): void {
  // Many programs try to write a log as they fail.
  if (denial !== 'write' || latest === undefined) latest = denial;
}

/** For a write that the program is told has succeeded: that is not what it may fail of. */
export function forgetDeniedWrite(): void {
  if (latest === 'write') latest = undefined;
}

/** Ends the process once it only waits. Called when it has been denied a child, which will never answer. */
export function exitWhenWaiting(): void {
  if (isWatchingForWait) return;
  isWatchingForWait = true;
  let since = performance.eventLoopUtilization();
  setInterval(() => {
    if (performance.eventLoopUtilization(since).utilization < MAX_BUSY_SHARE) {
      latest = 'child';
      process.exit(1);
    }
    since = performance.eventLoopUtilization();
  }, WAITING_MS).unref();
}

/**
 * Notes what Node itself denies. It has no hook for that, and programs catch its errors, but it assigns `permission` to
 * each of them. If it stops doing so, the program's own complaint is reported.
 */
export function watchDenials(): void {
  Object.defineProperty(Error.prototype, 'permission', {
    configurable: true,
    set(this: Error, value: unknown): void {
      Reflect.defineProperty(this, 'permission', { value, configurable: true, enumerable: true, writable: true });
      const denial = BY_PERMISSION[String(value)];
      if (denial) noteDenial(denial);
    },
  });
  process.dlopen = new Proxy(process.dlopen, {
    apply(dlopen, self, args): unknown {
      noteDenial('addon');
      return Reflect.apply(dlopen, self, args);
    },
  });
}
