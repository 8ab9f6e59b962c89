import type { Part } from '../host/options.js';
import { completion } from './completion.js';
import { help } from './help.js';
import { helpForms } from './help-forms.js';
import { launchers } from './launchers.js';
import { markdown } from './markdown.js';

export const ALL_PARTS: readonly Part[] = [help, helpForms, markdown, completion, launchers];
