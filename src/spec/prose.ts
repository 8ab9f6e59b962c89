import { withoutStyles } from '../terminal/style-codes.js';
import type { Command } from './types.js';

// How help and TAB's menus read a description.

/** An indented line, a list item, a prompt, a labelled line, or one with columns. */
const SET_BY_HAND = /^(\s|[-*•$#>|] |\d+[.)] |[^\s:]+:|\S+ [-=–—] )|[^\s.] {2}|\t/;
const LEFT_OPEN = /(,| (an?|the|of|to|in|on|for|and|or|with|by|from|is))$/;
/** The end of a sentence is captured. The other choices step over a full stop that ends none. */
const SENTENCE_END =
  /`[^`]*`|\([^()]*\)|\b(?:e\.g|i\.e|[Ee]tc|vs|[Ii]ncl|[Ee]xcl|approx|esp|resp|cf|ca|m(?:in|ax)|No|[DM]r|Mr?s|St|[A-Z])\.|(。|[.!?](?= +[A-ZÀ-ÞА-Я`]))/g;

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
  const bare = lines.map((line) => withoutStyles(line).trimEnd());
  const isOpen = (at: number): boolean => isWrappedByHand(bare[at] as string, bare[at + 1] ?? '');
  return lines
    .map((line, at) => (isOpen(at) ? `${line.trimEnd()} ` : `${line}\n`))
    .join('')
    .slice(0, -1);
}

/** Ends a summary that leaves text out. */
export const MORE = ' …';

/** Two rows beside the names, on a screen of 80 columns. An East Asian character takes two cells. */
function fitsTwoRows(text: string): boolean {
  return !text.includes('\n') && withoutStyles(text).replace(/[\u2e80-\ud7a3]/g, '..').length <= 110;
}

/** Drops empty lines, and puts sentences that stand on lines of their own side by side. */
function flowed(text: string): string {
  if (!text.includes('\n')) return text;
  const lines = text.split('\n').filter((line) => withoutStyles(line).trim());
  const follows = (at: number): boolean =>
    /[.!?。]\s*$/.test(withoutStyles(lines[at - 1] ?? '')) && !/^(\s|[-*•$#>|] )/.test(lines[at] as string);
  return lines.map((line, at) => (at === 0 ? '' : follows(at) ? ' ' : '\n') + line.trimEnd()).join('');
}

/**
 * What a list says of a command: its summary, or else its description. One that does not fit is cut after the last
 * sentence of its opening that does, or else after the first.
 */
export function summaryOf(
  { summary, description = '' }: Pick<Command, 'summary' | 'description'>,
  fits: (text: string) => boolean = fitsTwoRows,
): string {
  if (summary || !/[.!?] |[\n。]/.test(description)) return summary || description.trim();
  const text = rejoin(description.trim());
  const whole = flowed(text);
  if (fits(whole)) return whole;
  const [paragraph = ''] = text.split(/\n\s*\n/).filter((each) => withoutStyles(each).trim());
  const [line = ''] = flowed(paragraph).split('\n');
  const ends = [...line.matchAll(SENTENCE_END)].flatMap(({ 1: mark, index }) => (mark ? index + 1 : []));
  const over = [...ends, line.length].findIndex((end) => !fits(line.slice(0, end) + MORE));
  const kept = line.slice(0, over < 0 ? undefined : ends[Math.max(over - 1, 0)]);
  // The author's colours may have been closed in the part that is cut off.
  return kept === whole ? whole : `${kept}${kept.includes('\u001b') ? '\u001b[0m' : ''}${MORE}`;
}
