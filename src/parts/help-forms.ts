import type { Part } from '../host/options.js';
import type { PartCode } from '../host/parts.js';

const code: PartCode = {
  forms: (): typeof import('./help-forms/answer.js') => require('#lazy/parts/help-forms/answer'),
  pager: (): typeof import('./help-forms/pager.js') => require('#lazy/parts/help-forms/pager'),
};

/** `--help=<form>`, topics, the pager and the manuals. It needs `help`. */
export const helpForms: Part = { name: 'helpForms', code };
