// Gathers a page's flags from its rows, its usage lines and its examples.
import { isNegation } from '../../../spec/flags.js';
import { namesKindOfValue } from '../../../spec/listed-values.js';
import { duplicateFilter } from '../../../spec/lists.js';
import type { Flag, Takes } from '../../../spec/types.js';
import { readFlag } from './flag.js';
import { groupOf } from './headings.js';
import { type Outline, rowsOf } from './outline.js';
import { isSingleDashWord, separateFlags, shorthandFinder } from './row-spellings.js';
import { type Mention, mentionsIn } from './usage-flags.js';

const DEFAULT =
  /[[(]default: ([^ ()[\]]+)[\])]|\(default ([\d"'./][^ ()]*)\)|\bDefault(?:s to|:) ([^ ()[\]]+?)\.?$| \[(\d[\d.]*)\]$/i;
/** Defaults that a switch or a counter may have, and the name of another flag. */
const SWITCH_STATE =
  /^(?:true|false|on|off|yes|no|(?:en|dis)abled?|auto\w*|detect\w*|inherit\w*|none|null|undefined|unset|always|never|[01]|--?[a-z].*)$/i;

/** Whether a description names a default that a switch cannot have. */
function hasValueDefault(description: string): boolean {
  const shown = DEFAULT.exec(description.slice(-400))?.slice(1).join('');
  return shown !== undefined && !SWITCH_STATE.test(shown.replace(/["'`]/g, ''));
}

const USE = /(?<=^|[ `'"])(--[a-z][\w-]*)(?:=([\w"'./<]\S*)|( \d+(?= |$))|(?= -|$))/gi;

/**
 * The flags that the lines use with a value, as in `--shelf=low`. A number after a space counts only with
 * `trustsNumbers`. The value is optional if an example also uses the flag without one.
 */
function valuesInUse(lines: readonly string[], trustsNumbers: boolean): Map<string, Takes> {
  const [withValue, without] = [new Set<string>(), new Set<string>()];
  for (const line of lines) {
    for (const [, name = '', attached, number] of line.matchAll(USE)) {
      if (attached ? !/^["']?(?:true|false)\b/.test(attached) : number && trustsNumbers) withValue.add(name);
      else if (!attached && !number && line.startsWith('$ ')) without.add(name);
    }
  }
  return new Map([...withValue].map((name) => [name, without.has(name) ? 'optional' : 1]));
}

/** A page on which this many rows, and this share of them, have a placeholder would show one for any value. */
const MANY_PLACEHOLDERS = { count: 2, share: 0.2 };

export function hasSingleDashWords(flags: readonly Flag[]): boolean {
  return flags.some(({ names }) => names.some(isSingleDashWord));
}

/** Keeps each spelling in the first flag that has it. */
export function withoutRepeats(flags: readonly Flag[]): Flag[] {
  const isNew = duplicateFilter();
  return flags.map((flag) => ({ ...flag, names: flag.names.filter(isNew) })).filter(({ names }) => names.length > 0);
}

const looksLikeSwitch = (flag: Flag): boolean => flag.takes === 0 && !flag.type && !flag.negatable && !isNegation(flag);

function describedFlags({ rows }: Outline, showsPlaceholders: boolean): Flag[] {
  const flagRows = rowsOf(rows, 'flag').flatMap((row) => separateFlags(row.term).map((term) => ({ ...row, term })));
  const isShorthand = shorthandFinder(flagRows.map(({ term }) => term));
  const onlyInShorthands: Flag[] = [];
  const flags = flagRows.map(({ term, lines, heading }): Flag => {
    const place = { group: groupOf(heading), inherited: /\b(?:global|inherited)\b/i.test(heading) || undefined };
    const read = (change: Partial<typeof term>): Flag => ({ ...readFlag({ ...term, ...change }, lines), ...place });
    if (isShorthand(term)) {
      onlyInShorthands.push(read({ names: term.names.slice(1) }));
      return read({ names: term.names.slice(0, 1), values: [] });
    }
    const hasValue = !showsPlaceholders && term.values.length === 0 && hasValueDefault(lines.join(' '));
    const flag = read({});
    return hasValue && looksLikeSwitch(flag) ? { ...flag, takes: 1 } : flag;
  });
  // `-NUM` stands for any number, except among flags such as `-name`.
  const hasWords = flags.some(({ names }) => names.some((name) => /^-[A-Z]?[a-z][\w-]{2}/.test(name)));
  const isSpelling = (name: string): boolean => !(hasWords ? /^-NUM(?:BER)?$/ : /^-[A-Z]{3,}$/).test(name);
  return [...flags, ...onlyInShorthands].map((flag) => ({ ...flag, names: flag.names.filter(isSpelling) }));
}

/** `-Idirectory` is `-I` with a value joined to it. */
function withoutPatterns(flag: Flag): Flag {
  const isPattern = (name: string): boolean => /^-[A-Z][a-z]{3,}$/.test(name) && namesKindOfValue(name.slice(2));
  return { ...flag, names: flag.names.filter((name) => !isPattern(name)) };
}

/** A row that shows no value gains the one that a usage line shows for the same flag. */
function withMentionedValue(flag: Flag, mentions: ReadonlyMap<string, Mention>): Flag {
  const mentioned = flag.names.map((name) => mentions.get(name)?.flag).find(Boolean);
  if (!mentioned || flag.type === 'boolean' || flag.placeholder || flag.choices) return flag;
  const { takes, placeholder, choices, repeatable } = mentioned;
  return { ...flag, takes, placeholder, choices, repeatable: flag.repeatable ?? repeatable };
}

/** `ownUsage` is the usage lines that are about the page's command itself, and not about one of its subcommands. */
export function flagsOf(outline: Outline, ownUsage: readonly string[]): Flag[] {
  const terms = rowsOf(outline.rows, 'flag').map(({ term }) => term);
  const shown = terms.filter(({ values }) => values.length > 0 && !values[0]?.startsWith('[=')).length;
  const showsPlaceholders = shown >= Math.max(MANY_PLACEHOLDERS.count, terms.length * MANY_PLACEHOLDERS.share);
  const described = describedFlags(outline, showsPlaceholders);
  const hasClusters = !hasSingleDashWords(described);
  const mentionsOf = (usage: readonly string[]): Mention[] =>
    [...usage, ...outline.optionLists].flatMap((line) => mentionsIn(line, hasClusters));
  const certain = mentionsOf(outline.usage)
    .filter(({ flag, isCertain }) => isCertain && flag.takes !== 0)
    .reverse();
  const byName = new Map(certain.flatMap((mention) => mention.flag.names.map((name) => [name, mention] as const)));
  const inUse = valuesInUse(
    outline.printed.map(({ text }) => text),
    !showsPlaceholders,
  );
  const completed = described.map((row) => {
    const flag = withMentionedValue(row, byName);
    const takes = looksLikeSwitch(flag) && flag.names.map((name) => inUse.get(name)).find(Boolean);
    if (!takes || !showsPlaceholders) return takes ? { ...flag, takes } : flag;
    // Where other rows have placeholders, this flag also works without a value, and a short name may take none.
    return flag.names.length === 1 ? { ...flag, takes: 'optional' as const } : flag;
  });
  const negations = new Set(
    described.flatMap(({ negatable, names }) => (negatable ? names.map((name) => `--no${name.slice(1)}`) : [])),
  );
  const mentioned = mentionsOf(ownUsage)
    .map(({ flag }) => flag)
    .filter(({ names }) => !negations.has(names[0] ?? ''));
  return withoutRepeats(withShortNames([...completed, ...mentioned], mentioned).map(withoutPatterns));
}

/** Gives the row `--cone` the short name that usage shows in `[-c|--cone]`, unless that has a row of its own. */
function withShortNames(flags: readonly Flag[], mentioned: readonly Flag[]): Flag[] {
  const described = new Set(flags.flatMap(({ names, description }) => (description ? names : [])));
  const shorts = new Map(mentioned.flatMap(({ names: [short, long] }) => (short && long ? [[long, short]] : [])));
  return flags.map((flag) => {
    const short = flag.names.length === 1 ? shorts.get(flag.names[0] ?? '') : undefined;
    return short && !described.has(short) ? { ...flag, names: [short, ...flag.names] } : flag;
  });
}
