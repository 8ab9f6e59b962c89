import type { Stream } from './detect.js';

/**
 * The frameworks print help and then call `process.exit`, which drops what a slow pipe has not yet taken.
 * Node has no public way to flush. Without the private handle, help may be cut off, as the framework's would be.
 */
export function makeBlocking(stream: Stream): void {
  (stream as { _handle?: { setBlocking?(isBlocking: boolean): void } })._handle?.setBlocking?.(true);
}
