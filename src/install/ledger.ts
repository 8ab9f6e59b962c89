import { HOOK_NAME } from '../complete/script/hook-names.js';
import type { Shell } from '../spec/types.js';
import { encodingOf, readIfThere } from '../system/files.js';
import { dataFolder, type System } from '../system/folders.js';
import type { Edit } from './edits/apply.js';

/** One program's completion in one shell. */
export interface Installation {
  readonly name: string;
  readonly shell: Shell;
  readonly files: readonly string[];
  readonly startupFiles: readonly string[];
  /** The command that answers requests for the program. Empty if the program answers them itself. */
  readonly relay: readonly string[];
  /** All the names of the program's script that were installed together, if there are several. */
  readonly names?: readonly string[];
  /** How the relay reads the program. */
  readonly method?: string;
  /** The `--timeout` given at the install, in seconds. The key is `*`, or for the hook an allowed folder. */
  readonly timeouts?: Readonly<Record<string, number>>;
}

/** An installation without its lists of files. */
export type InstallationOwner = Omit<Installation, 'files' | 'startupFiles'>;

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

const isTexts = (list: unknown): boolean => Array.isArray(list) && list.every((item) => typeof item === 'string');

function isInstallation(value: Partial<Installation> | null): boolean {
  return isTexts([value?.name, value?.shell]) && [value?.files, value?.startupFiles, value?.relay].every(isTexts);
}

/** Throws for a ledger that is damaged or in a later format, which must not be overwritten. */
export function readLedger(system: System): Ledger {
  const file = ledgerFile(system);
  const bytes = readIfThere(file);
  if (!bytes) return { installations: [], created: [] };
  const damaged = (cause: string): Error =>
    new Error(
      `${file} is damaged: ${cause}. Nothing was changed. Mend it, or move it away: completions keep working without it, and an uninstall then looks in the usual places.`,
    );
  let stored: (Partial<Ledger> & { readonly version?: unknown }) | null;
  try {
    // Decoded strictly, since a wrong guess would corrupt paths. An editor may have added a BOM, or saved as UTF-16.
    stored = JSON.parse(new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes));
  } catch (error) {
    // The JSON parser's message quotes the file, which may hold control characters.
    throw damaged(`it is not valid JSON (${(error as Error).message.replace(/\p{Cc}+/gu, ' ')})`);
  }
  const { version, installations, created } = stored ?? {};
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(
      `${file} was written by a newer Tabwright, in format ${version}. Nothing was changed. Use that version, or upgrade this program.`,
    );
  }
  if (version !== VERSION) throw damaged(`its "version" is not ${VERSION}`);
  if (!Array.isArray(installations)) throw damaged('its "installations" is not a list');
  const wrong = installations.findIndex((each) => !isInstallation(each));
  if (wrong >= 0) throw damaged(`entry ${wrong + 1} of its "installations" has a missing or wrong field`);
  if (!isTexts(created)) throw damaged('its "created" is not a list of paths');
  // Fields that this version does not know are kept, for the version that wrote them.
  return stored as Ledger;
}

export function findInstallation({ installations }: Ledger, name: string, shell: Shell): Installation | undefined {
  return installations.find((each) => each.name === name && each.shell === shell);
}

/** The programs that have a completion installed. The stored format keeps the launcher hook in the same list. */
export function installedPrograms(system: System): Installation[] {
  return readLedger(system).installations.filter(({ name }) => name !== HOOK_NAME);
}

/** The message that `readLedger` throws, if any, for commands that can go on without the ledger. */
export function ledgerProblems(system: System): string[] {
  try {
    readLedger(system);
    return [];
  } catch (error) {
    return [(error as Error).message];
  }
}

/** For commands that can go on without the ledger: one that cannot be read records nothing. */
export function recordedInstallation(name: string, shell: Shell, system: System): Installation | undefined {
  try {
    return findInstallation(readLedger(system), name, shell);
  } catch {
    return undefined;
  }
}

export function ledgerEdit(ledger: Ledger, system: System): Edit {
  const path = ledgerFile(system);
  const text = `${JSON.stringify({ version: VERSION, ...ledger }, null, 2)}\n`;
  return { path, before: readIfThere(path), after: ledger.installations.length > 0 ? Buffer.from(text) : undefined };
}
