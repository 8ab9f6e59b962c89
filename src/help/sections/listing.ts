import { describedChoices } from '../../spec/choices.js';
import { fill } from '../../spec/labels.js';
import type { Place } from '../../spec/tree.js';
import type { Argument, Command, Flag, Spec } from '../../spec/types.js';
import { isAdded } from './hints.js';
import { listedFlags } from './listed-flags.js';
import { asShown, labelsOf, shown } from './usage.js';

/** `short` leaves out what is advanced and cuts long lists of choices. `whole` also has what a page leaves to another. */
export type Extent = 'short' | 'page' | 'whole';

const MOST_CHOICES = 20;
const SAMPLED_CHOICES = 6;

/** The rows of one page. */
export interface Listing {
  readonly args: readonly Argument[];
  readonly commands: readonly Command[];
  readonly flags: ReturnType<typeof listedFlags>;
  /** The label of the line that says what the page leaves out. */
  readonly more?: 'moreAdvanced' | 'moreChoices';
}

/** The nearest of `siblings` whose name begins this one's: `env` for `env:get`. */
function namespaceOf({ name }: Command, siblings: readonly Command[]): Command | undefined {
  const owners = name.includes(':') ? siblings.filter((other) => name.startsWith(`${other.name}:`)) : [];
  return owners.sort((a, b) => b.name.length - a.name.length)[0];
}

function listedCommands({ commands, unlisted }: Command): Command[] {
  return shown(commands).filter(({ name }) => !unlisted?.includes(name));
}

function commandsAt({ command, parent }: Place, hasNamespaces = false): Command[] {
  const own = listedCommands(command);
  // One line at the end of the page says as much as a list of `completion` alone.
  if (shown(command.commands).every(isAdded) && !parent) return [];
  if (!hasNamespaces) return own;
  const siblings = parent ? listedCommands(parent.command) : [];
  return [
    ...own.filter((child) => !namespaceOf(child, own)),
    ...siblings.filter((sibling) => namespaceOf(sibling, siblings) === command),
  ];
}

export function listing(spec: Spec, place: Place, extent: Extent): Listing {
  const { args, commands, unlisted = [] } = asShown(place);
  const flags = listedFlags(place);
  const operands = shown(args).filter(({ name }) => !unlisted.includes(`<${name}>`));
  if (extent === 'whole') return { args: operands, commands: shown(commands), flags };
  let more: Listing['more'];
  const isKept = ({ advanced }: Flag | Command): boolean => {
    if (!advanced || extent !== 'short') return true;
    more = 'moreAdvanced';
    return false;
  };
  const cut = <T extends Flag | Argument>(entry: T): T => {
    const choices = describedChoices(entry)?.map(({ value }) => value) ?? [];
    if (choices.length <= MOST_CHOICES || entry.verbatim || extent !== 'short') return entry;
    more ??= 'moreChoices';
    const count = fill(labelsOf(place).choiceCount, { count: String(choices.length) });
    return { ...entry, choices: [...choices.slice(0, SAMPLED_CHOICES), `… ${count}`] };
  };
  const rows = {
    args: operands.map(cut),
    commands: commandsAt(place, spec.namespaces).filter(isKept),
    flags: flags
      .filter(({ flag }) => !flag.names.some((name) => unlisted.includes(name)) && isKept(flag))
      .map((use) => ({ ...use, flag: cut(use.flag) })),
  };
  return { ...rows, more };
}
