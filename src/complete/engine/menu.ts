import { bareNames, flagKey, isLong, isNegation, mainName, negatedName, takesOf } from '../../spec/flags.js';
import { ENGLISH, fill } from '../../spec/labels.js';
import { append, duplicateFilter } from '../../spec/lists.js';
import { rejoin, summaryOf } from '../../spec/prose.js';
import { acceptedFlags, enterDefault, lineage, type OwnedFlag, type Place } from '../../spec/tree.js';
import type { Candidate, Command, Entry, Flag } from '../../spec/types.js';
import { headedFlags, headedValues } from './headings.js';

// Which commands, flags and values TAB offers. The engine and the table compiler share these functions.

/** A word that can be offered. */
export interface Item {
  readonly value: string;
  readonly description: string;
  readonly kind: 'command' | 'flag' | 'value';
  readonly noSpace?: boolean;
  /** The item's heading, in a shell whose menu has headings. */
  readonly group?: string;
  /** Hide the item if the typed text is a prefix of this word: an alias's main name, or a hidden item's own value. */
  readonly unless?: string;
  /** Hide the item once something is typed, while another item matches. */
  readonly givesWay?: boolean;
}

export interface FlagItem extends Item {
  readonly use: OwnedFlag;
  /** The ids of the flags after which this one is not offered. */
  readonly blockers: readonly string[];
  /** The flag's own id, if its use hides it only while another flag matches, because the parser collects repeats. */
  readonly weakBlocker?: string;
}

/** Tabs and newlines are delimiters in the table and the reply, and no control character is safe on a prompt. */
export const CONTROL: RegExp = /[\u0000-\u001f\u007f-\u009f]/;

const ESCAPE_SEQUENCE = /\u001b(?:\[[0-?]*[ -/]*[@-~]|\][^\u0007\u001b]*(?:\u0007|\u001b\\))/g;

export function oneLine(text = ''): string {
  const [first = ''] = rejoin(text.replace(ESCAPE_SEQUENCE, '').trim()).split(/[\r\n]/, 1);
  return first
    .replace(/\[([^\][]+)\]\([a-z]+:[^\s)]+\)/g, '$1')
    .replace(/[\u0000-\u001f\u007f-\u009f]+/g, ' ')
    .trim();
}

export function isOffered({ hidden, deprecated, completeHidden }: Entry): boolean {
  return completeHidden === true || !(hidden || deprecated);
}

/** Keeps the first of duplicate values, and drops values that no shell can insert. */
export function valueItems(candidates: readonly Candidate[]): Item[] {
  const items = new Map<string, Item>();
  for (const candidate of candidates) {
    const { value, description, noSpace, group } = typeof candidate === 'string' ? { value: candidate } : candidate;
    if (value === '' || CONTROL.test(value) || items.has(value)) continue;
    items.set(value, {
      value,
      description: oneLine(description),
      kind: 'value',
      noSpace: noSpace ?? value.endsWith('/'),
      group,
    });
  }
  return headedValues([...items.values()]);
}

export function commandItems(parent: Command): (Item & { readonly command: Command })[] {
  const commands = parent.commands ?? [];
  const words = [
    ...commands.map((command) => ({ command, value: command.name })),
    ...commands.flatMap((command) => (command.aliases ?? []).map((value) => ({ command, value }))),
  ];
  const isNew = duplicateFilter();
  return words
    .filter(({ value }) => isNew(value))
    .map(({ command, value }) => ({
      command,
      value,
      kind: 'command',
      group: command.group,
      givesWay: command.givesWay,
      description: oneLine(command.terse ?? summaryOf(command)),
      unless: !isOffered(command) || command.unoffered ? value : value === command.name ? undefined : command.name,
    }));
}

/** The id that marks a flag as used; `--x` and `--no-x` share it. Only `layered` dispatch has ids per command depth. */
export function flagId({ flag, owner }: OwnedFlag): string {
  return `${owner.syntax.dispatch === 'layered' ? owner.depth : 0} ${flagKey(flag)}`;
}

function flagsWithDefaults(place: Place): OwnedFlag[] {
  const next = enterDefault(place);
  if (!next) return acceptedFlags(place);
  const known = acceptedFlags(place);
  return [...known, ...flagsWithDefaults(next).filter(({ owner }) => owner.depth > place.depth)];
}

/** Maps each flag to the flags that conflict with it. A conflict counts both ways, whichever flag declares it. */
function rivalsOf(uses: readonly OwnedFlag[]): Map<Flag, OwnedFlag[]> {
  const rivals = new Map<Flag, OwnedFlag[]>();
  if (!uses.some(({ flag }) => flag.conflicts)) return rivals;
  const byName = new Map<string, OwnedFlag[]>();
  for (const use of uses) for (const name of bareNames(use.flag)) append(byName, name, use);
  for (const use of uses) {
    for (const other of (use.flag.conflicts ?? []).flatMap((name) => byName.get(name) ?? [])) {
      if (other.flag === use.flag) continue;
      append(rivals, use.flag, other);
      append(rivals, other.flag, use);
    }
  }
  return rivals;
}

function turningOff({ flag, owner }: OwnedFlag): string {
  const label = lineage(owner)[0]?.command.labels?.turnsOff ?? ENGLISH.turnsOff;
  // A `--no-color` may have no `--color` beside it, and then only the setting can be named.
  const isOn = (other: Flag): boolean => !isNegation(other) && flagKey(other) === flagKey(flag);
  const on = isNegation(flag) ? owner.command.flags?.find(isOn) : flag;
  return oneLine(fill(label, { flag: on ? mainName(on) : flagKey(flag) }));
}

/** `--dryRun` as `--dry-run`, if a parser that camel-cases its flags would arrive at the same name. */
function hyphenatedSpelling(name: string): string | undefined {
  const spelling = name.replace(/([a-z])([A-Z])(?=[a-z])/g, (_, end, start) => `${end}-${start.toLowerCase()}`);
  return spelling !== name && /^--[a-z\d-]+$/.test(spelling) ? spelling : undefined;
}

/**
 * The spellings that some parsers accept beside the declared one: with dashes for capitals, and `--no-x` for any
 * boolean. They would double the menu, so each appears only where the spelling before it does not match.
 */
function impliedSpellings(item: FlagItem): FlagItem[] {
  const { flag, owner } = item.use;
  if (item.value !== mainName(flag) || item.unless || !/^--(?!help$|version$)/.test(item.value)) return [];
  const { negationPrefix, camelCase, hyphenatedTakeWord } = owner.syntax;
  const needsNoValue = takesOf(flag) === 0 || takesOf(flag) === 'optional';
  const isSwitch = flag.type === 'boolean' || (flag.type === undefined && needsNoValue);
  const hyphenated = camelCase ? hyphenatedSpelling(item.value) : undefined;
  const takesNextWord = hyphenatedTakeWord && takesOf(flag) === 0;
  const spellings = hyphenated && !takesNextWord ? [{ ...item, value: hyphenated, unless: item.value }] : [];
  if (!negationPrefix || !isSwitch || isNegation(flag)) return spellings;
  const negated = (name: string): string => `--${negationPrefix}${name.slice(2)}`;
  const off = { ...item, description: turningOff(item.use), value: negated(item.value) };
  const offWithDashes = hyphenated ? [{ ...off, value: negated(hyphenated), unless: off.value }] : [];
  return [...spellings, { ...off, unless: off.value.slice(0, 3) }, ...offWithDashes];
}

/** Every spelling of the flags at `place`; `withDefaults` adds those of its default command. */
export function flagItems(place: Place, withDefaults: boolean): FlagItem[] {
  const uses = withDefaults ? flagsWithDefaults(place) : acceptedFlags(place);
  const rivals = rivalsOf(uses);
  const items = new Map<string, FlagItem>();
  for (const use of uses) {
    const { flag } = use;
    const isCollected = !flag.repeatable && use.owner.syntax.collectsRepeats && takesOf(flag) !== 0;
    const weakBlocker = isCollected ? flagId(use) : undefined;
    const blockers = [
      ...new Set([...(flag.repeatable || isCollected ? [] : [use]), ...(rivals.get(flag) ?? [])].map(flagId)),
    ];
    const described = oneLine(flag.terse ?? flag.description) || (isNegation(flag) ? turningOff(use) : '');
    const negated = negatedName(flag, use.owner.syntax.negationPrefix);
    const names = flag.names.filter((name) => !items.has(name));
    for (const value of negated && !items.has(negated) ? [...names, negated] : names) {
      const main = value === negated ? value : names.find((name) => isLong(name) === isLong(value));
      const unless = !isOffered(flag) ? value : main === value ? undefined : main;
      const description = value === negated ? turningOff(use) : described;
      const item = { value, description, kind: 'flag', group: flag.group, unless, use, blockers, weakBlocker } as const;
      const isKeyed = flag.keyed && isLong(value) && value !== negated;
      items.set(value, isKeyed ? { ...item, unless: value } : item);
      // The key follows the dot directly, and the name without the dot is understood but not offered.
      if (isKeyed)
        items.set(`${value}.`, { ...item, value: `${value}.`, unless: unless && `${unless}.`, noSpace: true });
    }
  }
  for (const implied of [...items.values()].flatMap(impliedSpellings)) {
    if (!items.has(implied.value)) items.set(implied.value, implied);
  }
  return headedFlags([...items.values()], place);
}

/** The required flags that have no default. Each is offered until it is used. */
export function requiredFlagItems(place: Place): FlagItem[] {
  const isNeeded = ({ flag }: OwnedFlag): boolean => flag.required === true && flag.default === undefined;
  if (!acceptedFlags(place).some(isNeeded)) return [];
  return flagItems(place, false)
    .filter(({ use, value, unless }) => isNeeded(use) && value === mainName(use.flag) && !unless)
    .map((item) => ({ ...item, blockers: [...new Set([...item.blockers, flagId(item.use)])] }));
}
