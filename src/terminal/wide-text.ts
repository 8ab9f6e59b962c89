// A chunk of its own: compiling the Unicode patterns takes milliseconds that plain text need not pay.
export { default as stringWidth } from 'fast-string-width';

export function graphemes(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}
