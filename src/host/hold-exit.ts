/** Makes `process.exit` throw while the host's code runs only to be inspected. Returns a function that restores it. */
export function holdExit(onExit?: (error: Error) => void): () => void {
  const { exit } = process;
  let isHeld = true;
  process.exit = (code): never => {
    // Overlapping holds can be released in any order, so a released hold's stub may be reinstalled. It must then exit.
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
