import type { Yargs } from './internals.js';

// One command's declarations, as internals.ts hands them to the rest of the adapter.

export type Keyed<T> = Record<string, T>;

export interface Options
  extends Record<
    'array' | 'boolean' | 'count' | 'string' | 'number' | 'normalize' | 'local' | 'hiddenOptions',
    string[]
  > {
  key: Keyed<unknown>;
  alias: Keyed<string[]>;
  narg: Keyed<number>;
  choices: Keyed<unknown[]>;
  default: Keyed<unknown>;
  defaultDescription: Keyed<string>;
  demandedOptions: Keyed<unknown>;
  demandedCommands: Keyed<{ min: number; max: number } | undefined>;
  deprecatedOptions: Keyed<string | boolean | undefined>;
  envPrefix?: string | true;
  showHiddenOpt?: string;
}

export interface Positional {
  readonly cmd: readonly string[];
  readonly variadic: boolean;
}

export interface Handler {
  readonly original: string;
  readonly description?: string | false;
  readonly deprecated?: string | boolean;
  readonly builder: Keyed<object> | ((yargs: Yargs, helpOrVersion: boolean) => unknown);
  readonly demanded: readonly Positional[];
  readonly optional: readonly Positional[];
}

/** The lists of examples and epilogs, which have no getter. */
export interface Texts {
  readonly examples: [command: string, description?: string][];
  readonly epilogs: string[];
}

/** References to one command's declarations. They stay valid: yargs makes new objects when it enters a subcommand. */
export interface Level {
  readonly options: Options;
  readonly descriptions: Keyed<string | undefined>;
  readonly groups: Keyed<string[]>;
  readonly conflicts: Keyed<(string | undefined)[]>;
  /** What each key needs: another key, the absence of one as `--no-key`, or a number of operands. */
  readonly implied: Keyed<(string | number)[]>;
  readonly settings: Keyed<boolean | string | undefined>;
  readonly usage: readonly [string, string][] | undefined;
  readonly isStrict: boolean;
  readonly hasStrictCommands: boolean;
  /** The subcommands. This object is also the key under which the level's extras are stored. */
  readonly handlers: Keyed<Handler>;
  readonly aliasMap: Keyed<string>;
  readonly defaultCommand: Handler | undefined;
  readonly texts?: Texts;
  readonly helpKey?: string | false;
}

/** Begins a description that is yargs's own, and is yet to be translated. */
export const BUILT_IN = '__yargsString__:';
