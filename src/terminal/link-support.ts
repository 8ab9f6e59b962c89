// A separate lazy chunk, because loading the library opens both stdout and stderr.
export { createSupportsHyperlinks } from 'supports-hyperlinks';
