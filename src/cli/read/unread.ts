import type { Reading } from './reading.js';

const MAX_NAMED = 5;

/** Names a few, and counts the rest. */
export function someOf(names: readonly string[]): string {
  const rest = names.length > MAX_NAMED ? ` and ${names.length - MAX_NAMED} more` : '';
  return names.slice(0, MAX_NAMED).join(', ') + rest;
}

/** A sentence about the commands whose own pages were not read, if there are any. */
export function unreadNote({ unread = new Set() }: Pick<Reading, 'unread'>): string | undefined {
  const paths = [...unread].filter((path) => !path.split(' ').includes('help'));
  if (paths.length === 0) return undefined;
  return `No help page was read for ${someOf(paths)}, so TAB may lack ${paths.length === 1 ? 'its' : 'their'} flags.`;
}
