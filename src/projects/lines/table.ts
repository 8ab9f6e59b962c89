import { sep } from 'node:path';
import { readAskedLines, saveLineTable } from '../../cache/index.js';
import { type Decision, decide } from './decide.js';
import type { Offer } from './offers.js';
import { ProjectFiles } from './project-files.js';

// A line table holds the decisions for one launcher in one folder, a row for each line. The hook looks its line up,
// and has the table made again if the row is missing or a file has changed.
//
// A row is a key and its fields, separated by tabs. The key is the words, each followed by `UNIT`. Then comes `*` if the
// row holds for whatever follows; or else `?`, and `-` or `--flag=` if the current word begins so. Of a line with 32
// words or more, the key has the first 32 and ends in `?+`, so that a TAB's time grows only with the line's length.

/** Ends each word of a row's key, and separates the parts of an offer. */
const UNIT = '\x1f';
/** A table keeps this many lines that the hook has asked about, besides the lines that begin with the launcher. */
const MAX_ASKED = 8;
const MAX_DESCRIPTION = 100;

/** Control characters are the table's delimiters, and neither they nor bidirectional marks are safe on a prompt. */
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu;
const isSafe = (text: string): boolean => text !== '' && text.search(UNSAFE) < 0;

/** The key of the row for exactly these words; `flagStart` is as for `decide`. */
export function lineKey(words: readonly string[], flagStart = ''): string {
  return `${words.map((word) => word + UNIT).join('')}?${flagStart}`;
}

function parseKey(key: string): { words: string[]; flagStart: string } {
  const words = key.split(UNIT);
  const flagStart = words.pop()?.slice(1) ?? '';
  return { words, flagStart };
}

/** The usable offers, each value once. A fallback gives way to any other offer. */
function distinct(offers: readonly Offer[]): Offer[] {
  const byValue = new Map<string, Offer>();
  const isFallback = ({ kind }: Offer): boolean => kind === 'fallback';
  for (const offer of [...offers.filter((one) => !isFallback(one)), ...offers.filter(isFallback)]) {
    if (isSafe(offer.value) && !byValue.has(offer.value)) byValue.set(offer.value, offer);
  }
  return [...byValue.values()];
}

function fieldsOf(decision: Decision): string[] {
  if (decision.action === 'tool') {
    const fields = [decision.project.replaceAll(sep, '/'), decision.name, ...decision.words];
    if (fields.every(isSafe)) return ['tool', ...fields];
  }
  if (decision.action === 'hint') return ['hint', decision.hasFiles ? '-f' : '-', decision.text.replace(UNSAFE, ' ')];
  if (decision.action !== 'list') return ['pass'];
  const offers = distinct(decision.offers).map(({ value, description, kind }) =>
    [value, [...description.replace(UNSAFE, ' ').trim()].slice(0, MAX_DESCRIPTION).join(''), kind].join(UNIT),
  );
  const options = `-${decision.isOpen ? 'o' : ''}${decision.hasFiles ? 'f' : ''}${decision.needsDashes ? 'd' : ''}`;
  return offers.length > 0 ? ['list', options, ...offers] : ['pass'];
}

class LineTable {
  readonly files = new ProjectFiles();
  readonly rows = new Map<string, string>();
  /** The keys of the rows that may hold a secret. */
  readonly privateKeys = new Set<string>();

  constructor(private readonly folder: string) {}

  /** Adds the row for one line. */
  add(words: readonly string[], flagStart = ''): Decision {
    const decision = decide(words, flagStart, this.folder, this.files);
    const { length } = decision;
    const key = length === undefined ? lineKey(words, flagStart) : lineKey(words.slice(0, length)).replace(/\?$/, '*');
    this.rows.set(key, fieldsOf(decision).join('\t'));
    if (decision.isPrivate) this.privateKeys.add(key);
    return decision;
  }

  /** Adds the rows for a line and for what TAB would make of it, so that the next TABs need no new table. */
  addWithSequels(words: readonly string[]): void {
    if (this.rows.has(lineKey(words))) return;
    const decision = this.add(words);
    if (decision.length === undefined) this.add(words, '-');
    // A `--` here may be the launcher's own. Its row is longer, and so is found first.
    if (decision.action !== 'list') this.add([...words.slice(0, decision.length), '--']);
    for (const { value, kind } of decision.action === 'list' && !decision.hasManySequels
      ? distinct(decision.offers)
      : []) {
      // The sequels of packages and dependencies are too many, and `workspace` would have every package watched.
      if (['script', 'tool', 'command'].includes(kind) && value !== 'workspace') this.addWithSequels([...words, value]);
    }
  }
}

/**
 * Makes the table in `file` for the working folder `folder`, with a row for the line that has this `key`. Returns the
 * rows that may hold a secret, for the shell to keep in memory, and last a line that only this table has too.
 */
export function makeLineTable(file: string, folder: string, key: string): string[] {
  const table = new LineTable(folder);
  const asked = new Set<string>();
  for (const one of [key, ...readAskedLines(file, folder)].slice(0, MAX_ASKED)) {
    const { words, flagStart } = parseKey(one);
    table.addWithSequels(words.slice(0, 1));
    table.addWithSequels(words);
    const { length, isPrivate } = table.add(words, flagStart);
    // The words that the launcher passes on are not saved either.
    if (!isPrivate) asked.add(length === undefined ? one : lineKey(words.slice(0, length)));
  }
  const stamp = `made ${Date.now()} by ${process.pid}.`;
  const rows = (isPrivate: boolean): string[] => [
    ...[...table.rows].flatMap(([rowKey, fields]) =>
      table.privateKeys.has(rowKey) === isPrivate ? `${rowKey}\t${fields}` : [],
    ),
    stamp,
  ];
  saveLineTable(file, { folder, asked: [...asked], watched: [...table.files.watched], rows: rows(false) });
  return rows(true);
}
