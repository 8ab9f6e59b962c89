import type { Feature } from './templates.js';

/** In place of a state or a slot: the walker cannot know, and asks the engine. */
export const ASK = 0;
/** The blockers of a word that gives way to any other match: a weak one for the flag 0, which always counts as used. */
export const GIVES_WAY = ',00,';

function sharedLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length] && a[length] !== '\t') length++;
  // A prefix must not end in the middle of a surrogate pair.
  return /[\ud800-\udbff]/.test(a[length - 1] ?? '') ? length - 1 : length;
}

function sharedPrefix(lines: readonly string[]): string {
  return lines.reduce((prefix, line) => prefix.slice(0, sharedLength(prefix, line)), lines[0] ?? '');
}

/** The rows of a table, numbered from 1. Equal rows are stored once. */
export class Rows {
  /** What the rows need shell code for. */
  readonly features = new Set<Feature>();
  readonly #rows: string[] = [];
  readonly #numbers = new Map<string | object, number>();
  readonly #pageSize: number;

  constructor(pageSize: number) {
    this.#pageSize = pageSize;
  }

  /** Notes each feature whose value is truthy. */
  need(features: Partial<Record<Feature, unknown>>): void {
    for (const name in features) if (features[name as Feature]) this.features.add(name as Feature);
  }

  /** A row with an `owner` is shared with no other owner. */
  add(row: string, owner?: object): number {
    const number = this.#numbers.get(owner ?? row) ?? this.#rows.push(row);
    this.#numbers.set(owner ?? row, number);
    return number;
  }

  /** Gives a number to a row that `fill` writes later, for states that lead back to each other. */
  reserve(): number {
    return this.#rows.push('');
  }

  fill(number: number, row: string): number {
    this.#rows[number - 1] = row;
    return number;
  }

  /**
   * Adds a list of candidate lines. For bash, which has no fast search, a long list becomes a tree of pages: a line of
   * the kind `p` holds a page's common prefix and its row.
   */
  list(lines: readonly string[], mayReorder: boolean): number {
    if (lines.length <= this.#pageSize) return this.add(lines.join('\n'));
    this.need({ pages: true });
    const pages = (mayReorder ? this.#byNextLetter(lines) : undefined) ?? this.#inOrder(lines);
    const link = (page: string[]): string => `${sharedPrefix(page)}\t\tp\t\t\t${this.list(page, mayReorder)}`;
    return this.add(pages.map((page) => (page.length === 1 ? page[0] : link(page))).join('\n'));
  }

  #byNextLetter(lines: readonly string[]): string[][] | undefined {
    const { length } = sharedPrefix(lines);
    const pages = new Map<number | undefined, string[]>();
    for (const line of lines) {
      const page = pages.get(line.codePointAt(length)) ?? [];
      pages.set(line.codePointAt(length), page);
      page.push(line);
    }
    return pages.size > 1 ? [...pages.values()] : undefined;
  }

  #inOrder(lines: readonly string[]): string[][] {
    const size = Math.max(this.#pageSize, Math.ceil(lines.length / this.#pageSize));
    return Array.from({ length: Math.ceil(lines.length / size) }, (_, i) => lines.slice(i * size, (i + 1) * size));
  }

  all(): string[] {
    return this.#rows;
  }
}
