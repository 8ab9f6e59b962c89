import type { Shell } from '../complete/shells.js';
import { type Edit, readIfThere } from './files.js';
import { dataFolder, type System } from './system.js';

/** One program's completion in one shell. */
export interface Installation {
  readonly name: string;
  readonly shell: Shell;
  readonly files: readonly string[];
  readonly startupFiles: readonly string[];
  /** The command that answers for the program, if it does not itself. */
  readonly relay: readonly string[];
  /** How the relay reads the program. */
  readonly method?: string;
}

/** Whose files an installation has. */
export type Owner = Omit<Installation, 'files' | 'startupFiles'>;

/** What the installs have made, so that an uninstall removes that and no more. It is a stored format. */
export interface Ledger {
  readonly installations: readonly Installation[];
  /** The files and folders that did not exist before. */
  readonly created: readonly string[];
}

const VERSION = 1;

export function ledgerFile(system: System): string {
  return system.path.join(dataFolder(system), 'tabwright', 'installed.json');
}

/** An unreadable ledger counts as empty: files are then found by their usual places, and empty folders stay. */
export function readLedger(system: System): Ledger {
  const isTexts = (list: unknown): boolean => Array.isArray(list) && list.every((item) => typeof item === 'string');
  try {
    const { installations, created } = JSON.parse(String(readIfThere(ledgerFile(system))).trim()) as Ledger;
    const lists = installations.flatMap(({ files, startupFiles, relay }) => [files, startupFiles, relay]);
    if ([created, ...lists].every(isTexts)) return { installations, created };
  } catch {}
  return { installations: [], created: [] };
}

export function ledgerEdit(ledger: Ledger, system: System): Edit {
  const path = ledgerFile(system);
  const text = `${JSON.stringify({ version: VERSION, ...ledger }, null, 2)}\n`;
  return { path, before: readIfThere(path), after: ledger.installations.length > 0 ? Buffer.from(text) : undefined };
}
