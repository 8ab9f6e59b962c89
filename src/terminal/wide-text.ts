// A separate lazy chunk: compiling the Unicode patterns takes milliseconds, and plain text does not need them.
export { default as stringWidth } from 'fast-string-width';
