import { compact, groupOf, isValueOf, showValue } from '../../host/tree/spec-fields.js';
import { variableName } from '../../spec/flags.js';
import type { Argument, Flag, Syntax, Takes } from '../../spec/types.js';
import { BUILT_IN, type Handler, type Level } from './level.js';

export type Translate = (text: string) => string;

/** Groups the keys into one set of aliases per option, with the declared key first. */
function aliasSets({ options, descriptions, groups }: Level): string[][] {
  const setOf = new Map<string, string[]>();
  for (const [key, aliases] of Object.entries(options.alias)) {
    const members = [key, ...aliases].flatMap((name) => setOf.get(name) ?? [name]);
    const set = [...new Set(members)];
    for (const name of set) setOf.set(name, set);
  }
  const keys = [descriptions, options.demandedOptions, options.default, options.key, options.choices, options.narg];
  const all = [...keys.flatMap((keyed) => Object.keys(keyed)), ...setOf.keys(), ...Object.values(groups).flat()].filter(
    (key) => key !== '_',
  );
  for (const key of all) if (!setOf.has(key)) setOf.set(key, [key]);
  return [...new Set(all.map((key) => setOf.get(key) as string[]))];
}

/** What a level says about one option, under any of its keys. */
class Declared {
  readonly keys: readonly string[];
  readonly #level: Level;

  constructor(keys: readonly string[], level: Level) {
    this.keys = keys;
    this.#level = level;
  }

  is(list: 'array' | 'boolean' | 'count' | 'string' | 'number' | 'normalize' | 'local' | 'hiddenOptions'): boolean {
    return this.keys.some((key) => this.#level.options[list].includes(key));
  }

  has(keyed: object): boolean {
    return this.keys.some((key) => Object.hasOwn(keyed, key));
  }

  get<T>(keyed: Record<string, T>): T | undefined {
    return this.keys
      .map((key) => (Object.hasOwn(keyed, key) ? keyed[key] : undefined))
      .find((value) => value !== undefined);
  }

  /** The keys that a table of relations gives for this option. */
  names(related: Record<string, readonly unknown[]>): string[] {
    const all = this.keys.flatMap((key) => (Object.hasOwn(related, key) ? related[key] : []) ?? []);
    return all.filter((name) => typeof name === 'string');
  }

  get isBuiltIn(): boolean {
    const { descriptions, helpKey } = this.#level;
    // An author may describe either switch in other words.
    const isNamed = this.keys.some((key) => key === 'version' || key === helpKey);
    return this.is('boolean') && (isNamed || (this.get(descriptions)?.startsWith(BUILT_IN) ?? false));
  }

  /**
   * yargs describes a default that is a function by the function's name in parentheses, and keeps no other trace of it.
   * Angle brackets tell the reader that the name stands for a value, which also suits an author's own `(cwd)`.
   */
  #describedDefault(translate: Translate): string | undefined {
    const { options } = this.#level;
    const described = this.get(options.defaultDescription);
    const [, name] = /^\(((?:bound )*[^\s()]+)\)$/.exec(described ?? '') ?? [];
    if (name === undefined || !this.has(options.default)) return described;
    // A function written in place, as in `default: () => …`, is named after its property.
    return `<${name === 'default' ? translate('generated-value') : name.replace(/^(bound )+/, '')}>`;
  }

  /** The fields that flags and arguments share. */
  value(translate: Translate): Omit<Argument, 'name'> {
    const { options, descriptions } = this.#level;
    const description = this.get(descriptions) ?? '';
    const fallback = this.get(options.default);
    const shown = fallback === undefined ? undefined : showValue(fallback);
    // An argument and every alias have a variable too, although help names only one for a flag.
    const prefix = envPrefixOf(this.#level);
    const variablesOf = (key: string): string[] => [variableName(prefix ?? '', key), prefix + key.toUpperCase()];
    const isSecret = prefix !== undefined && this.keys.flatMap(variablesOf).some((name) => isValueOf(name, shown));
    const isString = this.is('string') || this.is('normalize');
    const type = this.is('number')
      ? 'number'
      : isString
        ? 'string'
        : this.is('count')
          ? 'count'
          : this.is('boolean') && 'boolean';
    return compact<Omit<Argument, 'name'>>({
      description: description.startsWith(BUILT_IN) ? translate(description.slice(BUILT_IN.length)) : description,
      type,
      choices: this.get(options.choices)
        ?.filter((choice) => choice !== undefined)
        .map(showValue),
      complete: !type && typeof fallback === 'number' && !this.has(options.choices) && 'none',
      default: this.#describedDefault(translate) || (!isSecret && shown),
      defaultIsText: Boolean(this.get(options.defaultDescription)),
      deprecated: this.has(options.deprecatedOptions) && (this.get(options.deprecatedOptions) || true),
      hidden: this.is('hiddenOptions'),
    });
  }
}

function negationPrefix({ settings }: Level): string {
  return settings['boolean-negation'] === false ? '' : String(settings['negation-prefix'] ?? 'no-');
}

function takesOf(option: Declared, { options, settings }: Level): Takes {
  const count = option.get(options.narg);
  if (count !== undefined && !Number.isNaN(count)) return count;
  if (option.is('boolean') || option.is('count')) return 0;
  if (option.is('array')) return settings['greedy-arrays'] === false ? 1 : 'many';
  // With no type, yargs takes a value if one follows. Only choices, a default or `nargs` show that a value is expected.
  const isTyped = option.is('string') || option.is('number') || option.is('normalize');
  const hasValues = option.has(options.choices) || typeof (option.get(options.default) ?? false) !== 'boolean';
  return isTyped || hasValues || count !== undefined ? 1 : 'optional';
}

/** What the names of the environment variables begin with. Undefined if yargs reads none. */
export function envPrefixOf({ options: { envPrefix } }: Level): string | undefined {
  if (envPrefix === undefined) return undefined;
  return typeof envPrefix === 'string' && envPrefix ? `${envPrefix.replace(/_$/, '')}_` : '';
}

/** The option's environment variable. yargs camel-cases variable names, so keys like `baseURL` or `a_b` have none. */
function variableOf(keys: readonly string[], level: Level): string | undefined {
  const { settings } = level;
  const prefix = envPrefixOf(level);
  if (prefix === undefined) return undefined;
  const fits = (part: string): boolean => {
    const camel =
      settings['camel-case-expansion'] === false
        ? part
        : part.replace(/-[a-z]/g, (dash) => dash.slice(1).toUpperCase());
    return /^[a-z\d][a-zA-Z\d]*$/.test(camel) && !/[A-Z]{2}/.test(camel);
  };
  const key = keys.find((name) => name.split('.').every(fits));
  return key && variableName(prefix, key);
}

function readFlag(option: Declared, group: string | undefined, level: Level, translate: Translate): Flag {
  const { options, settings } = level;
  const takes = takesOf(option, level);
  const longFirst = [...option.keys.filter((key) => key.length > 1), ...option.keys];
  const dashed = (key: string): string => (key.length > 1 || (/\d/.test(key) && takes !== 0) ? `--${key}` : `-${key}`);
  const value = option.value(translate);
  const negation = negationPrefix(level);
  // `--no-x` sets `x` even if declared under the key `no-x`. The variable for that key does not, so none is shown.
  const isNegation = negation !== '' && longFirst[0]?.startsWith(negation);
  const implied = option.names(level.implied);
  const isSwitch = (takes === 0 || takes === 'optional') && !option.is('count');
  return compact<Flag>({
    names: [...new Set(option.keys.map(dashed))].sort((a, b) => Number(a.length > 2) - Number(b.length > 2)),
    ...value,
    takes,
    takesFlags: settings['nargs-eats-options'] === true && option.has(options.narg) && !option.is('array'),
    negatable: negation === 'no-' && !isNegation && isSwitch && option.get(options.default) === true,
    repeatable: option.is('array') || option.is('count'),
    accumulates: option.is('array') && takes !== 'many' && settings['duplicate-arguments-array'] !== false,
    // A default satisfies `demandOption`, and a count always has a default.
    required: option.has(options.demandedOptions) && option.get(options.default) === undefined && !option.is('count'),
    env: !option.isBuiltIn && !isNegation && variableOf(longFirst, level),
    conflicts: [...option.names(level.conflicts), ...implied.flatMap((name) => /^--no-(.+)/.exec(name)?.[1] ?? [])],
    // A default satisfies an implication.
    needs: implied.filter((name) => !name.startsWith('--no-') && options.default[name] === undefined),
    inherited: !option.is('local'),
    group: groupOf(group),
  });
}

/** The arguments in a command string such as `get <key>`: all that is known before the command's builder runs. */
export function outlineArguments({ demanded, optional }: Handler): Argument[] {
  return [...demanded, ...optional].map(({ cmd: [name = '', ...aliases], variadic }, index) =>
    compact<Argument>({ name, aliases, required: index < demanded.length, variadic }),
  );
}

/** A level's flags, inherited ones included, and the arguments of the command that it belongs to. */
export function readOptions(
  level: Level,
  handler: Handler | undefined,
  parent: Level | undefined,
  translate: Translate,
): { flags: Flag[]; args: Argument[] } {
  const declared = aliasSets(level).map((keys) => new Declared(keys, level));
  const title = translate('Positionals:');
  const documented = level.groups[title] ?? [];
  // For help, yargs runs the default command's builder on its parent.
  const owner = documented.length > 0 && level.defaultCommand ? level.defaultCommand : handler;
  const outlines = owner ? outlineArguments(owner) : [];
  const named = outlines.flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const isPositional = ({ keys }: Declared): boolean =>
    keys.some((key) => named.includes(key) || documented.includes(key));
  // `positional()` for a name that no command's string has only documents an operand.
  const isLoose = (name: string): boolean => !named.includes(name) && !parent?.groups[title]?.includes(name);
  const extra = outlines.at(-1)?.variadic ? [] : documented.filter(isLoose).map((name): Argument => ({ name }));
  const args = [...outlines, ...extra].map((outline) => {
    const option = declared.find(({ keys }) => keys.includes(outline.name));
    const value = option?.value(translate);
    const aliases = [...new Set([...(outline.aliases ?? []), ...(option?.keys ?? [])])].filter(
      (key) => key !== outline.name,
    );
    return compact<Argument>({ ...outline, ...value, aliases, default: value?.default !== '[]' && value?.default });
  });
  const members = Object.entries(level.groups).flatMap(([group, keys]) => keys.map((key) => [key, group] as const));
  // Groups come first, in their order. yargs declares --help and --version before all else; readers look for them last.
  const flags = declared
    .filter((option) => !isPositional(option))
    .map((option) => ({ option, rank: members.findIndex(([key]) => option.keys.includes(key)) }))
    .sort(
      (a, b) =>
        Number(a.rank < 0) - Number(b.rank < 0) ||
        a.rank - b.rank ||
        Number(a.option.isBuiltIn) - Number(b.option.isBuiltIn),
    );
  return { args, flags: flags.map(({ option, rank }) => readFlag(option, members[rank]?.[1], level, translate)) };
}

export function readSyntax(level: Level): Syntax {
  const { settings } = level;
  return {
    dispatch: 'reread',
    stopAtOperand: settings['halt-at-non-option'] === true,
    afterDashes: 'rest',
    valuesTakeFlags: false,
    clusters: settings['short-option-groups'] !== false,
    attachedValues: 'symbols',
    greedyAfterEquals: true,
    booleanWords: true,
    unknownFlags: settings['unknown-options-as-args'] ? 'operand' : 'value',
    camelCase: settings['camel-case-expansion'] !== false,
    dotted: settings['dot-notation'] !== false,
    collectsRepeats: level.settings['duplicate-arguments-array'] !== false,
    negationPrefix: negationPrefix(level),
  };
}
