import { findShell, SHELLS } from '../../complete/shells.js';
import { completionCommand, completionOptions, type Host } from '../../host/host.js';
import type { HostLine } from '../../host/own-line.js';
import type { Task } from '../../host/task.js';
import { Tree } from '../../host/tree/tree.js';
import { likelyMeant } from '../../spec/nearest.js';
import { acceptedFlags, enter, enterAllDefaults, findCommand } from '../../spec/tree.js';

// Parses the arguments of `completion …`, and of the equivalent hidden flags such as `--install-completion`.

const VERBS = ['install', 'uninstall', 'status'];
const OWN_FLAGS = ['--dry-run', '--force', '--help', '-h'];

interface Invocation {
  readonly verb: string;
  readonly shell: string | undefined;
  readonly flags: readonly string[];
  readonly wantsHelp: boolean;
}

export function asksForHelp(args: readonly string[]): boolean {
  return args.some((word) => word === 'help' || word === '-h' || word === '--help');
}

export function parseInvocation(args: readonly string[]): Invocation {
  const [first = '', ...rest] = args;
  const [, flagVerb, attached] =
    /^--(?:completion-)?(print|install|uninstall|status)(?:-completion)?(?:=(.*))?$/.exec(first) ?? [];
  const words = [...(attached ? [attached] : []), ...rest.slice(first === 'help' ? 1 : 0)];
  const operands = words.filter((word) => !word.startsWith('-'));
  const flags = words.filter((word) => word.startsWith('-') && word !== '--no-color');
  const verb = flagVerb ?? (VERBS.includes(operands[0] ?? '') ? (operands.shift() as string) : 'print');
  const wantsHelp = asksForHelp(args);
  const [shell, extra] = operands;
  if (wantsHelp) return { verb, shell, flags, wantsHelp };
  const known = verb === 'install' || verb === 'uninstall' ? ['--dry-run', '--force'] : [];
  const unknown = flags.find((flag) => !known.includes(flag));
  if (unknown)
    throw new Error(`Unknown option ${JSON.stringify(unknown)}. Known here: ${[...known, '--help'].join(', ')}.`);
  const meant = !flagVerb && verb === 'print' && shell && likelyMeant(shell, VERBS);
  if (meant)
    throw new Error(
      `${JSON.stringify(shell)} is neither a shell (${SHELLS.join(', ')}) nor a command. Did you mean ${meant}?`,
    );
  if (extra !== undefined) throw new Error(`Unexpected argument ${JSON.stringify(extra)}: give one shell at most.`);
  if (!flagVerb && verb === 'print' && !shell) {
    throw new Error(`Name a shell (${SHELLS.join(', ')}) to print its script, or one of: ${VERBS.join(', ')}.`);
  }
  return { verb, shell, flags, wantsHelp };
}

/** Whether a line that begins with `completion`, `help completion` or a hidden flag is ours. */
export function* isOurs(host: Host, [first = '', second = '']: readonly string[]): Task<boolean> {
  // An author who names the command has declared it, so that word is no operand.
  const isDeclared = completionOptions(host.options).command !== undefined;
  if (first === completionCommand(host) && (isDeclared || VERBS.includes(second) || findShell(second))) return true;
  const tree = new Tree(host, host.readTree(false, true));
  yield* tree.openPath([]);
  const root = enter(tree.toSpec());
  if (first.startsWith('-')) {
    const declared = acceptedFlags(enterAllDefaults(root)).concat(acceptedFlags(root));
    return !declared.some(({ flag }) => flag.names.includes(first.replace(/=.*/s, '')));
  }
  if (first === 'help') return tree.isHelpCommand(['help']);
  // Where help lists our command, that has its own page, as any other command does.
  const isListed = !findCommand(root.command, first)?.hidden;
  return (isListed && second === '--help' && tree.hasHelpSwitch) || !tree.takesAnyWord;
}

/**
 * A host that wraps another command may give its parser only the start of the command line, or only some of its words.
 * This returns `args` with the typed words that belong to our command put back.
 */
export function withDroppedWords(line: HostLine): readonly string[] {
  const { args } = line;
  if (!line.isTyped(args)) return args;
  const typed = process.argv.slice(process.argv.indexOf(args[0] as string, 2));
  if (args.length === 1) return typed;
  // The host removed any unknown flag for its own use, and the words after that flag may be its values.
  const dropped = typed.filter((word) => !args.includes(word));
  const hostsFlag = dropped.findIndex((word) => word.startsWith('-') && !OWN_FLAGS.includes(word));
  return [...args, ...dropped.filter((word, index) => hostsFlag < 0 || index < hostsFlag || OWN_FLAGS.includes(word))];
}
