import type { Choice } from './choices.js';
import type { extraFields } from './fields.js';
import type { Command, Entry, Flag } from './types.js';

/** What `extend` can add to a command, a flag or an argument. */
export type Extra = Omit<Entry, 'term'> &
  Pick<
    Flag,
    | 'complete'
    | 'cache'
    | 'watch'
    | 'hint'
    | 'comma'
    | 'order'
    | 'placeholder'
    | 'env'
    | 'conflicts'
    | 'repeatable'
    | 'group'
    | 'advanced'
  > &
  Pick<Command, 'summary' | 'details' | 'examples'> & {
    /** The values that help lists and TAB offers, each alone or with its meaning. */
    readonly choices?: readonly (string | Choice)[];
    /**
     * For a commander command that is filled in late or is a separate executable. It gets a copy of the command to add
     * to, or returns the executable's own `Command`; it may be async. Only completion and `toSpec` call it.
     */
    // biome-ignore lint/suspicious/noExplicitAny: this type cannot name commander's, which a host may not have.
    define?(command: any): unknown;
  };

/**
 * Extras by path from the target: `''`, `'build'`, `'build --config'`, `'build <target>'` or `'build <...>'`.
 * `'build --in --out'` names both flags, and `'* --config'` that flag in every command.
 */
export type Extras = Readonly<Record<string, Extra>>;

// The compiler's half of the check that `toSpec` makes: each key takes the fields of the thing that it names.

type FieldsOf<Kind extends keyof typeof extraFields> = Pick<Extra, keyof (typeof extraFields)[Kind] & keyof Extra>;

interface Definable<C> {
  /** For a commander command that is filled in late or is a separate executable. Only completion and `toSpec` call it. */
  define?(command: C): unknown;
}

type ExtraAt<Key extends string, C> = Key extends `${string}<${string}`
  ? FieldsOf<'argument'>
  : Key extends `${'' | `${string}${' ' | '\t' | '\n'}`}-${string}`
    ? FieldsOf<'flag'>
    : // biome-ignore lint/complexity/noBannedTypes: `{}` fits only a record of patterns, such as `string`, which may name anything.
      {} extends Record<Key, true>
      ? Omit<Extra, 'define'> & Definable<C>
      : FieldsOf<'command'> & Definable<C>;

/** The second argument of `extend`. `C` is the command that `define` gets. */
export type ExtrasByKey<Key extends string, C = object> = { readonly [K in Key]?: ExtraAt<K, C> };
