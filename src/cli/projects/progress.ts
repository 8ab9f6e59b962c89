import { sanitize } from '../../terminal/text.js';

/** Prints a line for each tool, in order of their names, but not waiting for a slow one. */
export class Progress {
  readonly #unprinted: Set<string>;
  readonly #total: number;
  readonly #width: number;
  readonly #running = new Set<string>();
  readonly #slow = new Set<string>();
  /** Undefined for a tool that gets no line. */
  readonly #outcomes = new Map<string, string | undefined>();

  constructor(names: readonly string[]) {
    this.#unprinted = new Set(names);
    this.#total = names.length;
    this.#width = Math.max(...names.map(({ length }) => length));
  }

  start(name: string): void {
    this.#running.add(name);
    this.#draw();
  }

  /** The lines after this tool's need not wait for it. */
  passOver(name: string): void {
    this.#slow.add(name);
    this.#draw();
  }

  /** A tool that has finished with no line may get one later. */
  finish(name: string, outcome: string | undefined): void {
    this.#unprinted.add(name);
    this.#running.delete(name);
    this.#outcomes.set(name, outcome);
    this.#draw();
  }

  #draw(): void {
    const { stdout, stderr } = process;
    if (stderr.isTTY) stderr.write('\r\u001b[K');
    for (const name of this.#unprinted) {
      if (!this.#outcomes.has(name) && !this.#slow.has(name)) break;
      const outcome = this.#outcomes.get(name);
      if (outcome) stdout.write(`${sanitize(`  ${name.padEnd(this.#width)}  ${outcome}`)}\n`);
      if (this.#outcomes.has(name)) this.#unprinted.delete(name);
    }
    const status = `  ${this.#outcomes.size} of ${this.#total} read; reading ${[...this.#running].join(', ')}`;
    if (stderr.isTTY && this.#running.size > 0) stderr.write(sanitize(status).slice(0, (stderr.columns || 80) - 1));
  }
}
