import type { Command, Help } from 'commander';
import { compact, groupOf, heading } from '../../host/tree/spec-fields.js';
import type { Spec } from '../../spec/types.js';
import { basePrototype } from './internals.js';

type Subject = 'option' | 'argument' | 'subcommand' | 'command';
type HelpMethod = `${Subject}${'Term' | 'Description' | 'Usage'}`;
type Methods = Record<string, ((subject: unknown) => string) | undefined>;

/** What a command's `Help` says that commander's own would not, whether by `configureHelp` or by a subclass. */
export class Wording {
  readonly help: Help;
  readonly #stock: Help;
  readonly #command: Command;
  readonly #isStock: boolean;

  constructor(command: Command) {
    this.help = command.createHelp();
    this.help.prepareContext?.({ error: false });
    this.#stock = basePrototype(command).createHelp.call({ configureHelp: () => ({}) });
    this.#command = command;
    this.#isStock =
      !this.overrides('constructor') && !Object.values(this.help).some((field) => typeof field === 'function');
  }

  overrides(method: keyof Help | 'constructor'): boolean {
    return this.help[method] !== this.#stock[method];
  }

  /** `text` is the author's wording or else `ours`, in the author's style; undefined if that is just `ours`. */
  of(method: HelpMethod, subject: unknown, ours: string): { readonly text?: string; readonly isReworded: boolean } {
    if (this.#isStock) return { isReworded: false };
    const [help, stock] = [this.help, this.#stock] as unknown as [Methods, Methods];
    const worded = help[method] === stock[method] ? undefined : help[method]?.(subject);
    const isReworded = worded !== undefined && worded !== stock[method]?.call(help, subject);
    const plain = isReworded ? worded : ours;
    const style = `style${method.replace('commandUsage', 'usage').replace(/^./, (first) => first.toUpperCase())}`;
    const styled = (plain && help[style]?.(plain)) ?? plain;
    // Text that the author has emptied must not give way to a fallback.
    return { text: isReworded || styled !== ours ? styled || ' ' : undefined, isReworded };
  }

  #title(title: string): string | undefined {
    const styled = this.help.styleTitle?.(title) ?? title;
    return styled === title ? undefined : heading(styled);
  }

  get labels(): Spec['labels'] {
    if (!this.overrides('styleTitle')) return undefined;
    return compact({
      usage: this.#title('Usage:'),
      arguments: this.#title('Arguments:'),
      commands: this.#title('Commands:'),
      options: this.#title('Options:'),
      globalOptions: this.#title('Global Options:')?.replace('Global Options', 'Global options'),
    });
  }

  /** Each shown item with its group, in commander's order. */
  groups<T>(
    all: readonly T[],
    shown: T[],
    usual: string,
    titleOf: (item: T) => string | undefined,
  ): Map<T, string | undefined> {
    const groupItems = this.help.groupItems as ((...args: unknown[]) => Map<string, T[]>) | undefined;
    const groups = groupItems?.call(this.help, all, shown, (item: T) => titleOf(item) || usual) ?? [
      [usual, shown] as const,
    ];
    return new Map(
      [...groups].flatMap(([title, items]) =>
        items.map((item) => [item, title === usual ? undefined : groupOf(this.#title(title) ?? title)] as const),
      ),
    );
  }

  /** We list global options where commander by default does not, so only an author's own `false` counts. */
  get choosesGlobalOptions(): boolean {
    const command = this.#command;
    const subclass = this.overrides('constructor') && this.help.constructor;
    // A subclass that assigns `false` leaves no trace of it but its source.
    const sources = `${Object.keys(command.configureHelp())} ${command.createHelp} ${subclass}`;
    return (
      this.overrides('visibleGlobalOptions') || (!this.help.showGlobalOptions && sources.includes('showGlobalOptions'))
    );
  }
}
