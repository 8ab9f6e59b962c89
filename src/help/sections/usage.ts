import { mainName, takesOf } from '../../spec/flags.js';
import { ENGLISH } from '../../spec/labels.js';
import { duplicateFilter } from '../../spec/lists.js';
import { acceptedFlags, argumentTerm, enterAllDefaults, lineage, type Place } from '../../spec/tree.js';
import type { Command, Flag, Label } from '../../spec/types.js';

export const shown = <T extends { readonly hidden?: boolean }>(entries: readonly T[] = []): T[] =>
  entries.filter(({ hidden }) => !hidden);

/** The words with which a user starts the program. */
export function programWords(place: Place): string[] {
  return (lineage(place)[0] as Place).command.name.split(' ');
}

export function fullName(place: Place): string {
  return lineage(place)
    .map(({ command }) => command.name)
    .join(' ');
}

/** The command whose flags and arguments a page shows: its default command, unless dispatch is `layered`. */
export function ownerOfFlags(place: Place): Place {
  return place.syntax.dispatch === 'layered' ? place : enterAllDefaults(place);
}

/** The page's command, with what its default command adds. */
export function asShown(place: Place): Command {
  const [own, lent] = [place.command, ownerOfFlags(place).command];
  if (own === lent) return own;
  const { examples = [], epilog = '' } = own;
  const more = (lent.examples ?? []).filter(({ command }) => !examples.some((other) => other.command === command));
  return {
    ...own,
    args: own.args ?? lent.args,
    examples: [...examples, ...more],
    epilog: lent.epilog && !epilog.includes(lent.epilog) ? `${epilog}\n\n${lent.epilog}`.trim() : epilog,
  };
}

/** What follows a flag's name, with the space before it. */
export function placeholderOf(flag: Flag, labels: Labels): string {
  const takes = takesOf(flag);
  const given = (flag.placeholder ?? flag.type ?? labels.valuePlaceholder).replace(/^[<[]([^<>[\]]*)[>\]]$/, '$1');
  if (takes !== 0 && /^[<[]/.test(given)) return ` ${given}`;
  const name = given + (flag.comma && !given.includes(',') ? ',…' : '');
  if (typeof takes === 'number') return ` <${name}>`.repeat(takes);
  const more = takes === 'optional' || flag.comma ? '' : '…';
  return takes === 'many' ? ` <${name}${more}>` : ` [${name}${more}]`;
}

function requiredFlags(place: Place, labels: Labels): string[] {
  const isNew = duplicateFilter();
  return acceptedFlags(ownerOfFlags(place))
    .filter(({ flag }) => isNew(mainName(flag)) && flag.required && !flag.hidden)
    .map(({ flag }) => mainName(flag) + placeholderOf(flag, labels));
}

export function usageLines(place: Place): readonly string[] {
  const { usage, args, commands, needsCommand } = asShown(place);
  if (usage) return usage;
  const labels = labelsOf(place);
  const options = acceptedFlags(place).some(({ flag }) => !flag.hidden) ? [`[${labels.optionsPlaceholder}]`] : [];
  const start = [fullName(place), ...requiredFlags(place, labels), ...options].join(' ');
  const operands = shown(args).map(argumentTerm).join(' ');
  // Standalone subcommands, such as `completion`, are not the program's purpose, so they add no `<command>` here.
  if (shown(commands).every(({ standalone }) => standalone)) return [`${start} ${operands}`.trimEnd()];
  if (!operands)
    return [`${start} ${needsCommand ? `<${labels.commandPlaceholder}>` : `[${labels.commandPlaceholder}]`}`];
  // yargs programs declare `remote <command>` for a command with subcommands, so one usage line is enough.
  if (/^[<[](sub)?command[\]>]$/.test(operands)) return [`${start} ${operands}`];
  return [`${start} ${operands}`, `${fullName(place)} <${labels.commandPlaceholder}>`];
}

export type Labels = Readonly<Record<Label, string>>;

export function labelsOf(place: Place | undefined): Labels {
  return Object.assign({}, ENGLISH, ...(place ? lineage(place) : []).map(({ command }) => command.labels));
}
