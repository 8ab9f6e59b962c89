import { readTableNote, saveTable, saveTableNote, type TableOwner } from '../cache/index.js';
import { hasWalker, SHELLS } from '../complete/shells.js';
import { specFromJson, specToJson } from '../spec/json.js';
import type { Fault, Reading } from './read/reading.js';
import { scriptRelay } from './relay/words.js';

declare const TABWRIGHT_VERSION: string;

// A reading is kept with its table. A later install, and a table for another shell, then start no program.

/** What decides a reading, besides the program's files. */
export interface Manner {
  /** The path of the extras file that was applied. */
  readonly extras?: string | undefined;
  readonly isNamed: boolean;
}

export interface SavedReading extends Pick<Reading, 'spec' | 'method' | 'inputs' | 'warnings' | 'unread'> {
  /** The program could not be read, and the spec only stands in for it. */
  readonly fault?: Fault;
}

const keyOf = ({ extras, isNamed }: Manner): string => JSON.stringify([TABWRIGHT_VERSION, extras, isNamed]);

export function saveReading(reading: SavedReading, manner: Manner, owner: TableOwner): void {
  const { spec, method, inputs, warnings, unread = [], fault } = reading;
  const folder = saveTable(spec, owner, { inputs, relay: scriptRelay(spec) });
  const note = { key: keyOf(manner), spec: specToJson(spec), method, inputs, warnings, unread: [...unread], fault };
  if (folder) saveTableNote(folder, JSON.stringify(note), fault !== undefined);
}

/** The reading of the owner's table, unless the program has changed. A change of its project is only reported. */
export function ownReading(manner: Manner, owner: TableOwner): (SavedReading & { isStale: boolean }) | undefined {
  try {
    const found = readTableNote(owner);
    const { key, spec, unread, ...rest } = JSON.parse(found?.note ?? '{}');
    if (!found || key !== keyOf(manner)) return undefined;
    return { ...rest, spec: specFromJson(spec), unread: new Set(unread), isStale: found.hasProjectChanged };
  } catch {
    // The program is then read again, which mends the cache.
    return undefined;
  }
}

/** A reading that is wholly up to date, from the table of any other shell. */
export function readingOfOtherShell(manner: Manner, owner: TableOwner): SavedReading | undefined {
  const others = SHELLS.filter((shell) => hasWalker(shell) && shell !== owner.shell);
  const found = others
    .flatMap((shell) => ownReading(manner, { ...owner, shell }) ?? [])
    .filter(({ isStale }) => !isStale);
  return found.find(({ fault }) => !fault) ?? found[0];
}
