import { specFromJson } from '../../spec/json.js';
import { enter, findCommand, inheritedFlags } from '../../spec/tree.js';
import type { Command, Spec } from '../../spec/types.js';
import type { LateCommand, Path } from './frameworks/interceptor.js';
import type { Asking } from './help-text/further-pages.js';
import type { HelpPage } from './help-text/read-help-text.js';
import { declaresNothing, newFlags, supplemented } from './merge.js';
import type { CaughtTree } from './preload/report.js';
import type { ReadMethod } from './reading.js';

/** A subcommand, and how to ask it for its help page. */
export interface Question extends LateCommand {
  readonly asking?: Asking;
  /** The parent's page says that asking is safe. */
  readonly isOffered?: boolean;
}

/** What was read about one command, from a framework's tree or from help text. */
export interface Page extends Partial<Pick<HelpPage, 'printed' | 'possibleAliases'>> {
  readonly spec: Spec;
  readonly method: ReadMethod;
  /** The commands below it that have pages of their own, by their paths from here. */
  readonly further: readonly Question[];
  readonly warnings: readonly string[];
}

/**
 * Whether the parent has commander's `help <command>`, which passes `--help` to a subcommand's executable. If so,
 * asking for that help is safe.
 */
function listsHelpCommand(root: Spec, parentPath: Path): boolean {
  const parent = parentPath.reduce<Spec | undefined>((above, word) => above && findCommand(above, word), root);
  return parent !== undefined && findCommand(parent, 'help') !== undefined;
}

/** The page for a caught tree, which may be the whole program's, or that of one subcommand's separate executable. */
export function pageOfTree({ spec: json, path, late, warnings }: CaughtTree, isRoot: boolean): Page {
  const root = specFromJson(json);
  const method = root.completion ? 'enhanced' : 'framework';
  let place = enter(root);
  for (const word of isRoot ? [] : path) {
    const child = findCommand(place.command, word);
    if (child) place = enter(child, place);
  }
  const { command, depth } = place;
  const inherited = inheritedFlags(place).map(({ flag }) => flag);
  const flags = [...(command.flags ?? []), ...newFlags(inherited, command.flags ?? [])];
  const isBelow = (other: Path): boolean =>
    other.length > depth && (depth === 0 || path.slice(-depth).every((word, index) => other[index] === word));
  return {
    spec: { ...command, ...(flags.length > 0 && { flags }) },
    method,
    further: late
      .filter((each) => isBelow(each.path))
      .map((each) => ({
        ...each,
        path: each.path.slice(depth),
        isOffered: each.isStandAlone && listsHelpCommand(root, each.path.slice(0, -1)),
      })),
    warnings: depth === 0 ? warnings : [],
  };
}

export interface TextPage extends HelpPage {
  readonly warnings?: readonly string[];
}

/** The paths of all commands below this one, at any depth. */
export function pathsBelow({ commands = [] }: Command): Path[] {
  return commands.flatMap((child) => [[], ...pathsBelow(child)].map((path) => [child.name, ...path]));
}

export function pageOfText({ spec, asking, printed, possibleAliases, warnings = [] }: TextPage, isRoot: boolean): Page {
  // `help <command>` is known to work only at the root. On Windows it may open a browser, as git's does.
  const isSafe = asking && (asking !== 'help' || (isRoot && process.platform !== 'win32'));
  // In the row `cache clear`, the second word may be an operand after which `--help` is ignored. So that is a guess.
  const further = (isSafe ? pathsBelow(spec) : [])
    .filter((path) => path[0] !== 'help' && (asking !== 'help' || path.length === 1))
    .map((path): Question => ({ path, isOffered: path.length === 1, asking }));
  return { spec, method: 'help text', further, warnings, printed, possibleAliases };
}

/** Merges the tree that a program had at exit with what only its printed help shows. */
export function joinedPage(tree: Page, text: Page): Page {
  if (declaresNothing(tree.spec)) return text;
  return { ...(tree.spec.commands ? tree : text), spec: supplemented(tree.spec, text.spec) };
}
