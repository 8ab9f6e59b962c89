// A separate lazy chunk: compiling the Unicode patterns takes milliseconds, and plain text does not need them.
export { default as stringWidth } from 'fast-string-width';

export function graphemes(text: string): string[] {
  return Array.from(new Intl.Segmenter().segment(text), ({ segment }) => segment);
}
