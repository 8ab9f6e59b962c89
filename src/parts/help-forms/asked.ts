import { type ParsedLine, readLine } from '../../complete/engine/line.js';
import { isKnownForm, topicNamed } from '../../help/forms/forms.js';
import { call, type Task } from '../../host/task.js';
import type { Tree } from '../../host/tree/tree.js';
import { readTypedPath } from '../../host/tree/typed-path.js';
import { hasHelpSwitch } from '../../spec/help-forms.js';
import { acceptedFlags, findCommand, lineage, locate, type Place, pathOf } from '../../spec/tree.js';

// Decides whether a command line asks for help that Tabwright gives, or is the program's own.

const FORM_FLAG = '--help=';

/** The help that a command line asks for. */
export interface HelpAsked {
  /** The words of the line that ask for it. */
  readonly words: readonly string[];
  /** Undefined for the command's ordinary page. */
  readonly form?: string;
  /** Gives the command as typed, from a tree in which a `define` may add to it. Its last words may name no command. */
  readPath(tree: Tree): Task<readonly string[]>;
}

const isFormFlag = (word: string): boolean => word.startsWith(FORM_FLAG);

/** The last command that the line names. The engine goes on into default commands, but help does not. */
function namedPlace(place: Place, args: readonly string[]): Place {
  const { default: isDefault, name, aliases = [] } = place.command;
  const isImplied = isDefault && ![name, ...aliases].some((word) => args.includes(word));
  return place.parent && isImplied ? namedPlace(place.parent, args) : place;
}

/** Reads the whole line, with the cursor in a new word at its end. */
function* readToEnd(tree: Tree, args: readonly string[]): Task<ParsedLine> {
  const words = [...args, ''];
  return readLine(yield* readTypedPath(tree, words), words);
}

/** The first operand, if it stands where only the name of a subcommand is declared. */
function unknownCommand({ place: { command }, operands }: ParsedLine): string[] {
  return command.commands?.some(({ unoffered }) => !unoffered) && !command.args?.length ? operands.slice(0, 1) : [];
}

/** `app [command] --help=<form>`, where the word at `at` is the flag. */
function* askedByFlag(tree: Tree, args: readonly string[], at: number): Task<HelpAsked | undefined> {
  const flag = args[at] as string;
  const form = flag.slice(FORM_FLAG.length);
  const line = yield* readToEnd(tree, args);
  const { place, operands } = line;
  const spec = tree.toSpec();
  // The word may be another flag's value, or stand where the parser no longer looks for flags.
  const before = readLine(spec, [...args.slice(0, at), '--help']);
  if (!tree.answersForms || before.cursor.kind !== 'flag') return undefined;
  if (place.syntax.booleanWords && (form === 'true' || form === 'false')) return undefined;
  const isProgramsAt = (each: Place): boolean => {
    const node = tree.nodeAt(pathOf(each));
    // The `completion` command that we add is not declared, so the plain program may act on its name.
    if (!node) return each.depth === 1 && tree.takesAnyWord;
    if (node.ownsHelp || !hasHelpSwitch(acceptedFlags(each).map(({ flag }) => flag))) return true;
    if ((node.keepsUnknownFlags || node.mayChange) && !isKnownForm(spec, form)) return true;
    // A command that wraps another program passes the flag on, as in `app run gcc --help=all`.
    return Boolean(node.keepsUnknownFlags && before.operands.length > 0);
  };
  if ([before.place, namedPlace(place, args), place].some(isProgramsAt)) return undefined;
  // A wrapper looks for no subcommand after a flag that it does not declare.
  const hasUndeclared = args.slice(0, at).filter((word) => word.startsWith('-')).length > before.flags.length;
  if (
    hasUndeclared &&
    lineage(place)
      .slice(0, -1)
      .some((each) => tree.nodeAt(pathOf(each))?.keepsUnknownFlags)
  )
    return undefined;
  const { hasListener, isIdle } = tree.nodeAt(pathOf(namedPlace(place, args))) ?? {};
  if (hasListener && operands.length > 0) return undefined;
  if (unknownCommand(line).length > 0 && place.command.moreArgs && !isIdle) return undefined;
  return {
    words: [flag],
    form,
    *readPath(whole) {
      const read = yield* readToEnd(whole, args);
      // A script that misspells a command must not get the help of its parent.
      return [...pathOf(namedPlace(read.place, args)), ...unknownCommand(read)];
    },
  };
}

/** `app help --json [command]`, `app help <topic>`, and in yargs and cac `app help <command>`. */
function* askedByCommand(tree: Tree, args: readonly string[], at: number): Task<HelpAsked | undefined> {
  const upToHelp = args.slice(0, at + 1);
  const spec = yield* readTypedPath(tree, upToHelp);
  const { place, operands, cursor } = readLine(spec, upToHelp);
  const above = pathOf(namedPlace(place, args.slice(0, at)));
  const hasHelpCommand = tree.nodeAt([...above, 'help'])?.namesSibling || (at === 0 && tree.mayAddHelpCommand);
  if (!hasHelpCommand || operands.length > 0 || cursor.kind !== 'operand') return undefined;
  const names = args.slice(at + 1).filter((word) => !word.startsWith('-'));
  const [first = ''] = names;
  const named = findCommand(locate(spec, above).command, first);
  const isCommand = named !== undefined;
  const isTopic = !isCommand && above.length === 0 && topicNamed(spec, first) !== undefined;
  const isJson = args.includes('--json') && tree.answersForms;
  if (!isTopic && !isJson && !(isCommand && tree.mayAddHelpCommand)) return undefined;
  if (named && !tree.mayAddHelpCommand) {
    // commander answers `help <command>` by passing `--help` on, which a command without its switch acts on.
    yield* tree.openPath([...above, named.name]);
    const node = tree.nodeAt([...above, named.name]);
    if (node?.ownsHelp || (node?.keepsUnknownFlags && !hasHelpSwitch(node.command.flags ?? []))) return undefined;
  }
  return {
    words: ['help', isJson ? '--json' : first],
    form: isJson ? 'json' : isTopic ? first : undefined,
    readPath: () => call(() => (isTopic ? [] : [...above, ...names]), false),
  };
}

/** Undefined if the line is the program's own. */
export function* helpAskedFor(tree: Tree, args: readonly string[]): Task<HelpAsked | undefined> {
  const beforeDashes = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const [flagAt, helpAt] = [beforeDashes.findIndex(isFormFlag), beforeDashes.indexOf('help')];
  if (flagAt >= 0) return yield* askedByFlag(tree, args, flagAt);
  return helpAt < 0 ? undefined : yield* askedByCommand(tree, beforeDashes, helpAt);
}
