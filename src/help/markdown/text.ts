import { Lexer, type MarkedToken } from 'marked';
import { cleanUrl } from '../../terminal/link.js';
import { sanitize } from '../../terminal/text.js';
import { isDrawnTable } from '../../terminal/wrap.js';
import { isExample, parseSpans } from '../sections/spans.js';

// Text as Markdown that is also MDX, where `<` opens a tag, `{` an expression, and `import` or `export` a statement.

/** What GitHub links by itself. It would take the backslashes of escapes for a part of the address. */
const AUTOLINK = /((?:(?:https?|ftp):\/\/|(?<![^\s*_~([])www\.)(?:[^\s<>()"'`]|\([^\s()]*\))+(?<![.,;:!?\]]))/i;

function escapeMarks(text: string): string {
  return text.replace(/[\\`*_[\]<>{}|~&#$]|!$/g, '\\$&');
}

/** Plain text as Markdown. Each address in it becomes a link that is written out. */
export function escapeMarkdown(text: string): string {
  return text
    .split(AUTOLINK)
    .map((part, index) => (index % 2 === 1 ? linkTo(part) : escapeMarks(part)))
    .join('');
}

function fenceFor(text: string, shortest: number): string {
  return '`'.repeat(Math.max(shortest, ...(text.match(/`+/g) ?? []).map(({ length }) => length + 1)));
}

export function codeSpan(text: string): string {
  const fence = fenceFor(text, 1);
  return /^[` ]|[` ]$/.test(text) ? `${fence} ${text} ${fence}` : fence + text + fence;
}

export function codeBlock(lines: readonly string[], language: string): string {
  const text = sanitize(lines.join('\n'));
  return `${fenceFor(text, 3)}${language}\n${text}\n${fenceFor(text, 3)}`;
}

export function address(url: string): string {
  return cleanUrl(url)
    .replace(/[()<>{}\\|]/g, (char) => `%${char.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/&(?=#?\w+;)/g, '&amp;');
}

function linkTo(text: string, url = text.replace(/^www\./i, 'http://$&')): string {
  return `[${escapeMarks(text)}](${address(url)})`;
}

export function heading(markdown: string, level: number): string {
  return `${'#'.repeat(Math.min(level, 6))} ${markdown}`;
}

function withoutStatement(paragraph: string): string {
  return paragraph.replace(/^(?:i(?=mport\s)|e(?=xport\s))/, (letter) => `&#${letter.charCodeAt(0)};`);
}

/** Converts a description to Markdown. Only code spans and links count as markup; line breaks and indents stay. */
export function prose(text: string): string {
  const marked = parseSpans(sanitize(text)).map(({ kind, text, url }) => {
    if (kind === 'code') return codeSpan(text);
    return url ? linkTo(text, url) : escapeMarkdown(text);
  });
  const safeLine = (line: string): string =>
    line
      .trimEnd()
      .replace(/^[-+=]/, '\\$&')
      .replace(/^(\d+)([.)])/, '$1\\$2')
      .replace(/^ +/, (gap) => '&nbsp;'.repeat(gap.length));
  return marked
    .join('')
    .split(/\n\s*\n/)
    .map((paragraph) => withoutStatement(paragraph.split('\n').map(safeLine).filter(Boolean).join('\\\n')))
    .filter(Boolean)
    .join('\n\n');
}

/** Prose, except that examples, drawings and paragraphs of aligned columns become code blocks, and so stay as written. */
export function paragraphs(text: string): string {
  const isAligned = (lines: string[]): boolean => lines.filter((line) => /[^\s.] {2,}\S/.test(line)).length > 1;
  const convert = (part: string): string =>
    part.split('\n').some(isExample) ? codeBlock([part.replace(/^\n+|\n+$/g, '')], 'text') : prose(part);
  return sanitize(text)
    .split(/\n\s*\n/)
    .flatMap((part) =>
      isAligned(part.split('\n')) || isDrawnTable(part)
        ? codeBlock([part], 'text')
        : part.split(/(^ .*(?:\n .*)*)/m).map(convert),
    )
    .filter(Boolean)
    .join('\n\n');
}

/** An escape, code, a link's address, a URL in angle brackets or bare, or else a character that MDX would act on. */
const INLINE =
  /\\.|(`+|~{3,})[\s\S]*?\1|\]\([^)\n]*\)|<([a-z][\w+.-]+:[^\s<>]+|[^\s<>@]+@[^\s<>]+)>|(?<![^\s(])((?:https?:\/\/|www\.)[^\s`[\]]+)|([<{}])/gi;

function withoutMdx(markdown: string): string {
  return markdown.replace(INLINE, (whole, _code, url?: string, bare?: string, special?: string) => {
    if (bare && /[<{}]/.test(bare)) return escapeMarkdown(bare);
    if (url) return linkTo(url, url.includes(':') ? url : `mailto:${url}`);
    return special ? `\\${special}` : whole;
  });
}

/** The author's own Markdown, with its highest heading moved to `level`. */
export function nested(markdown: string, level: number): string {
  const tokens = Lexer.lex(sanitize(markdown));
  const highest = Math.min(...(tokens as MarkedToken[]).map((token) => (token.type === 'heading' ? token.depth : 6)));
  const blocks = (tokens as MarkedToken[]).map((token) => {
    if (token.type === 'code') return codeBlock([token.text], token.lang ?? '');
    if (token.type === 'heading')
      return heading(withoutMdx(token.text.replaceAll('\n', ' ')), level + token.depth - highest);
    return withoutStatement(withoutMdx(token.raw.trimEnd()));
  });
  // The lexer takes the definitions of links out of the text.
  const links = Object.entries(tokens.links).map(([name, { href }]) => `[${name}]: ${address(href)}`);
  return [...blocks, links.join('\n')].filter(Boolean).join('\n\n');
}
