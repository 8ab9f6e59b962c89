import type { Part } from '../host/options.js';
import type { PartCode } from '../host/parts.js';

const code: PartCode = {
  details: (): typeof import('../help/terminal/details.js') => require('#lazy/help/terminal/details'),
};

/** Renders `details` and topics through marked and marked-terminal. It needs `help`. */
export const markdown: Part = { name: 'markdown', code };
