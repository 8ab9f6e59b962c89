import { LINK_END } from './link.js';
import { OWN_ESCAPES } from './text.js';

/** Maps the SGR code that starts a style to the code that ends it. `endOf` handles colours. */
const ENDS: Readonly<Record<number, number>> = {
  1: 22,
  2: 22,
  3: 23,
  4: 24,
  21: 24,
  5: 25,
  6: 25,
  7: 27,
  8: 28,
  9: 29,
  53: 55,
  58: 59,
};

function endOf(code: number): number | undefined {
  if ((code >= 30 && code <= 38) || (code >= 90 && code <= 97)) return 39;
  return (code >= 40 && code <= 48) || (code >= 100 && code <= 107) ? 49 : ENDS[code];
}

/** `open` maps the code that ends a style to the sequences that began it. */
function track(sequence: string, open: Map<number, string>): void {
  for (const [setting] of `${sequence.slice(2, -1)};`.matchAll(/[345]8;(?:5;\d*|2;\d*;\d*;\d*);|[\d:]*;/g)) {
    const code = Number.parseInt(setting, 10) || 0;
    const end = endOf(code);
    const start = `\u001b[${setting.slice(0, -1)}m`;
    if (code === 0) open.clear();
    else if (end === undefined) open.delete(code);
    // Code 22 ends both bold and dim, and both can be on at once.
    else open.set(end, end === 22 ? (open.get(end) ?? '').replace(start, '') + start : start);
  }
}

/** Closes styles and links at the end of each line and opens them again on the next, so that any line stands alone. */
export function balance(lines: readonly string[]): string[] {
  const open = new Map<number, string>();
  let link = '';
  return lines.map((line) => {
    if (open.size === 0 && link === '' && !line.includes('\u001b')) return line;
    const indent = /^ */.exec(line)?.[0] ?? '';
    const start = indent + link + [...open.values()].join('');
    for (const [sequence] of line.matchAll(OWN_ESCAPES)) {
      if (sequence.endsWith('m')) track(sequence, open);
      else link = sequence === LINK_END ? '' : sequence;
    }
    if (line.replace(OWN_ESCAPES, '') === '') return '';
    const end = [...open.keys()].reverse().map((code) => `\u001b[${code}m`);
    return start + line.slice(indent.length) + end.join('') + (link && LINK_END);
  });
}
