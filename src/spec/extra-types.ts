import type { extraFields } from './fields.js';
import type { Extra } from './types.js';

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
