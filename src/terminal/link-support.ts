// A chunk of its own: the library opens both output streams when it is loaded.
export { createSupportsHyperlinks } from 'supports-hyperlinks';
