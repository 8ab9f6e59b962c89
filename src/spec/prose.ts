import type { Command } from './types.js';

// How help and TAB's menus read a description.

export const STYLES: RegExp = /\u001b\[[\d;:]*m/g;
/** An indented line, a list item, a prompt, a labelled line, or one with columns. */
const SET_BY_HAND = /^(\s|[-*•$#>|] |\d+[.)] |[^\s:]+:|\S+ [-=–—] )|[^\s.] {2}|\t/;
const LEFT_OPEN = /(,| (an?|the|of|to|in|on|for|and|or|with|by|from|is))$/;
/** The end of a sentence is captured. The other choices step over a full stop that ends none. */
const SENTENCE_END = /`[^`]*`|\([^()]*\)|\b(?:e\.g|i\.e|etc|vs|[A-Z])\.|(。|[.!?](?= +[A-ZÀ-ÞА-Я`]))/g;

function isWrappedByHand(above: string, below: string): boolean {
  if (below === '' || SET_BY_HAND.test(above) || SET_BY_HAND.test(below) || /[.!?:;\\]$/.test(above)) return false;
  // Lines that open with the same word are a list, such as one of commands.
  if (above.split(' ', 1)[0] === below.split(' ', 1)[0]) return false;
  const goesOn =
    /^[(`]?[a-zß-ÿа-я]/.test(below) && (above.length >= 40 || (/ /.test(above) && /\w\.( |$)/.test(below)));
  return goesOn || LEFT_OPEN.test(above);
}

/** Puts each sentence that its author wrapped by hand back on one line. */
export function rejoin(text: string): string {
  if (!text.includes('\n')) return text;
  const lines = text.split(/\r?\n/);
  const bare = lines.map((line) => line.replace(STYLES, '').trimEnd());
  const isOpen = (at: number): boolean => isWrappedByHand(bare[at] as string, bare[at + 1] ?? '');
  return lines
    .map((line, at) => (isOpen(at) ? `${line.trimEnd()} ` : `${line}\n`))
    .join('')
    .slice(0, -1);
}

/** What a list says of a command: its summary, or else the opening sentence or line of its description. */
export function summaryOf({ summary, description = '' }: Pick<Command, 'summary' | 'description'>): string {
  if (summary) return summary;
  const line = rejoin(description.trim())
    .split('\n')
    .find((each) => each.replace(STYLES, '').trim());
  const end = line && /[.!?] |。/.test(line) && [...line.matchAll(SENTENCE_END)].find((match) => match[1]);
  const opening = end ? line.slice(0, end.index + 1) : (line ?? '');
  // The author's colours may have been closed in the part that is cut off.
  return opening.includes('\u001b') && opening !== description ? `${opening}\u001b[0m` : opening;
}
