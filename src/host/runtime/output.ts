import { fstatSync, writeSync } from 'node:fs';
import { pause } from '../../system/pause.js';
import type { Stream } from '../../terminal/detect.js';

function writeBytes(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      // A reader such as `head` may close the pipe early. Windows reports that as EOF.
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') return;
      if (code !== 'EAGAIN') throw error;
      pause(1);
    }
  }
}

function windowsConsole(descriptor: 1 | 2): NodeJS.WriteStream | undefined {
  try {
    // Check the descriptor first: a reply goes to a pipe, and should not pay for creating `process.stdout`.
    if (process.platform !== 'win32' || !fstatSync(descriptor).isCharacterDevice()) return undefined;
  } catch {
    return undefined;
  }
  return [descriptor === 1 ? process.stdout : process.stderr].find(({ isTTY }) => isTTY);
}

/** Writes all of `text` synchronously: `process.exit` would drop what a stream has queued for a full pipe. */
export function writeWhole(descriptor: 1 | 2, text: string): void {
  const stream = text === '' ? undefined : windowsConsole(descriptor);
  // A Windows console decodes raw bytes in its code page; the stream sends it Unicode, and is synchronous there.
  // Use the prototype's `write`: the stream's own may have been replaced, to silence the host.
  if (stream) Object.getPrototypeOf(stream).write.call(stream, text);
  else writeBytes(descriptor, Buffer.from(text));
}

/** A stream's `write` that only tells its callback of success. */
function swallow(...args: unknown[]): boolean {
  const callback = args.at(-1);
  if (typeof callback === 'function') queueMicrotask(callback as () => void);
  return true;
}

/** Sends what is written to standard output to `receive` instead. Returns a function that undoes this. */
export function divertOutput(receive: (text: string) => void): () => void {
  const { stdout } = process;
  const { write } = stdout;
  stdout.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    receive(typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString());
    return swallow(...rest);
  };
  return (): void => {
    stdout.write = write;
  };
}

/** Drops what `run` prints. A builder's output, for one, must not end up in a script, in JSON or in a suggestion. */
export function quietly<T>(run: () => T): T {
  const restore = divertOutput(() => {});
  try {
    return run();
  } finally {
    restore();
  }
}

/**
 * The frameworks print help and then call `process.exit`, which drops what a slow pipe has not yet taken.
 * Node has no public way to flush. Without the private handle, help may be cut off, as the framework's would be.
 */
export function makeBlocking(stream: Stream): void {
  (stream as { _handle?: { setBlocking?(isBlocking: boolean): void } })._handle?.setBlocking?.(true);
}

/** Drops all that the host prints from now on. */
export function muteHost(): void {
  process.stdout.write = process.stderr.write = swallow;
  // In Bun and Deno, the console does not go through the streams.
  for (const method of ['log', 'info', 'debug', 'warn', 'error'] as const) console[method] = (): void => {};
}
