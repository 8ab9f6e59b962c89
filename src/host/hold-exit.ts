/** Makes `process.exit` throw while a piece of the host's code is only being read. Returns the way back. */
export function holdExit(onExit?: (error: Error) => void): () => void {
  const { exit } = process;
  process.exit = (code): never => {
    const error = new Error(`it called process.exit(${code ?? ''})`);
    onExit?.(error);
    throw error;
  };
  return (): void => {
    process.exit = exit;
  };
}
