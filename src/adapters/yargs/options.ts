import { compact, heading, showValue } from '../../host/values.js';
import type { Argument, Flag, Syntax, Takes } from '../../spec/types.js';
import type { Handler, Level } from './internals.js';

export type Translate = (text: string) => string;

const BUILT_IN = '__yargsString__:';

/** The keys that mean one option, the declared one first. */
function aliasSets({ options, descriptions }: Level): string[][] {
  const setOf = new Map<string, string[]>();
  for (const [key, aliases] of Object.entries(options.alias)) {
    const members = [key, ...aliases].flatMap((name) => setOf.get(name) ?? [name]);
    const set = [...new Set(members)];
    for (const name of set) setOf.set(name, set);
  }
  const keys = [descriptions, options.demandedOptions, options.default, options.key, options.choices, options.narg];
  const all = [...keys.flatMap((keyed) => Object.keys(keyed)), ...setOf.keys()].filter((key) => key !== '_');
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

  get isBuiltIn(): boolean {
    return this.is('boolean') && (this.get(this.#level.descriptions)?.startsWith(BUILT_IN) ?? false);
  }

  /** The fields that flags and arguments share. */
  value(translate: Translate): Omit<Argument, 'name'> {
    const { options, descriptions } = this.#level;
    const description = this.get(descriptions) ?? '';
    const fallback = this.get(options.default);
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
      default: this.get(options.defaultDescription) || (fallback !== undefined && showValue(fallback)),
      deprecated: this.has(options.deprecatedOptions) && (this.get(options.deprecatedOptions) || true),
      hidden: this.is('hiddenOptions'),
    });
  }
}

function takesOf(option: Declared, { options, settings }: Level): Takes {
  const count = option.get(options.narg);
  if (count !== undefined && !Number.isNaN(count)) return count;
  if (option.is('boolean') || option.is('count')) return 0;
  return option.is('array') && settings['greedy-arrays'] !== false ? 'many' : 1;
}

function readFlag(option: Declared, level: Level, translate: Translate): Flag {
  const { options, settings, groups, conflicts } = level;
  const takes = takesOf(option, level);
  const [main = ''] = [...option.keys.filter((key) => key.length > 1), ...option.keys];
  const dashed = (key: string): string => (key.length > 1 || (/\d/.test(key) && takes !== 0) ? `--${key}` : `-${key}`);
  const group = Object.keys(groups).find((name) => option.keys.some((key) => groups[name]?.includes(key)));
  const value = option.value(translate);
  const variable = `${options.envPrefix ? `${options.envPrefix.replace(/_$/, '')}_` : ''}${main
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replaceAll('.', '__')
    .replaceAll('-', '_')
    .toUpperCase()}`;
  return compact<Flag>({
    names: [...new Set(option.keys.map(dashed))].sort((a, b) => Number(a.length > 2) - Number(b.length > 2)),
    ...value,
    type: value.type ?? (option.is('array') && takes !== 'many' && 'array'),
    takes,
    takesFlags: settings['nargs-eats-options'] === true && option.has(options.narg) && !option.is('array'),
    negatable:
      takes === 0 &&
      option.get(options.default) === true &&
      (settings['negation-prefix'] ?? 'no-') === 'no-' &&
      settings['boolean-negation'] !== false,
    repeatable: option.is('array') || option.is('count'),
    required: option.has(options.demandedOptions),
    env: options.envPrefix !== undefined && !option.isBuiltIn && variable,
    conflicts: option.keys
      .flatMap((key) => (Object.hasOwn(conflicts, key) ? conflicts[key] : []) ?? [])
      .filter((name) => name !== undefined),
    inherited: !option.is('local'),
    group: group !== translate('Options:') && heading(group),
  });
}

/** The arguments in a command's own string, with no more than its parent knows of them. */
export function outlineArguments({ demanded, optional }: Handler): Argument[] {
  return [...demanded, ...optional].map(({ cmd: [name = '', ...aliases], variadic }, index) =>
    compact<Argument>({ name, aliases, required: index < demanded.length, variadic }),
  );
}

/** A level's flags, inherited ones included, and the arguments of the command that it belongs to. */
export function readOptions(
  level: Level,
  handler: Handler | undefined,
  translate: Translate,
): { flags: Flag[]; args: Argument[] } {
  const declared = aliasSets(level).map((keys) => new Declared(keys, level));
  const documented = level.groups[translate('Positionals:')] ?? [];
  // For help, yargs runs the default command's builder on its parent.
  const owner = documented.length > 0 && level.defaultCommand ? level.defaultCommand : handler;
  const outlines = owner ? outlineArguments(owner) : [];
  const positional = new Set([...outlines.flatMap(({ name, aliases = [] }) => [name, ...aliases]), ...documented]);
  const isPositional = ({ keys }: Declared): boolean => keys.some((key) => positional.has(key));
  // `positional()` on a program without commands only documents its operands.
  const extra = owner ? [] : documented.map((name): Argument => ({ name }));
  const args = [...outlines, ...extra].map((outline) => {
    const option = declared.find(({ keys }) => keys.includes(outline.name));
    const value = option?.value(translate);
    const aliases = [...new Set([...(outline.aliases ?? []), ...(option?.keys ?? [])])].filter(
      (key) => key !== outline.name,
    );
    return compact<Argument>({ ...outline, ...value, aliases, default: value?.default !== '[]' && value?.default });
  });
  // yargs declares --help and --version before the program's own options; readers look for them last.
  const flags = declared
    .filter((option) => !isPositional(option))
    .sort((a, b) => Number(a.isBuiltIn) - Number(b.isBuiltIn));
  return { args, flags: flags.map((option) => readFlag(option, level, translate)) };
}

export function readSyntax({ settings }: Level): Syntax {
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
    negationPrefix: settings['boolean-negation'] === false ? '' : String(settings['negation-prefix'] ?? 'no-'),
  };
}
