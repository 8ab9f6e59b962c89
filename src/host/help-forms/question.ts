import { readLine } from '../../complete/engine/line.js';
import { isKnownForm, topicNamed } from '../../help/forms/forms.js';
import { hasHelpSwitch } from '../../spec/help-forms.js';
import { acceptedFlags, findCommand, locate, type Place, pathOf } from '../../spec/tree.js';
import type { Spec } from '../../spec/types.js';
import type { Task } from '../take-over/task.js';
import type { Tree } from '../tree/tree.js';
import { readTypedPath } from '../tree/typed-path.js';

// Decides whether a command line asks for help that Tabwright gives, or is the program's own.

const FORM_FLAG = '--help=';

/** The help that a command line asks for. */
export interface Question {
  /** The command, as typed. Its last words may name no command. */
  readonly path: readonly string[];
  /** Undefined for the command's ordinary page. */
  readonly form?: string;
}

const isFormFlag = (word: string): boolean => word.startsWith(FORM_FLAG);
const isOperand = (word: string): boolean => !word.startsWith('-');

/** The position of `--help=<form>`, or -1. */
function formFlagAt(args: readonly string[]): number {
  const at = args.findIndex((word) => isFormFlag(word) || word === '--');
  return args[at] === '--' ? -1 : at;
}

/** The line as the engine reads it: without the form, and with the cursor in a new word at its end. */
function withoutForm(args: readonly string[]): string[] {
  return [...args.filter((word) => !isFormFlag(word)), ''];
}

/** Reads the commands that decide what the line means. The words after a leading `help` do not. */
export function* openLine(tree: Tree, args: readonly string[]): Task<void> {
  if (formFlagAt(args) < 0 && args[0] === 'help') yield* tree.openFor(args);
  else yield* readTypedPath(tree, withoutForm(args));
}

/** The last command that the line names. The engine goes on into default commands, but help does not. */
function namedPlace(place: Place, args: readonly string[]): Place {
  const { default: isDefault, name, aliases = [] } = place.command;
  const isImplied = isDefault && ![name, ...aliases].some((word) => args.includes(word));
  return place.parent && isImplied ? namedPlace(place.parent, args) : place;
}

/** `app [command] --help=<form>`, where the word at `at` is the flag. */
function askedByFlag(tree: Tree, spec: Spec, args: readonly string[], at: number): Question | undefined {
  const form = (args[at] as string).slice(FORM_FLAG.length);
  // The word may be another flag's value, or stand where the parser no longer looks for flags.
  const before = readLine(spec, [...args.slice(0, at), '--help']);
  if (!tree.answersForms || before.cursor.kind !== 'flag') return undefined;
  const line = readLine(spec, withoutForm(args));
  const place = namedPlace(line.place, args);
  if (![place, line.place].every((each) => hasHelpSwitch(acceptedFlags(each).map(({ flag }) => flag))))
    return undefined;
  if (place.syntax.booleanWords && (form === 'true' || form === 'false')) return undefined;
  // A command that wraps another program passes the flag on, as in `app run gcc --help=warnings`.
  const mayPassOn = tree.nodeAt(pathOf(line.place))?.keepsUnknownFlags;
  if (mayPassOn && (before.operands.length > 0 || !isKnownForm(spec, form))) return undefined;
  // A script that misspells a command must not get the help of its parent.
  const misspelt = place.command.needsCommand && !place.command.args?.length ? line.operands.slice(0, 1) : [];
  return { path: [...pathOf(place), ...misspelt], form };
}

/** `app help --json [command]`, `app help <topic>`, and in yargs and cac `app help <command>`. */
function askedByCommand(tree: Tree, spec: Spec, args: readonly string[]): Question | undefined {
  const at = args.indexOf('help');
  if (at < 0) return undefined;
  const { place, operands, cursor } = readLine(spec, [...args.slice(0, at), 'help']);
  const above = pathOf(namedPlace(place, args.slice(0, at)));
  const hasHelpCommand = tree.nodeAt([...above, 'help'])?.namesSibling || (at === 0 && tree.mayAddHelpCommand);
  if (!hasHelpCommand || operands.length > 0 || cursor.kind !== 'operand') return undefined;
  const words = args.slice(at + 1).filter(isOperand);
  const [first = ''] = words;
  const isCommand = findCommand(locate(spec, above).command, first) !== undefined;
  if (!isCommand && above.length === 0 && topicNamed(spec, first)) {
    return { path: [], form: args.includes('--json') && tree.answersForms ? 'json' : first };
  }
  if (args.includes('--json') && tree.answersForms) return { path: [...above, ...words], form: 'json' };
  return isCommand && tree.mayAddHelpCommand ? { path: words } : undefined;
}

/** Undefined if the line is the program's own, by what has been read of the tree. */
export function questionOf(tree: Tree, args: readonly string[]): Question | undefined {
  const at = formFlagAt(args);
  const spec = tree.toSpec();
  if (at < 0) return askedByCommand(tree, spec, args);
  return askedByFlag(tree, spec, args, at);
}
