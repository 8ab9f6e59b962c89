import { sanitize } from '../../terminal/text.js';

/** On a terminal, keeps one line that says which tools are being read. With none, it clears that line. */
export function showProgress(read: number, total: number, running: readonly string[]): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return;
  const status = running.length > 0 ? sanitize(`  ${read} of ${total} tools read; reading ${running.join(', ')}`) : '';
  stderr.write(`\r\u001b[K${status.slice(0, (stderr.columns || 80) - 1)}`);
}
