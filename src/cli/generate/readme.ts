import { resolve } from 'node:path';
import type { Edit } from '../../install/edits/apply.js';
import type { Spec } from '../../spec/types.js';
import { sanitizeLine } from '../../terminal/text.js';
import { bytesOf } from '../read/spec-file.js';
import { type MarkdownLine, markdownLines } from './markdown-lines.js';
import { reference } from './reference.js';

const MARKER = /^\uFEFF? {0,3}<!--\s*tabwright:(start|end)\s*-->\s*$/;
/** Also matches a marker that is misspelt, or that stands where it does not count. */
const LIKE_A_MARKER = /tabwright\W*(start|begin|end|stop)\b|<!--\W*tabwright/i;

/** A Markdown file, around what stands between its markers. */
interface Readme {
  readonly path: string;
  readonly bytes: Buffer;
  /** Latin-1 stands for any encoding but UTF-8, since it keeps every byte. */
  readonly encoding: 'utf8' | 'latin1';
  /** The lines up to and including the start marker. */
  readonly head: readonly MarkdownLine[];
  /** The lines from the end marker on. */
  readonly tail: readonly MarkdownLine[];
}

const markerOf = ({ raw, isLiteral }: MarkdownLine): string | undefined =>
  isLiteral ? undefined : MARKER.exec(raw)?.[1];
const hasOnePair = (lines: readonly MarkdownLine[]): boolean =>
  lines.flatMap((line) => markerOf(line) ?? []).join() === 'start,end';
const textOf = (lines: readonly MarkdownLine[]): string => lines.map(({ raw }) => raw).join('');

function markerError(path: string, lines: readonly MarkdownLine[]): Error {
  const found = lines.flatMap(({ raw, isLiteral }, index) =>
    LIKE_A_MARKER.test(raw)
      ? [`    line ${index + 1}${isLiteral ? ', in a code block' : ''}: ${sanitizeLine(raw.trimEnd())}`]
      : [],
  );
  const message = [
    `${path} has ${found.length > 0 ? 'damaged' : 'no'} markers. Nothing was changed. Where the reference belongs, it needs these two lines, once and not indented:`,
    '    <!-- tabwright:start -->\n    <!-- tabwright:end -->',
    ...(found.length > 0 ? ['It has:', found.join('\n')] : []),
  ];
  return new Error(message.join('\n\n'));
}

export function readReadme(file: string): Readme {
  const path = resolve(file);
  const bytes = bytesOf(path);
  if (bytes.includes(0)) throw new Error(`${path} is UTF-16, or is not text. Nothing was changed. Save it as UTF-8.`);
  const encoding = Buffer.from(bytes.toString()).equals(bytes) ? 'utf8' : 'latin1';
  const lines = markdownLines(bytes.toString(encoding));
  if (!hasOnePair(lines)) throw markerError(path, lines);
  const markers = lines.map(markerOf);
  const [head, tail] = [lines.slice(0, markers.indexOf('start') + 1), lines.slice(markers.indexOf('end'))];
  return { path, bytes, encoding, head, tail };
}

export function readmeEdit({ path, bytes, encoding, head, tail }: Readme, spec: Spec): Edit {
  const lineEnd = /\r\n$|[\r\n]$/.exec(head.at(-1)?.raw ?? '')?.[0] ?? '\n';
  const between = `\n${reference(spec, head)}\n`.replaceAll('\n', lineEnd);
  const [nonAscii] = (encoding !== 'utf8' && /\P{ASCII}/u.exec(between)) || [];
  if (nonAscii)
    throw new Error(
      `${path} is not UTF-8, and the reference holds "${nonAscii}". Nothing was changed. Save it as UTF-8.`,
    );
  const text = textOf(head) + between + textOf(tail);
  if (!hasOnePair(markdownLines(text))) {
    throw new Error(
      `The help of ${spec.name} holds a marker or a code block that is not closed, which would damage ${path}. Nothing was changed.`,
    );
  }
  return { path, before: bytes, after: Buffer.from(text, encoding) };
}
