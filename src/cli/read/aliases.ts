// Settles which names are aliases, once the commands of a page have been asked for their own pages.
import { duplicateFilter } from '../../spec/lists.js';
import type { Command } from '../../spec/types.js';

/** What a command's page says, apart from its name. Undefined if it says nothing. */
function substanceOf({ description, flags, commands }: Command): string | undefined {
  return description || flags || commands ? JSON.stringify([description, flags, commands]) : undefined;
}

/**
 * Makes one command of those in a group of `possibleAliases` whose pages agree. Drops any alias that is the name of
 * another command, or that an earlier command has.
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
