import type { Example } from '../../spec/types.js';
import { sanitize } from '../../terminal/text.js';
import { wrap } from '../../terminal/wrap.js';
import { programWords } from '../sections/usage.js';
import { type Painter, paintCommandLine, paintText, paintUsage } from './paint.js';

/** A command is never wrapped, so that it can be copied. */
function commandLines(command: string, painter: Painter): string[] {
  const lines = sanitize(command).trim().split('\n');
  return lines.map((line, row) => {
    const isContinued = line.trim() === '' || lines[row - 1]?.trimEnd().endsWith('\\');
    if (isContinued) return paintCommandLine(`  ${line}`.trimEnd(), painter);
    const bare = line.trim().replace(/^\$ +/, '');
    return (bare.startsWith('#') ? '' : `${painter.look.styles.note('$')} `) + paintCommandLine(bare, painter);
  });
}

function opensAsCommand(line: string, { page }: Painter): boolean {
  return ['$', page && programWords(page)[0]].includes(line.trim().split(' ')[0]);
}

/** Lays out a verbatim example. A line that looks like a command is not wrapped, so that it can be copied. */
function freeLines(text: string, painter: Painter, width: number): string[] {
  const isCopied = (line: string): boolean =>
    (opensAsCommand(line, painter) || / --?\w/.test(line)) && !/\w\.$/.test(line);
  return sanitize(text)
    .split('\n')
    .flatMap((line) => (isCopied(line) ? paintUsage(line.trimEnd(), painter) : wrap(paintText(line, painter), width)));
}

/** Lays out a text. The indented commands in it are examples too, and are not wrapped. */
export function textLines(painted: string, painter: Painter, width: number, screen: number): string[] {
  const isCopied = (line: string): boolean =>
    /^[ $]/.test(line) && opensAsCommand(line, painter) && !/\w\.$/.test(line);
  return wrap(painted, width, 0, screen, isCopied);
}

export function exampleLines(examples: readonly Example[], painter: Painter, width: number): string[] {
  const { exampleComment } = painter.look.styles;
  const isSpaced = examples.some(({ comment }) => comment);
  return examples.flatMap(({ comment, command, verbatim }, index) => {
    const remarks = comment ? wrap(sanitize(comment).trim(), width - 2) : [];
    return [
      ...(index > 0 && isSpaced ? [''] : []),
      ...remarks.map((line) => exampleComment(`# ${line}`.trimEnd())),
      ...(verbatim ? freeLines(command, painter, width) : commandLines(command, painter)),
    ];
  });
}
