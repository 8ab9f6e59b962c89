import { isAbsolute, resolve } from 'node:path';
import type { Edit } from '../install/edits/apply.js';
import type { Shell } from '../spec/types.js';
import { readIfThere } from '../system/files.js';
import { dataFolder, type System } from '../system/folders.js';
import { isWithin, nearestPackage, physical } from '../system/paths.js';

// The folders whose code a TAB may run. Shells read the list themselves, in each `launcher/allowed` template, and
// copies of different versions share it: it is a stored format, which docs/formats.md describes.

/** Permission for a TAB in one shell to run the tools in and below a folder. */
export interface AllowedFolder {
  readonly shell: Shell;
  readonly folder: string;
  /** If set, only this tool is allowed. */
  readonly tool?: string | undefined;
  /** The request flag of an enhanced tool that has allowed itself. Without it, the user has named the tool. */
  readonly flag?: string | undefined;
}

const HEADER = 'tabwright projects 1';

function listFile(system: System): string {
  return system.path.join(dataFolder(system), 'tabwright', 'projects');
}

/** On Windows every shell but PowerShell spells `C:\a` as `/c/a`. */
function isMsys(shell: string): boolean {
  return process.platform === 'win32' && shell !== 'powershell';
}

function toLine({ shell, folder, tool, flag }: AllowedFolder): string {
  if (/\p{Cc}/u.test(folder))
    throw new Error(`${JSON.stringify(folder)} cannot be allowed: its name holds a control character.`);
  const spelt = isMsys(shell)
    ? folder.replace(/^(\w):/, (_, drive: string) => `/${drive.toLowerCase()}`).replaceAll('\\', '/')
    : folder;
  // An older hook would send a request to a tool of that name, and no tool's name begins with `+`.
  return [shell, spelt, ...(tool ? [flag ? tool : `+${tool}`, flag ?? '-'] : [])].join('\t');
}

function fromLine(line: string): AllowedFolder[] {
  const [shell = '', spelt, name, word] = line.split('\t');
  const [tool, flag] = name?.startsWith('+') ? [name.slice(1)] : [name, word];
  // As in the shells, a relative path allows nothing.
  if (!spelt || !isAbsolute(spelt)) return [];
  const folder = isMsys(shell)
    ? resolve(spelt.replace(/^\/(\w)(\/|$)/, (_, drive: string) => `${drive.toUpperCase()}:/`))
    : spelt;
  // On Windows, older releases stored a folder with its links. The next install writes it back without them.
  return [{ shell: shell as Shell, folder: process.platform === 'win32' ? physical(folder) : folder, tool, flag }];
}

/** Throws for a list in another format, which must not be overwritten. */
export function readAllowed(system: System): AllowedFolder[] {
  const file = listFile(system);
  const [header, ...lines] = (readIfThere(file)?.toString().trim() || HEADER).split(/\r?\n/);
  if (header === HEADER) return lines.flatMap(fromLine);
  const cause = /^tabwright projects \d+$/.test(header as string)
    ? 'was written by a newer Tabwright. Nothing was changed. Use that version.'
    : `does not begin with "${HEADER}". Nothing was changed. Mend or delete it.`;
  throw new Error(`${file} ${cause}`);
}

export function listEdit(entries: readonly AllowedFolder[], system: System): Edit {
  const path = listFile(system);
  const after = entries.length > 0 ? Buffer.from([HEADER, ...entries.map(toLine), ''].join('\n')) : undefined;
  return { path, before: readIfThere(path), after };
}

/** As in the shells, a list that cannot be read allows nothing. */
function allowedOrNone(system: System): AllowedFolder[] {
  try {
    return readAllowed(system);
  } catch {
    return [];
  }
}

/** The entries that `tabwright install <name>` has made for a project's tool. */
export function namedEntries(name: string, system: System): AllowedFolder[] {
  return allowedOrNone(system).filter(({ tool, flag }) => tool === name && !flag);
}

/** The nearest folder with a package.json, if all its tools are allowed in `shell` (by default, in any shell). */
export function allowedProject(cwd: string, system: System, shell?: Shell): string | undefined {
  const project = nearestPackage(physical(cwd));
  const covers = (entry: AllowedFolder): boolean =>
    !entry.tool && entry.shell === (shell ?? entry.shell) && isWithin(project as string, entry.folder);
  return project && allowedOrNone(system).some(covers) ? project : undefined;
}
