// Reads subcommands and operands from usage lines, which are all the help that some programs have.
import type { Command } from '../../../spec/types.js';
import { isCommandName, withoutOwner, wordsOf } from './command-term.js';
import type { TextLine } from './lines.js';

/** What the page calls the program, where a script's file is not named after it. */
export function nameInUsage(lines: readonly TextLine[], file: string): string | undefined {
  if (!/\.[cm]?js$/.test(file)) return undefined;
  const usage = lines.find(
    ({ text }, index) =>
      /^usage: *\S/i.test(text) || /^USAGE [a-z]/.test(text) || /^usage:?$/i.test(lines[index - 1]?.text ?? ''),
  );
  return /^(?:[Uu]sage: *|USAGE |\$ )?([a-z][\w-]*)(?: [<[]|$|(?<=^USAGE .*) )/.exec(
    (usage ?? lines[0])?.text ?? '',
  )?.[1];
}

/** Joins wrapped usage lines. A line that begins with a flag or an operand continues the previous one. */
export function joinUsage(lines: readonly string[]): string[] {
  const joined: string[] = [];
  for (const line of lines) {
    const text = line.replace(/^(?:\$|or:) +/, '').replace(/ {2,}/g, ' ');
    joined.push(joined.length > 0 && /^[[<({|.-]/.test(text) ? `${joined.pop()} ${text}` : text);
  }
  return joined;
}

/** The words that a usage line has in the place of a command: `fire` in `app fire <batch>`, or both of `(a|b)`. */
export function leadingNames(line: string, owner: readonly string[]): string[] {
  const words = wordsOf(line);
  const [first = '', ...rest] = withoutOwner(words, owner);
  return rest.length + 1 < words.length ? first.replace(/^\((.*)\)$/, '$1').split('|') : [];
}

/** Finds subcommands in argparse's `{a,b} ...`, or in docopt's line per command. A lone name may be just an operand. */
export function commandsInUsage(lines: readonly string[], owner: readonly string[]): Command[] {
  const braced = lines.flatMap((line) => /\{([\w,:-]+)\} \.\.\./.exec(line)?.[1]?.split(',') ?? []);
  const leading = lines.flatMap((line) => leadingNames(line, owner));
  const names = [...new Set((braced.length > 0 ? braced : leading).filter(isCommandName))];
  // clipanion, which numbers its values as in `#0`, puts every operand in brackets.
  const areCommands = (names.length > 1 && lines.length > 1) || lines.some((line) => / #\d\]/.test(line));
  return braced.length > 0 || areCommands ? names.map((name) => ({ name })) : [];
}

/** Whether some line takes operands without a command, as `app [file...]` beside `app init <path>` does. */
export function takesOperands(lines: readonly string[], owner: readonly string[]): boolean {
  return lines.some((line) => {
    const [first = ''] = withoutOwner(wordsOf(line), owner).filter((word) => !/^\[? ?-|option|flag/i.test(word));
    return /^[<[]/.test(first) && !/command|cmd|task|action|verb/i.test(line);
  });
}
