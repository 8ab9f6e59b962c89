// Builds a page's commands from its rows.

import { append, duplicateFilter, unlessEmpty } from '../../../spec/lists.js';
import type { Command, Flag } from '../../../spec/types.js';
import { isCommandName, withoutOwner, wordsOf } from './command-term.js';
import { groupOf } from './headings.js';
import type { TextLine } from './lines.js';
import { readNotes } from './notes.js';
import type { OutlineRow } from './outline.js';
import { withoutRepeats } from './page-flags.js';
import { leadingNames } from './usage.js';
import { mentionsIn } from './usage-flags.js';

type CommandRow = Extract<OutlineRow, { kind: 'command' }>;

/** Whether `short` can be made by leaving letters out of `long`, as `rm` from `remove`. `run-all` is a further word. */
function abbreviates(short: string, long: string): boolean {
  let next = 0;
  for (const letter of long) if (letter === short[next]) next++;
  return next === short.length && short[0] === long[0] && !(long.startsWith(short) && /\W/.test(long.charAt(next)));
}

/** The names of a row such as `start, export`, if they may be separate commands. Their own pages can settle it. */
export function doubtfulNames({ term }: CommandRow): string[] {
  const [name = '', ...below] = term.words;
  if (!term.hasCommas || below.length > 0) return [];
  const isShortForm = (alias: string): boolean =>
    alias.length === 1 || abbreviates(alias, name) || abbreviates(name, alias);
  const others = term.aliases.filter((alias) => !isShortForm(alias));
  return others.length > 0 ? [name, ...others] : [];
}

/** Gives each doubtful name a row of its own. */
export function separateCommands(row: CommandRow): CommandRow[] {
  const others = doubtfulNames(row).slice(1);
  const aliases = row.term.aliases.filter((alias) => !others.includes(alias));
  return [
    { ...row, term: { ...row.term, aliases } },
    ...others.map((name) => ({ ...row, term: { ...row.term, words: [name], aliases: [] } })),
  ];
}

/** Builds commands from rows. Rows such as `remote add` and `remote remove` make one command with two subcommands. */
export function commandsOf(rows: readonly CommandRow[], depth = 0): Command[] {
  const byName = new Map<string, CommandRow[]>();
  for (const row of rows) {
    const name = row.term.words[depth];
    if (name !== undefined) append(byName, name, row);
  }
  const isNew = duplicateFilter();
  return [...byName].map(([name, named]) => {
    const below = commandsOf(named, depth + 1);
    // A single word after the name may be an operand, unless the row puts its operands in brackets.
    const bracketsOperands = ({ term }: CommandRow): boolean =>
      term.isPrefixed && term.words.length > depth + 1 && /^[<[]/.test(term.operands);
    const isNest = below.length > 1 || named.some(bracketsOperands);
    const ownRows = isNest ? named.filter(({ term }) => term.words.length === depth + 1) : named;
    const own = ownRows.find(({ term }) => term.words.length === depth + 1) ?? ownRows[0];
    const { description, aliases = [] } = readNotes(own?.lines ?? []);
    const others = [...(depth === 0 ? (own?.term.aliases ?? []) : []), ...aliases];
    const flags = ownRows.flatMap(({ term }) => mentionsIn(term.operands, true).map(({ flag }) => flag));
    return {
      name,
      aliases: unlessEmpty(others.filter((alias) => isCommandName(alias) && !byName.has(alias) && isNew(alias))),
      description,
      group: depth === 0 ? groupOf(named[0]?.heading ?? '') : undefined,
      flags: unlessEmpty(withoutRepeats(flags)),
      commands: isNest ? below : undefined,
      moreArgs: !isNest || ownRows.some(({ term }) => /(?:^|\] )(?:<|\[\w|\.\.\.)/.test(term.operands)) || undefined,
    };
  });
}

/** Gives each command the flags on its own usage lines, except those in `shared`, which the page has described. */
export function withUsageFlags(
  commands: readonly Command[],
  usage: readonly string[],
  owner: readonly string[],
  shared: readonly Flag[],
): Command[] {
  const sharedNames = new Set(shared.flatMap(({ names }) => names));
  const flagsByName = new Map<string, Flag[]>();
  for (const line of usage) {
    const flags = mentionsIn(line, true).flatMap(({ flag }) =>
      flag.names.some((name) => sharedNames.has(name)) ? [] : flag,
    );
    for (const name of leadingNames(line, owner)) for (const flag of flags) append(flagsByName, name, flag);
  }
  return commands.map((command) => {
    const flags = withoutRepeats([...(command.flags ?? []), ...(flagsByName.get(command.name) ?? [])]);
    return { ...command, flags: unlessEmpty(flags) };
  });
}

/** The other names that a command's own page gives it, as in `aliases: f, burn`, on that line or the next. */
export function ownAliases(lines: readonly TextLine[], owner: readonly string[]): string[] {
  const at = lines.findIndex(({ text, indent }) => indent <= 2 && /^alias(?:es)?(?::|$)/i.test(text));
  if (at < 0 || owner.length < 2) return [];
  const list = lines[at]?.text.replace(/^\w+:? */, '') || (lines[at + 1]?.text ?? '');
  // An alias may be written as a whole command line. It counts only if it has the same parent as the command.
  const items = list.split(/, ?/).map((item) => withoutOwner(wordsOf(item), owner.slice(0, -1)).join(' '));
  const isSibling = (item: string): boolean => owner.length === 2 || !list.includes(`${owner[0]} ${item}`);
  return items.every(isCommandName)
    ? [...new Set(items)].filter((item) => item !== owner.at(-1) && isSibling(item))
    : [];
}
