import { takesOf } from './flags.js';
import type { Candidate, Flag, Spec } from './types.js';

export const SEARCH_FORM = 'search:';

/** What may follow `--help=` in every program. A program's topics may follow it too. */
export const BUILT_IN_FORMS: readonly Exclude<Candidate, string>[] = [
  { value: 'all', description: 'Every page at once' },
  { value: SEARCH_FORM, description: 'Find commands, flags and topics', noSpace: true },
  { value: 'json', description: 'The command tree, for programs' },
  { value: 'markdown', description: 'The manual, in Markdown' },
  { value: 'man', description: 'The manual, as a man page' },
];

export function topicCandidates({ topics = {} }: Pick<Spec, 'topics'>): Exclude<Candidate, string>[] {
  return Object.entries(topics).map(([value, { summary }]) => ({ value, description: summary }));
}

/** Everything that may follow `--help=` in this program. */
export function formCandidates(spec: Spec): Exclude<Candidate, string>[] {
  return [...BUILT_IN_FORMS, ...topicCandidates(spec)];
}

/** Whether `--help` is among the flags, and takes no value. If it takes one, `--help=…` is the program's own. */
export function hasHelpSwitch(flags: readonly Flag[]): boolean {
  const help = flags.find(({ names }) => names.includes('--help'));
  // When a yargs program declares `help` as a string, the flag also stays on yargs's list of booleans.
  return help !== undefined && takesOf(help) === 0 && (help.type ?? 'boolean') === 'boolean';
}

/** Whether the form is made to be saved or published. */
export function isDocument(form: string | undefined): boolean {
  return form === 'json' || form === 'man' || form === 'markdown';
}
