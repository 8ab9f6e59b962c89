import type { Marked, MarkedExtension, MarkedToken, Token, Tokens } from 'marked';
import { WIDEST } from '../../terminal/detect.js';
import { cellWidth, sanitize } from '../../terminal/text.js';
import { indent, wrap } from '../../terminal/wrap.js';
import { decodeEntities } from '../entities.js';
import { type Painter, paintCode, paintCommandLine, paintLink } from './paint.js';

// marked-terminal styles inline markup and highlights code. This file lays out blocks, as marked-terminal measures by
// string length, leaves markup in list items raw (version 7), and colours tables whatever the stream.

type TerminalExtension = (options: object, highlight: object) => MarkedExtension;

const SHELL_LANGUAGES = /^(sh|bash|zsh|fish|shell|console)$/;
const CODE_ROLES = [
  ['flag', 'keyword literal built_in'],
  ['command', 'title function class type name tag section attr attribute'],
  ['code', 'string regexp symbol'],
  ['argument', 'number variable'],
  ['exampleComment', 'comment doctag meta'],
  ['success', 'addition'],
  ['error', 'deletion'],
] as const;

type Libraries = [typeof import('marked'), { markedTerminal: TerminalExtension }];

/** marked 13 gives tokens to a renderer only on request. Later versions always do. */
const WITH_TOKENS: object = { useNewRenderer: true };

function loadLibraries(): Libraries | undefined {
  try {
    return [require('#marked'), require('#marked-terminal')];
  } catch {
    return undefined;
  }
}

/** Neither library exports its version, so this tests for the feature that we need: a renderer that receives tokens. */
function isSupported([{ Marked }, { markedTerminal }]: Libraries): boolean {
  try {
    const parser = new Marked(markedTerminal({ strong: (text: string) => `(${text})` }, {}));
    parser.use({ ...WITH_TOKENS, renderer: { codespan: ({ raw }) => raw } });
    return parser.parseInline('**`a`**') === '(`a`)';
  } catch {
    return false;
  }
}

/** Returns a warning if the host has marked and marked-terminal in versions that cannot render `details`. */
export function whyUnrendered(): string | undefined {
  const libraries = loadLibraries();
  if (!libraries || isSupported(libraries)) return undefined;
  return 'This version of marked or marked-terminal is not supported, so details are printed as written. Tabwright needs marked 13 and marked-terminal 7.1, or later.';
}

function createParser(painter: Painter): Marked | undefined {
  const libraries = loadLibraries();
  if (!libraries || !isSupported(libraries)) return undefined;
  const [{ Marked }, { markedTerminal }] = libraries;
  const { styles, level } = painter.look;
  const asIs = (text: string): string => text;
  const sheet = Object.fromEntries(
    CODE_ROLES.flatMap(([role, kinds]) => kinds.split(' ').map((k) => [k, styles[role]])),
  );
  // marked-terminal 7 uses its own colours for any token kind that the theme lacks, so the proxy supplies every kind.
  const theme = new Proxy(sheet, { get: (known, kind: string) => known[kind] ?? asIs });
  const del = (text: string): string => (level > 0 ? `\u001b[9m~~${text}~~\u001b[29m` : `~~${text}~~`);
  const options = { strong: styles.strong, em: styles.emphasis, del, code: asIs, emoji: false, tab: 2 };
  const parser = new Marked(markedTerminal(options, { theme, sheet, ignoreIllegals: true }));
  return parser.use({
    ...WITH_TOKENS,
    renderer: {
      text(token) {
        return 'tokens' in token && token.tokens ? this.parser.parseInline(token.tokens) : plainText(token.text);
      },
      html: ({ text }) => text,
      br: () => '\n',
      codespan: ({ raw }) => paintCode(raw.replace(/^(`+) ?(.*?) ?\1$/s, '$2').replaceAll('\n', ' '), painter),
      link({ href, tokens }) {
        return paintLink(this.parser.parseInline(tokens), href, painter);
      },
      image: ({ href, text }) => paintLink(plainText(text) || href, href, painter),
    },
  });
}

function plainText(text: string): string {
  return sanitize(decodeEntities(text)).replace(/ *\n */g, ' ');
}

class MarkdownLayout {
  readonly #parser: Marked;
  readonly #painter: Painter;

  constructor(parser: Marked, painter: Painter) {
    this.#parser = parser;
    this.#painter = painter;
  }

  blocks(tokens: readonly Token[], width: number, isTight = false): string[] {
    return tokens
      .map((token) => this.#block(token as MarkedToken, width))
      .filter((lines) => lines.length > 0)
      .flatMap((lines, index) => (index > 0 && !isTight ? ['', ...lines] : lines));
  }

  #inline(tokens: Token[]): string {
    return new this.#parser.Parser(this.#parser.defaults).parseInline(tokens) as string;
  }

  #block(token: MarkedToken, width: number): string[] {
    const { styles } = this.#painter.look;
    switch (token.type) {
      case 'heading':
        return wrap(styles[token.depth <= 2 ? 'heading' : 'subheading'](this.#inline(token.tokens)), width);
      case 'paragraph':
      case 'text':
        return wrap(token.tokens ? this.#inline(token.tokens) : plainText(token.text), width);
      case 'html':
        return wrap(token.text.trimEnd(), width);
      case 'code':
        return indent(this.#code(token, width - 2), 2);
      case 'blockquote':
        return this.blocks(token.tokens, width - 2).map((line) => styles.note('│') + (line && ` ${line}`));
      case 'list':
        return this.#list(token, width);
      case 'table':
        return this.#table(token, width);
      case 'hr':
        return [styles.note('─'.repeat(Math.max(Math.min(width, WIDEST), 1)))];
      default:
        return [];
    }
  }

  #code(token: Tokens.Code, width: number): string[] {
    const language = token.lang?.split(' ')[0] ?? '';
    const lines = token.text.split('\n').map((line) => line.trimEnd());
    // Commands are never wrapped, as in examples.
    if (SHELL_LANGUAGES.test(language)) return lines.map((line) => paintCommandLine(line, this.#painter));
    if (!language || this.#painter.look.level === 0) return wrap(lines.join('\n'), width, 2);
    const highlighted = (this.#parser.parser([{ ...token, lang: language }]) as string).replace(/^ {2}/gm, '');
    const isFaithful = sanitize(highlighted).trimEnd() === token.text.trimEnd();
    return wrap(isFaithful ? highlighted.trimEnd() : lines.join('\n'), width, 2);
  }

  #list({ items, ordered, start, loose }: Tokens.List, width: number): string[] {
    const marks = items.map(({ task, checked }, index) => {
      const mark = ordered ? `${Number(start) + index}.` : '•';
      return task ? `${mark} [${checked ? 'x' : ' '}]` : mark;
    });
    return items.flatMap(({ tokens }, index) => {
      const mark = marks[index] as string;
      const [first = '', ...rest] = this.blocks(tokens, width - mark.length - 1, !loose);
      const line = this.#painter.look.styles.note(mark) + (first && ` ${first}`);
      return [...(loose && index > 0 ? [''] : []), line, ...indent(rest, mark.length + 1)];
    });
  }

  /** Lays a table out in aligned columns or, if they do not fit, as one `title: cell` record per row. */
  #table({ header, rows }: Tokens.Table, width: number): string[] {
    const titles = header.map(({ tokens }) => this.#painter.look.styles.strong(this.#inline(tokens)));
    const body = rows.map((row) => row.map(({ tokens }) => this.#inline(tokens)));
    const all = [titles, ...body];
    const widths = titles.map((_, column) => Math.max(...all.map((row) => cellWidth(row[column] ?? ''))) + 2);
    const left = widths.slice(0, -1).reduce((sum, next) => sum + next, 0);
    if (left + Math.min((widths.at(-1) as number) - 2, 20) > width) {
      const records = body.map((row) => row.flatMap((cell, column) => wrap(`${titles[column]}: ${cell}`, width, 2)));
      return records.flatMap((lines, index) => (index > 0 ? ['', ...lines] : lines));
    }
    return all.flatMap((row) => {
      const padded = row
        .slice(0, -1)
        .map((cell, column) => cell + ' '.repeat((widths[column] as number) - cellWidth(cell)));
      const [first = '', ...rest] = wrap(row.at(-1) ?? '', width - left);
      return [(padded.join('') + first).trimEnd(), ...indent(rest, left)];
    });
  }
}

/** Renders Markdown for the terminal. Returns undefined if the host has no usable marked and marked-terminal. */
export function renderDetails(markdown: string, painter: Painter, width: number): string[] | undefined {
  const parser = createParser(painter);
  return parser && new MarkdownLayout(parser, painter).blocks(parser.lexer(sanitize(markdown)), width);
}
