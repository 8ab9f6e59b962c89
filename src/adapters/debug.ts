import { appendFileSync } from 'node:fs';

/** Appends to the file that `TABWRIGHT_DEBUG` names. A TAB has nowhere else to speak. */
export function debug(label: string, detail: unknown): void {
  const file = process.env.TABWRIGHT_DEBUG;
  if (!file) return;
  try {
    const text =
      detail instanceof Error || (detail as Error | undefined)?.stack
        ? (detail as Error).stack
        : JSON.stringify(detail);
    appendFileSync(file, `${new Date().toISOString()} ${label}: ${text}\n`, { mode: 0o600 });
  } catch {
    // A log that cannot be written must not break what it watches.
  }
}
