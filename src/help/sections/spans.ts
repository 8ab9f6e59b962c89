import { OWN_ESCAPES, visibleText } from '../../terminal/text.js';

/** One of a description's code spans, links, or stretches of plain text. */
export interface Span {
  readonly kind: 'text' | 'code' | 'link';
  readonly text: string;
  readonly url?: string;
}

const MARKUP =
  /`([^`\n]+)`|\[([^\][\n]+)\]\(((?:https?:\/\/|mailto:|file:\/\/)(?:[^\s()]|\([^\s()]*\))+)\)|https?:\/\/(?:[^\s<>()"'`\u3000-\u303f]|\([^\s()]*\))+(?<![.,;:!?\]])/g;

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
  for (const { 0: whole, 1: code, 2: label, 3: target, index } of plain.matchAll(MARKUP)) {
    addTextUpTo(index);
    spans.push(code ? { kind: 'code', text: code } : { kind: 'link', text: label ?? whole, url: target ?? whole });
    end = index + whole.length;
  }
  addTextUpTo(plain.length);
  return spans;
}
