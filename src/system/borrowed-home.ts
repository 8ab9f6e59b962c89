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
 * Whether this process is root, and `folder` is a user's: that of the one who ran sudo or doas, or in an account's home.
 * Another owner alone is not enough, because a container often gives root a home that is mounted from the host.
 */
export function isBorrowedByRoot(folder: string, { env }: System): boolean {
  if (process.geteuid?.() !== 0) return false;
  const owner = statSync(nearestEntry(folder), { throwIfNoEntry: false })?.uid ?? 0;
  return owner !== 0 && (env.SUDO_UID === String(owner) || Boolean(env.DOAS_USER) || isInHomeOf(owner, folder));
}
