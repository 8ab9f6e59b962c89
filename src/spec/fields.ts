import { BUILT_IN_FORMS } from './help-forms.js';
import { ENGLISH } from './labels.js';
import { runCompleter } from './run.js';
import {
  callable,
  either,
  listOf,
  mapOf,
  matching,
  oneOf,
  record,
  type Shape,
  text,
  wholeNumber,
  yesOrNo,
} from './shape.js';

// The validation rules that `extend`, `enhance` and spec files share.

const candidate = either(text, record({ value: text, description: text, noSpace: yesOrNo }, ['value']));
const extension = matching(/^\*?\.?[\w+-][\w.+-]*$/, 'an extension such as "json"');
const order = oneOf('keep', 'shell');

export const fixedCompleters: readonly Shape[] = [
  listOf(candidate),
  oneOf('files', 'directories', 'none'),
  runCompleter,
  record({ extensions: listOf(extension, 1) }, ['extensions']),
];

const entryFields = {
  terse: text,
  hidden: yesOrNo,
  completeHidden: yesOrNo,
  deprecated: either(yesOrNo, text),
  link: matching(/^[a-zA-Z][a-zA-Z0-9+.-]*:./, 'a URL'),
};

const valueFields = {
  ...entryFields,
  complete: either(...fixedCompleters, callable),
  cache: wholeNumber(0, 31_536_000),
  hint: text,
  comma: yesOrNo,
  order,
  choices: listOf(text),
};

export const extraFields = {
  command: {
    ...entryFields,
    group: text,
    details: text,
    examples: listOf(record({ comment: text, command: text }, ['command'])),
  },
  flag: { ...valueFields, placeholder: text, env: text, conflicts: listOf(text), group: text },
  argument: valueFields,
} satisfies Record<string, Record<string, Shape>>;

export const completionFields = {
  flag: matching(/^--[a-zA-Z0-9][\w-]*$/, 'a long flag such as "--complete"'),
  order,
  timeout: wholeNumber(1, 600_000),
  dynamic: yesOrNo,
};

const formNames = BUILT_IN_FORMS.map(({ value }) => value.replace(':', ''));
const topicName = matching(
  new RegExp(`^(?!(${formNames.join('|')})$|search:|-)[^\\u0000- \\u007f-\\u009f]+$`),
  `a topic's name: one word, other than ${formNames.join(', ')}`,
);

export const helpFields: Readonly<Record<'labels' | 'topics', Shape>> = {
  labels: record(Object.fromEntries(Object.keys(ENGLISH).map((label) => [label, text]))),
  topics: mapOf(topicName, record({ summary: text, details: text }, ['summary', 'details'])),
};
