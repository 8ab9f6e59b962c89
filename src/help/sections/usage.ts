import { mainName } from '../../spec/flags.js';
import { ENGLISH } from '../../spec/labels.js';
import { duplicateFilter } from '../../spec/lists.js';
import { acceptedFlags, argumentTerm, enterAllDefaults, lineage, type Place, pathOf } from '../../spec/tree.js';
import type { Command, Label, Spec } from '../../spec/types.js';
import { placeholderOf } from './placeholder.js';

export const shown = <T extends { readonly hidden?: boolean }>(entries: readonly T[] = []): T[] =>
  entries.filter(({ hidden }) => !hidden);

/** A spec, with what only the running program knows of the lines that it answers. */
export interface PageSpec extends Spec {
  /** The command that starts it, if that is not `name`. */
  readonly binName?: string;
  /** The hidden flag that installs completion, if the program has a `completion` command of its own. */
  readonly installFlag?: string;
}

/** The program's name, as help shows it. */
export function programWords(place: Place): string[] {
  const { name, displayName } = (lineage(place)[0] as Place).command as Spec;
  return (displayName?.replaceAll(' ', '-') === name ? displayName : name).split(' ');
}

export function fullName(place: Place): string {
  return [...programWords(place), ...pathOf(place)].join(' ');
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
  if (!place) return ENGLISH;
  const above = labelsOf(place.parent);
  return place.command.labels ? { ...above, ...place.command.labels } : above;
}
