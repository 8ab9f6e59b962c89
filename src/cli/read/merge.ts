import { negatedName } from '../../spec/flags.js';
import { duplicateFilter } from '../../spec/lists.js';
import { findCommand } from '../../spec/tree.js';
import type { Command, Flag, Spec } from '../../spec/types.js';

const namesOf = ({ name, aliases = [] }: Command): string[] => [name, ...aliases];

/** The flags of `more` that share no spelling with one of `known`. */
export function newFlags(more: readonly Flag[], known: readonly Flag[]): Flag[] {
  const taken = new Set(known.flatMap((flag) => [...flag.names, negatedName(flag, '')]));
  return more.filter(({ names }) => !names.some((name) => taken.has(name)));
}

/** `base`, with the flags and commands that only `more` has. */
export function supplemented(base: Spec, more: Command): Spec {
  const flags = [...(base.flags ?? []), ...newFlags(more.flags ?? [], base.flags ?? [])];
  const added = (more.commands ?? []).filter((command) => !namesOf(command).some((name) => findCommand(base, name)));
  const commands = [...(base.commands ?? []), ...added];
  return { ...base, ...(flags.length > 0 && { flags }), ...(commands.length > 0 && { commands }) };
}

/** `base`, with its commands grouped under the headings that they have in `page`. */
export function withHeadingsOf(base: Spec, page: Command): Spec {
  if (new Set(page.commands?.map(({ group }) => group)).size < 2) return base;
  const commands = base.commands?.map((command) => {
    const group = command.group ?? findCommand(page, command.name)?.group;
    return group ? { ...command, group } : command;
  });
  return { ...base, commands };
}

/** Merges a subcommand's own page into `outline`, its entry in the parent's page. Flags in `inherited` are omitted. */
export function filledIn(outline: Command, page: Spec, inherited: readonly Flag[]): Command {
  const { name: _name, aliases: _aliases, version: _version, completion: _completion, ...belowRoot } = page;
  const { topics: _topics, helpForms: _helpForms, flags = [], ...details } = belowRoot;
  const { moreArgs: _moreArgs, executable: _executable, flags: listed = [], ...known } = outline;
  const own = newFlags([...flags, ...newFlags(listed, flags)], inherited);
  const summary = outline.summary ?? outline.description;
  const differs = summary !== undefined && details.description !== undefined && summary !== details.description;
  return { ...known, ...details, ...(differs && { summary }), ...(own.length > 0 && { flags: own }) };
}

/** Whether there is nothing to complete but the flags that every program has. */
export function declaresNothing({ commands, args, flags = [] }: Command): boolean {
  return !commands && !args && flags.every(({ names }) => names.some((name) => /^--(?:help|version)$|^-h$/.test(name)));
}

/** What a command's page says, apart from its name. Undefined if it says nothing. */
function substanceOf({ description, flags, commands }: Command): string | undefined {
  return description || flags || commands ? JSON.stringify([description, flags, commands]) : undefined;
}

/**
 * Once the commands' own pages are read, makes one command of those in a group of `possibleAliases` whose pages agree.
 * Drops any alias that is the name of another command, or that is taken.
 */
export function withSettledAliases(
  commands: readonly Command[],
  possibleAliases: readonly (readonly string[])[],
): Command[] {
  const kept: Command[] = [];
  for (const command of commands) {
    const group = possibleAliases.find((names) => names.includes(command.name));
    const substance = group && substanceOf(command);
    const at = substance
      ? kept.findIndex((other) => group.includes(other.name) && substanceOf(other) === substance)
      : -1;
    const twin = kept[at];
    if (twin) kept[at] = { ...twin, aliases: [...(twin.aliases ?? []), command.name] };
    else kept.push(command);
  }
  const isFree = duplicateFilter(kept.map(({ name }) => name));
  return kept.map(({ aliases: given = [], ...command }) => {
    const aliases = given.filter(isFree);
    return aliases.length > 0 ? { ...command, aliases } : command;
  });
}
