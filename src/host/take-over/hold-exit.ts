/** Makes `process.exit` throw while a piece of the host's code is only being read. Returns the way back. */
export function holdExit(onExit?: (error: Error) => void): () => void {
  const { exit } = process;
  let isHeld = true;
  process.exit = (code): never => {
    // Holds that overlap can end in any order, and so put back one that is over.
    if (!isHeld) return exit(code);
    const error = new Error(`it called process.exit(${code ?? ''})`);
    onExit?.(error);
    throw error;
  };
  return (): void => {
    isHeld = false;
    process.exit = exit;
  };
}
