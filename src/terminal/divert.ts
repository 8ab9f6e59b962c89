/** Sends what is written to standard output to `receive` instead. Returns a function that undoes this. */
export function divertOutput(receive: (text: string) => void): () => void {
  const { stdout } = process;
  const { write } = stdout;
  stdout.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    receive(typeof chunk === 'string' ? chunk : Buffer.from(chunk).toString());
    const callback = rest.at(-1);
    if (typeof callback === 'function') queueMicrotask(callback as () => void);
    return true;
  };
  return (): void => {
    stdout.write = write;
  };
}
