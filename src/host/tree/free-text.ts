import type { Example, Spec } from '../../spec/types.js';
import { withoutStyles } from '../../terminal/style-codes.js';
import { compact } from './spec-fields.js';

// yargs and cac take usage and examples as any text. What is not plainly a command line stays as it was written.

const LABEL = /^usage:\s*/i;
const SENTENCE_END = /([\w)`'"][.!?]|[:。])$/;
const SYNTAX = /^([<[{]\S|--?\w|[A-Z][A-Z_]+\W*$)|\w\|\w/;
const RUNNER = /^(npx|pnpm|yarn|npm|bunx?|deno|node|sudo|env)$/;
/** Usage under another name than the program's: a few lower-case words, then brackets to the end. */
const SYNOPSIS = /^[a-z@.][\w@./-]*( [a-z][\w:-]*){0,3} [<[].*[\]>](\.\.\.)?$/;

/** The words after the program's name or a runner such as `npx`. Undefined if there is neither, or for a sentence. */
function wordsAfter(program: string, line: string): string[] | undefined {
  const words = line.replace(/\s+#.*| {3}.*/, '').split(/\s+/);
  const [first] = program.split(' ');
  const at = words.findIndex(
    (word, index) =>
      (word === first || word.endsWith(`/${first}`) || RUNNER.test(word)) &&
      (index === 0 || /^([$|&;]+|\w+=.*)$/.test(words[index - 1] as string)),
  );
  return at >= 0 && !SENTENCE_END.test(words.at(-1) as string) ? words.slice(at + 1) : undefined;
}

function bare(line: string): string {
  return withoutStyles(line).trim();
}

export function dedent(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n');
  const indent = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return lines.map((line) => line.slice(indent)).join('\n');
}

export function readExample(text: string, remark: string | undefined, program: string): Example {
  const written = dedent(text);
  const [, above, command = written] = (!remark && /^# *(.*)\n\s*([^#\s].*)$/.exec(written)) || [];
  const lines = command.replaceAll('\\\n', ' ').split('\n');
  const isCommand = (line: string): boolean => /^(\$ |#|$)/.test(line) || wordsAfter(program, line) !== undefined;
  return compact<Example>({
    comment: above ?? remark?.replace(/^\s*# */gm, ''),
    command,
    verbatim: !lines.map(bare).every(isCommand),
  });
}

/**
 * Splits a command's usage text into usage lines and a description, which is the text before them. If there is none,
 * the text after them is the description, unless it has headings or more usage lines: then it stays below the usage.
 */
export function readUsage(text: string, program: string, command: string): Pick<Spec, 'usage' | 'description'> {
  const lines = text.split('\n');
  const isUsage = (written: string): boolean => {
    const line = bare(written);
    const words = wordsAfter(program, line);
    if (!words || /^(-|is)$/.test(words[0] ?? '')) return LABEL.test(line) || (!words && SYNOPSIS.test(line));
    return words.length < 2 || words.at(-1) === command || words.some((word) => SYNTAX.test(word));
  };
  const start = lines.findIndex(isUsage);
  if (start < 0) return compact({ description: dedent(text) });
  const length = lines.slice(start).findIndex((line) => !isUsage(line) && !/^\s+\S/.test(line));
  const end = length < 0 ? lines.length : start + length;
  const usage = lines
    .slice(start, end)
    .map((line) => (LABEL.test(bare(line)) ? bare(line).replace(LABEL, '') : line.trim()))
    .filter(Boolean);
  const [before, after] = [lines.slice(0, start).join('\n'), lines.slice(end).join('\n').trimEnd()];
  const describes = !before.trim() && !lines.slice(end).some((line) => isUsage(line) || /:$/.test(line));
  if (after && !describes) usage.push([usage.pop() ?? [], after].flat().join('\n'));
  return compact({ usage, description: dedent(describes ? after : before) });
}
