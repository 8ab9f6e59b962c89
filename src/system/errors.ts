/** A program may throw any value, not only an Error. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** `EACCES: permission denied, open '…'` as `permission denied (EACCES)`. */
export function causeOf(error: unknown): string {
  return (error as Error).message.replace(/^(E[A-Z]+): ([^,]+),.*$/s, '$2 ($1)');
}
