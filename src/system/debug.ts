/** Appends to the file that `TABWRIGHT_DEBUG` names. A TAB has nowhere else to speak. */
export function debug(label: string, detail: unknown): void {
  try {
    const file = process.env.TABWRIGHT_DEBUG;
    if (!file) return;
    const { appendFileSync } = require('node:fs') as typeof import('node:fs');
    const { stack, cause } = Object(detail) as Partial<Error>;
    appendFileSync(file, `${new Date().toISOString()} ${label}: ${stack ?? JSON.stringify(detail)}\n`, { mode: 0o600 });
    if (stack && cause && label !== 'cause') debug('cause', cause);
  } catch {
    // A log that cannot be written must not break what it watches.
  }
}
