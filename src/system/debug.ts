/** Appends to the log file that `TABWRIGHT_DEBUG` names. During a TAB, nothing can be printed to the terminal. */
export function debug(label: string, detail: unknown): void {
  try {
    const file = process.env.TABWRIGHT_DEBUG;
    if (!file) return;
    const { appendFileSync } = require('node:fs') as typeof import('node:fs');
    const { stack, cause } = Object(detail) as Partial<Error>;
    appendFileSync(file, `${new Date().toISOString()} ${label}: ${stack ?? JSON.stringify(detail)}\n`, { mode: 0o600 });
    if (stack && cause && label !== 'cause') debug('cause', cause);
  } catch {
    // A failure to write the log must not break the program.
  }
}
