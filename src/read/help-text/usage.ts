// Reads flags, subcommands and operands from usage lines, which are all the help that some programs have.
import type { Command, Flag } from '../../spec/types.js';
import { isCommandName, withoutOwner, wordsOf } from './command-term.js';
import { readFlag } from './flag.js';
import type { TextLine } from './lines.js';

const MENTION =
  /(?<=^|[ [(|])(?:(?<=[[(] ?)(-\w) ?\| ?(?=--[\w-]+ ?[\])]))?(--?)(\[no-\])?([a-z0-9?][\w-]*)(\[=[^[\]]*\]|=(?:<[^<>]*>|[^ [\]()|])+| ?<[^<>]*>| \{[^{}]*\}| [A-Z][A-Z_]+\b| [a-z][\w:]*(?=\]))?/gi;

/** What the page calls the program, where a script's file is not named after it. */
export function nameInUsage(lines: readonly TextLine[], file: string): string | undefined {
  if (!/\.[cm]?js$/.test(file)) return undefined;
  const usage = lines.find(
    ({ text }, index) => /^usage: *\S/i.test(text) || /^usage:?$/i.test(lines[index - 1]?.text ?? ''),
  );
  return /^(?:[Uu]sage: *|\$ )?([a-z][\w-]*)(?: [<[]|$)/.exec((usage ?? lines[0])?.text ?? '')?.[1];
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

/** With `hasClusters`, `[-abc]` is three flags. */
export function flagsInUsage(lines: readonly string[], hasClusters: boolean): Flag[] {
  return lines.flatMap((line) =>
    [...line.matchAll(MENTION)].flatMap(({ 1: short, 2: dashes, 3: negation, 4: name = '', 5: after = '', index }) => {
      // The pattern ignores case for the name's sake; a word after a flag is its value only in capitals or brackets.
      const isValue = !/^ [a-z]/.test(after) || line[index - 1] === '[';
      const values = after && isValue ? [after.trim()] : [];
      if (/^-(?:options?|flags)$/.test(dashes + name)) return [];
      const isCluster = hasClusters && dashes === '-' && values.length === 0 && /^[a-z0-9]{2,}$/i.test(name);
      const spellings = isCluster
        ? [...name].map((letter) => [`-${letter}`])
        : [[...(short ? [short] : []), dashes + name]];
      const term = { values, negatable: Boolean(negation), repeatable: false, end: 0, isSetOff: true };
      return spellings.map((names) => readFlag({ ...term, names }, []));
    }),
  );
}

/** Finds subcommands in argparse's `{a,b} ...`, or in docopt's line per command. A lone name may be just an operand. */
export function commandsInUsage(lines: readonly string[], owner: readonly string[]): Command[] {
  const braced = lines.flatMap((line) => /\{([\w,:-]+)\} \.\.\./.exec(line)?.[1]?.split(',') ?? []);
  const leading = lines.flatMap((line) => {
    const words = wordsOf(line);
    const [first = '', ...rest] = withoutOwner(words, owner);
    return rest.length + 1 < words.length ? first.replace(/^\((.*)\)$/, '$1').split('|') : [];
  });
  const names = [...new Set((braced.length > 0 ? braced : leading).filter(isCommandName))];
  return braced.length > 0 || (names.length > 1 && lines.length > 1) ? names.map((name) => ({ name })) : [];
}

/** Whether some line takes operands without a command, as `app [file...]` beside `app init <path>` does. */
export function takesOperands(lines: readonly string[], owner: readonly string[]): boolean {
  return lines.some((line) => {
    const [first = ''] = withoutOwner(wordsOf(line), owner).filter((word) => !/^\[? ?-|option|flag/i.test(word));
    return /^[<[]/.test(first) && !/command|cmd|task|action|verb/i.test(line);
  });
}
