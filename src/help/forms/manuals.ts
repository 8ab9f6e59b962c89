// The manuals have a chunk of their own, because a man page needs a whole Markdown parser.
export { renderMan } from '../man/man.js';
export { renderMarkdown } from '../markdown/markdown.js';
