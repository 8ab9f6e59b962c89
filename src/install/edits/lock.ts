import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { causeOf, errorCode } from '../../system/errors.js';
import { canWrite } from '../../system/files.js';
import { pause } from '../../system/pause.js';

const WAIT_AT_MOST = 15_000;
/** An install holds the lock for milliseconds. */
const ABANDONED_AFTER = 10_000;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function isOld(file: string): boolean {
  return Date.now() - statSync(file).mtimeMs > ABANDONED_AFTER;
}

function isAbandoned(lock: string): boolean {
  const owner = readFileSync(lock, 'utf8');
  // The owner may have finished meanwhile, and another taken the lock.
  return (isOld(lock) || (owner !== '' && !isRunning(Number(owner)))) && readFileSync(lock, 'utf8') === owner;
}

/** A guard file admits one process at a time, or a slower one could remove the lock that a faster one just took. */
function removeIfAbandoned(lock: string): void {
  const guard = `${lock}-removal`;
  try {
    if (!isAbandoned(lock)) return;
    if (existsSync(guard) && isOld(guard)) rmSync(guard);
    writeFileSync(guard, '', { flag: 'wx' });
    try {
      if (isAbandoned(lock)) rmSync(lock);
    } finally {
      rmSync(guard);
    }
  } catch {
    // Its owner has just released the lock, or another process is removing it.
  }
}

/** Runs `work` while no other install for this home folder does. */
export function withLock<T>(home: string, work: () => T): T {
  const elsewhere = (): string => `tabwright-${createHash('sha256').update(home).digest('hex').slice(0, 16)}.lock`;
  const lock = canWrite(home) ? join(home, '.tabwright.lock') : join(tmpdir(), elsewhere());
  for (const deadline = Date.now() + WAIT_AT_MOST; ; ) {
    try {
      writeFileSync(lock, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST') {
        // A full disk lets the file be created, but not written. Any other lock file is another process's.
        if ((error as NodeJS.ErrnoException).syscall === 'write') rmSync(lock, { force: true });
        throw new Error(`Cannot write ${lock}: ${causeOf(error)}. Nothing was changed. Mend that, and try again.`);
      }
      if (Date.now() > deadline)
        throw new Error(`Another install holds ${lock}. If none is running, delete that file.`);
      removeIfAbandoned(lock);
      pause(10);
    }
  }
  try {
    return work();
  } finally {
    rmSync(lock, { force: true });
  }
}
