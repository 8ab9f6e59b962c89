import { OWN_ESCAPES, visibleText } from '../../terminal/text.js';
import { isDrawnTable } from '../../terminal/wrap.js';

/** One of a description's code spans, links, or stretches of plain text. */
export interface Span {
  readonly kind: 'text' | 'code' | 'link';
  readonly text: string;
  readonly url?: string;
}

const MARKUP =
  /`([^`\n]+)`|\[([^\][\n]+)\]\(((?:https?:\/\/|mailto:|file:\/\/)(?:[^\s()]|\([^\s()]*\))+)\)|https?:\/\/(?:[^\s<>()"'`\u3000-\u303f]|\([^\s()]*\))+(?<![.,;:!?\]])/g;

/** A command line, whose backticks are the shell's: one after a prompt, or an indented line that is no list item. */
export function isExample(line: string): boolean {
  return /^ *\$ /.test(line) || (line.includes('`') && /^ +(?! |[-*•] |\d+[.)] )/.test(line));
}

/** Blanks out the backticks that mark no code. In a drawn table, taking them away would move the borders. */
function withoutOwnBackticks(text: string): string {
  const keepsThem = (line: string): boolean => isExample(line) || isDrawnTable(line);
  return text.replace(/^.*/gm, (line) => (keepsThem(line) ? line.replaceAll('`', "'") : line));
}

/** Descriptions are not Markdown: `*.js`, `<name>` and `__dirname` are text. */
export function parseSpans(styled: string): Span[] {
  // Markup is looked for in the visible text, so that the host's colours cannot change what is found.
  const plain = visibleText(styled);
  const escapes: { readonly at: number; readonly sequence: string }[] = [];
  let skipped = 0;
  for (const { 0: sequence, index } of styled.matchAll(OWN_ESCAPES)) {
    escapes.push({ at: index - skipped, sequence });
    skipped += sequence.length;
  }
  const spans: Span[] = [];
  let end = 0;
  const addTextUpTo = (stop: number): void => {
    let text = '';
    while (escapes[0] && escapes[0].at <= stop) {
      const { at, sequence } = escapes.shift() as (typeof escapes)[0];
      text += plain.slice(end, at) + sequence;
      end = Math.max(end, at);
    }
    text += plain.slice(end, stop);
    if (text !== '') spans.push({ kind: 'text', text });
  };
  const marked = plain.includes('`') ? withoutOwnBackticks(plain) : plain;
  for (const { 0: whole, 1: code, 2: label, 3: target, index } of marked.matchAll(MARKUP)) {
    addTextUpTo(index);
    spans.push(code ? { kind: 'code', text: code } : { kind: 'link', text: label ?? whole, url: target ?? whole });
    end = index + whole.length;
  }
  addTextUpTo(plain.length);
  return spans;
}
