import { fstatSync, writeSync } from 'node:fs';

function writeBytes(descriptor: number, bytes: Buffer): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function windowsConsole(descriptor: 1 | 2): NodeJS.WriteStream | undefined {
  try {
    // A reply goes to a pipe, and should not wait for a stream to be opened.
    if (process.platform !== 'win32' || !fstatSync(descriptor).isCharacterDevice()) return undefined;
  } catch {
    return undefined;
  }
  return [descriptor === 1 ? process.stdout : process.stderr].find(({ isTTY }) => isTTY);
}

/** Has written all of `text` when it returns: `process.exit` would cut off what a stream has queued for a full pipe. */
export function writeWhole(descriptor: 1 | 2, text: string): void {
  const stream = text === '' ? undefined : windowsConsole(descriptor);
  // A Windows console reads bytes in its code page. The stream gives it characters, and at once.
  // The stream's own `write` may have been replaced, to silence the host.
  if (stream) Object.getPrototypeOf(stream).write.call(stream, text);
  else writeBytes(descriptor, Buffer.from(text));
}
