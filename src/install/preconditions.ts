import { isBorrowedByRoot } from '../system/borrowed-home.js';
import { cacheFolder, configFolder, dataFolder, type System } from '../system/folders.js';
import { readLedger } from './ledger.js';

/** Throws if an install or an uninstall would do harm. Call it before a shell or a program is started. */
export function checkCanInstall(system: System): void {
  const folders = [system.home, dataFolder(system), configFolder(system), cacheFolder(system)];
  const borrowed = folders.find((folder) => isBorrowedByRoot(folder, system));
  if (borrowed) {
    throw new Error(
      `This runs as root, but ${borrowed} belongs to another user, who could not use files that root writes there. Nothing was changed. Run it as that user, without sudo. For root's own shell, run it after \`sudo -i\`.`,
    );
  }
  readLedger(system);
}
