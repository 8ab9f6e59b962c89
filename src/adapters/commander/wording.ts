import type { Command, Help } from 'commander';
import { compact, groupOf, heading } from '../../host/tree/spec-fields.js';
import type { Spec } from '../../spec/types.js';
import { basePrototype } from './internals.js';

type Subject = 'option' | 'argument' | 'subcommand' | 'command';
type HelpMethod = `${Subject}${'Term' | 'Description' | 'Usage'}`;
type Methods = Record<string, ((subject: unknown) => string) | undefined>;

/** Finds where a command's `Help` differs from commander's default, whether by `configureHelp` or by a subclass. */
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

  /** `text` is the author's wording, or else `ours`, in the author's style; undefined if nothing changed. */
  of(method: HelpMethod, subject: unknown, ours: string): { readonly text?: string; readonly isReworded: boolean } {
    if (this.#isStock) return { isReworded: false };
    const [help, stock] = [this.help, this.#stock] as unknown as [Methods, Methods];
    const worded = help[method] === stock[method] ? undefined : help[method]?.(subject);
    const isReworded = worded !== undefined && worded !== stock[method]?.call(help, subject);
    const plain = isReworded ? worded : ours;
    const style = `style${method.replace('commandUsage', 'usage').replace(/^./, (first) => first.toUpperCase())}`;
    const styled = (plain && help[style]?.(plain)) ?? plain;
    // Text that the author has emptied becomes a space, so that no fallback replaces it.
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

  /** Whether the author chose which global options to list. We ignore commander's default, which is to list none. */
  get choosesGlobalOptions(): boolean {
    const command = this.#command;
    const subclass = this.overrides('constructor') && this.help.constructor;
    // An explicit `false` looks the same as the default, so search the settings and source for the property's name.
    const sources = `${Object.keys(command.configureHelp())} ${command.createHelp} ${subclass}`;
    return (
      this.overrides('visibleGlobalOptions') || (!this.help.showGlobalOptions && sources.includes('showGlobalOptions'))
    );
  }
}
