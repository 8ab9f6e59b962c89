import { Lexer, type MarkedToken, type Token } from 'marked';
import { cleanUrl } from '../../terminal/link.js';
import { sanitize } from '../../terminal/text.js';
import { decodeEntities } from '../entities.js';
import { parseSpans } from '../sections/spans.js';

const SPECIAL: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '"': '\\(dq',
  '`': '\\(ga',
  '^': '\\(ha',
  '~': '\\(ti',
  '…': '...',
};
/** mandoc's style check objects to longer lines of text. */
const LONGEST_LINE = 78;
const LONGEST_WORD = 30;

export function escapeRoff(text: string): string {
  const code = (char: string): string => (char.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, '0');
  return sanitize(text).replace(/[\\'"`^~-]|[^\n -~]/gu, (char) => SPECIAL[char] ?? `\\[u${code(char)}]`);
}

/** For the NAME line, whose indexers read UTF-8 but few of roff's escapes. */
export function escapeForIndex(text: string): string {
  return text.replace(/[\\-]/g, (char) => SPECIAL[char] as string);
}

export function inFont(font: 'B' | 'I', escaped: string): string {
  return escaped && `\\f${font}${escaped}\\fR`;
}

/** Escapes a leading dot or quote, which roff would read as a formatting command. */
function textLine(escaped: string): string {
  return escaped.replace(/^(?=[.'])/, '\\&');
}

/** Lets roff break a URL or a long list after a separator, and East Asian text after any character. */
function breakable(word: string): string {
  return word.length > LONGEST_WORD ? word.replace(/(?:[/,|?#]+|\w\\-|\\\[u[3-9]\w{3}\])(?=.)/g, '$&\\:') : word;
}

/** One paragraph's worth of escaped text, as input lines that roff fills. */
export function filled(escaped: string, breaksWords = true): string[] {
  const lines: string[] = [];
  for (const whole of escaped.split(/ +/).filter(Boolean)) {
    const word = breaksWords ? breakable(whole) : whole;
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < LONGEST_LINE) lines[lines.length - 1] += ` ${word}`;
    else lines.push(textLine(word));
  }
  return lines;
}

export function unfilled(escaped: readonly string[]): string[] {
  return ['.nf', ...escaped.map((line) => textLine(line.trimEnd()) || '\\&'), '.fi'];
}

/** Escaped text whose line breaks, blank lines, indents and columns are kept. */
export function withBreaks(escaped: string): string[] {
  const lines: string[] = [];
  let separator = '';
  for (const line of escaped.split('\n')) {
    if (line.trim() === '') {
      separator &&= '.sp';
      continue;
    }
    // A line may break at the last space of a gap between columns, but not within an indent.
    const spaced = line.trimEnd().replace(/^ +|(?<![.!? ]) +(?= )| {2,}(?= )/g, (gap) => '\\~'.repeat(gap.length));
    lines.push(...(separator ? [separator] : []), ...filled(spaced));
    separator = '.br';
  }
  return lines;
}

function linked(label: string, url: string): string {
  const address = escapeRoff(cleanUrl(url));
  return label === address ? address : `${label} <${address}>`;
}

export function descriptionRoff(text: string): string {
  return parseSpans(sanitize(text))
    .map(({ kind, text, url }) => {
      if (kind === 'code') return inFont('B', escapeRoff(text));
      return url ? linked(escapeRoff(text), url) : escapeRoff(text);
    })
    .join('');
}

function inline(tokens: readonly Token[] = []): string {
  return (tokens as MarkedToken[])
    .map((token) => {
      if (token.type === 'br') return '\n';
      if (token.type === 'codespan') return inFont('B', escapeRoff(token.text));
      if (token.type === 'strong' || token.type === 'em')
        return inFont(token.type === 'em' ? 'I' : 'B', inline(token.tokens));
      if (token.type === 'link') return linked(inline(token.tokens), token.href);
      if (token.type === 'image') return linked(escapeRoff(token.text), token.href);
      if (token.type === 'text' && token.tokens) return inline(token.tokens);
      const text = token.type === 'text' || token.type === 'escape' ? decodeEntities(token.text) : token.raw;
      return escapeRoff(text).replaceAll('\n', ' ');
    })
    .join('');
}

/** Joins paragraphs with `.PP`, except where the next one starts with a macro that already makes a break. */
export function joined(paragraphs: readonly (readonly string[])[]): string[] {
  return paragraphs
    .filter((lines) => lines.length > 0)
    .flatMap((lines, index) => (index > 0 && !/^\.(TP|IP|SS)/.test(lines[0] as string) ? ['.PP', ...lines] : lines));
}

function block(token: MarkedToken): string[] {
  switch (token.type) {
    case 'heading':
      return filled(inFont('I', inline(token.tokens)));
    case 'paragraph':
    case 'text':
      return withBreaks(inline(token.tokens ?? [token]));
    case 'html':
      return withBreaks(escapeRoff(token.text));
    case 'code':
      return ['.RS 4', ...unfilled(escapeRoff(token.text).split('\n')), '.RE'];
    case 'blockquote':
      return token.tokens.length > 0 ? ['.RS 4', ...blocks(token.tokens), '.RE'] : [];
    case 'list':
      return token.items.flatMap(({ tokens, task, checked }, index) => {
        const parts = (tokens as MarkedToken[]).map((part) =>
          part.type === 'list' ? ['.RS 4', ...block(part), '.RE'] : block(part),
        );
        const mark = token.ordered ? `${Number(token.start) + index}.` : '\\(bu';
        return [
          `.IP ${mark} 4`,
          ...(task ? [checked ? '[x]' : '[ ]'] : []),
          ...parts.flatMap((lines, at) =>
            at > 0 && lines.length > 0 && !lines[0]?.startsWith('.RS') ? ['.IP', ...lines] : lines,
          ),
        ];
      });
    case 'table':
      return token.rows.flatMap(([first, ...rest]) => [
        '.TP',
        textLine(inline(first?.tokens)) || '\\&',
        ...withBreaks(
          rest.map((cell, at) => `${inline(token.header[at + 1]?.tokens)}: ${inline(cell.tokens)}`).join('\n'),
        ),
      ]);
    default:
      return [];
  }
}

function blocks(tokens: readonly Token[]): string[] {
  return joined((tokens as MarkedToken[]).map(block));
}

export function markdownRoff(markdown: string): string[] {
  return blocks(Lexer.lex(sanitize(markdown)));
}
