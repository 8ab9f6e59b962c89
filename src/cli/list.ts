import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { lostPart } from '../install/diagnosis.js';
import { type Installation, installedPrograms, readLedger } from '../install/ledger.js';
import { aligned, BLANK, type Line } from '../install/message.js';
import { type AllowedFolder, readAllowed } from '../projects/allowed-list.js';
import { type System, systemOf } from '../system/folders.js';
import { isWithin } from '../system/paths.js';
import { contractHome } from '../theme/formatters.js';
import { printLines } from './output.js';
import { pathFaults } from './projects/project-faults.js';
import { warningLines } from './projects/verbs.js';
import { extrasIn } from './relay/words.js';

interface Entry {
  readonly name: string;
  readonly shell: string;
  readonly note: string;
}

function noteOn({ method, relay }: Installation): string {
  const extras = extrasIn(relay);
  return [method === 'help text' && 'read from its help text', extras && `extras from ${extras}`]
    .filter(Boolean)
    .join('; ');
}

/** Entries that differ only in their shell share a row. */
function section(title: string, entries: readonly Entry[]): Line[] {
  const rows = new Map<string, Line>();
  for (const { name, note } of entries) {
    const shells = entries.flatMap((other) => (other.name === name && other.note === note ? other.shell : []));
    rows.set(`${name}\n${note}`, { indent: 2, label: name, text: shells.sort().join(', ') + (note && ` (${note})`) });
  }
  const sorted = [...rows.keys()].sort().flatMap((key) => rows.get(key) ?? []);
  return sorted.length > 0 ? [BLANK, { role: 'heading', text: title }, ...aligned(sorted)] : [];
}

/** The faults that show without starting a shell. */
function faultLines(needsCommand: boolean, system: System): Line[] {
  const lost = readLedger(system).installations.flatMap((each) => {
    // The record also keeps the places of former installs, such as a folder of settings that has moved.
    const there = each.files.filter(existsSync).map((file) => basename(file));
    const text = lostPart({ ...each, files: each.files.filter((file) => !there.includes(basename(file))) });
    const command = `tabwright status --shell ${each.shell}`;
    return text ? ({ text: `${text} For the remedy:`, command, level: 'error' } as const) : [];
  });
  return warningLines([...lost, ...(needsCommand ? pathFaults() : [])]);
}

export function list(): void {
  const system = systemOf({});
  const programs = installedPrograms(system).map((each) => ({ ...each, note: noteOn(each) }));
  const allowed = readAllowed(system);
  const needsCommand = programs.some(({ relay }) => relay.length > 0) || allowed.some(({ flag }) => !flag);
  const isCovered = ({ shell, folder, tool }: AllowedFolder): boolean =>
    Boolean(tool) && allowed.some((other) => !other.tool && other.shell === shell && isWithin(folder, other.folder));
  const projects = allowed
    .filter((entry) => !isCovered(entry))
    .map(({ folder, shell, tool }) => ({
      name: contractHome(folder, system.home),
      shell,
      note: tool ? `only ${tool}` : 'all tools',
    }));
  const [, ...lines] = [...section('Programs', programs), ...section('Projects', projects)];
  if (lines.length > 0) printLines(...lines, ...faultLines(needsCommand, system));
  else printLines({ text: 'No completions are installed. In a project, run:', command: 'tabwright install' });
}
