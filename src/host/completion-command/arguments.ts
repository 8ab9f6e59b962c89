import { findShell, SHELLS } from '../../complete/shells.js';
import { likelyMeant } from '../../spec/nearest.js';
import type { Host } from '../host.js';
import { completionCommand } from '../host.js';

// Parses the arguments of `completion …`, and of the equivalent hidden flags such as `--install-completion`.

const VERBS = ['install', 'uninstall', 'status'];
const OWN_FLAGS = ['--dry-run', '--force', '--help', '-h'];

interface Invocation {
  readonly verb: string;
  readonly shell: string | undefined;
  readonly flags: readonly string[];
  readonly wantsHelp: boolean;
}

export function parseInvocation([first = '', ...rest]: readonly string[]): Invocation {
  const [, flagVerb, attached] = /^--(\w+)-completion(?:=(.*))?$/.exec(first) ?? [];
  const words = [...(attached ? [attached] : []), ...rest.slice(first === 'help' ? 1 : 0)];
  const operands = words.filter((word) => !word.startsWith('-'));
  const flags = words.filter((word) => word.startsWith('-') && word !== '--no-color');
  const verb = flagVerb ?? (VERBS.includes(operands[0] ?? '') ? (operands.shift() as string) : 'print');
  const wantsHelp = first === 'help' || operands[0] === 'help' || flags.includes('-h') || flags.includes('--help');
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

/** Whether `completion` is the host's own operand, such as a file name. It can be if the host has no subcommands. */
export function isOperand(host: Host, [first = '', second = '']: readonly string[]): boolean {
  if (first.startsWith('-') || (first === completionCommand(host) && (VERBS.includes(second) || findShell(second))))
    return false;
  const root = host.readTree(false);
  // With no subcommands, `root.open` can only mean a default command that has not been read yet.
  return root.children.length === 0 && Boolean(root.open || root.command.moreArgs || root.command.args?.length);
}

/**
 * A host that wraps another command may give its parser only the start of the command line, or only some of its words.
 * This returns `args` with the typed words that belong to our command put back.
 */
export function withDroppedWords(args: readonly string[], commandLine: readonly string[]): readonly string[] {
  const start = commandLine.indexOf(args[0] as string);
  const typed = start < 0 ? [] : commandLine.slice(start);
  if (!args.every((word) => typed.includes(word))) return args;
  if (args.length === 1) return typed;
  // The host removed any unknown flag for its own use, and the words after that flag may be its values.
  const dropped = typed.filter((word) => !args.includes(word));
  const hostsFlag = dropped.findIndex((word) => word.startsWith('-') && !OWN_FLAGS.includes(word));
  return [...args, ...dropped.filter((word, index) => hostsFlag < 0 || index < hostsFlag || OWN_FLAGS.includes(word))];
}
