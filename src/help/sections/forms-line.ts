import { BUILT_IN_FORMS, SEARCH_FORM } from '../../spec/help-forms.js';
import { fill } from '../../spec/labels.js';
import type { Spec } from '../../spec/types.js';
import type { Block } from '../types.js';
import type { Labels } from './usage.js';

/** The built-in forms as a reader is told to type them. */
export function formNames(labels: Labels): string[] {
  return BUILT_IN_FORMS.map(({ value }) => (value === SEARCH_FORM ? `${value}<${labels.wordsPlaceholder}>` : value));
}

/** Names the forms of help on the root's page. A program with one page has little use for them, unless it has topics. */
export function formsLine({ helpForms, commands = [], topics }: Spec, labels: Labels): Block[] {
  const hasCommands = commands.some(({ hidden, standalone }) => !hidden && !standalone);
  if (!helpForms || !(hasCommands || topics)) return [];
  const forms = [...formNames(labels), ...(topics ? [`<${labels.topicPlaceholder}>`] : [])];
  return [{ type: 'text', text: fill(labels.moreForms, { forms: `--help=${forms.join(', =')}` }), quiet: true }];
}
