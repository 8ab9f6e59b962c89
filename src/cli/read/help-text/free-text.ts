import type { Command } from '../../../spec/types.js';
import type { Outline } from './outline.js';

/** Free text, without the indent that all its lines have. */
function prose(lines: readonly string[]): string | undefined {
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return (
    lines
      .map((line) => line.slice(margin))
      .join('\n')
      .replace(/^\n+/, '') || undefined
  );
}

/** citty ends a description with the command's path and the version, as in `(kiln fire v1.0.0)`. */
function unsigned(line: string, owner: readonly string[]): string {
  const [signature = '', path = ''] = / \(([\w@/:. -]{1,100}?)(?: v\d[\w.+-]*)?\)$/.exec(line) ?? [];
  const words = path.split(' ');
  return words.length === owner.length && words.at(-1) === owner.at(-1) ? line.slice(0, -signature.length) : line;
}

/** The prose around the rows. For a man page, only the summary under NAME: `man` shows the other sections better. */
export function freeTextOf(
  { before, after }: Outline,
  owner: readonly string[],
): Pick<Command, 'description' | 'epilog'> {
  const name = before.indexOf('NAME');
  const summary = name < 0 ? undefined : / [-–] (.+)/.exec(before[name + 1] ?? '')?.[1];
  if (summary) return { description: summary };
  const isComplaint = (line: string): boolean => /^ *(?:warn(?:ing)?|error)\b/i.test(line);
  return {
    description: prose(before.filter((line) => !isComplaint(line)).map((line) => unsigned(line, owner))),
    epilog: prose(after),
  };
}
