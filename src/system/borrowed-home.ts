import { existsSync, readFileSync, statSync } from 'node:fs';
import { nearestEntry } from './files.js';
import type { System } from './folders.js';

const ACCOUNTS = '/etc/passwd';

function isInHomeOf(uid: number, folder: string): boolean {
  const accounts = existsSync(ACCOUNTS) ? readFileSync(ACCOUNTS, 'utf8').split('\n') : [];
  return accounts.some((line) => {
    const [, , id, , , home] = line.split(':');
    return id === String(uid) && home && `${folder}/`.startsWith(`${home}/`);
  });
}

/**
 * Whether this process is root while `folder` is another user's: its owner ran sudo or doas, or has it in their home.
 * Having another owner is not enough, because a container often mounts root's home from the machine outside it.
 */
export function isBorrowedByRoot(folder: string, { env }: System): boolean {
  if (process.geteuid?.() !== 0) return false;
  const owner = statSync(nearestEntry(folder), { throwIfNoEntry: false })?.uid ?? 0;
  return owner !== 0 && (env.SUDO_UID === String(owner) || Boolean(env.DOAS_USER) || isInHomeOf(owner, folder));
}
