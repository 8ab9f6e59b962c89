import { BUILT_IN_FORMS } from './help-forms.js';
import { ENGLISH } from './labels.js';
import { runCompleter } from './run.js';
import {
  callable,
  check,
  either,
  isRecord,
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

const watchedPaths = listOf(matching(/^[^\u0000-\u001f\u007f]+$/, 'a path without control characters'));

const candidate = either(text, record({ value: text, description: text, noSpace: yesOrNo, group: text }, ['value']));
const extension = matching(/^\*?\.?[\w+-][\w.+-]*$/, 'an extension such as "json"');
const order = oneOf('keep', 'shell');

const extensions = record({ extensions: listOf(extension, 1) }, ['extensions']);

/** The list of an `anyOf`. A slot has one source, whose values a shell asks for or runs, and caches. */
function combinedCompleters(predictor: Shape): Shape {
  const isSource = (value: unknown): boolean => predictor.fits(value) || runCompleter.fits(value);
  const member = either(listOf(candidate), oneOf('files', 'directories'), runCompleter, extensions, predictor);
  return {
    ...listOf(member, 1),
    inspect(members: unknown[], path, problems) {
      for (const [index, value] of members.entries()) {
        const alone = ['none', 'command', 'keys', 'anyOf'].find(
          (kind) => value === kind || (isRecord(value) && kind in value),
        );
        if (alone) problems.push(`${path}[${index}]: "${alone}" cannot stand inside anyOf`);
        else check(member, value, `${path}[${index}]`, problems);
      }
      if (members.filter(isSource).length > 1)
        problems.push(`${path}: only one predictor or "run" is allowed; let one of them give all the values`);
    },
  };
}

/** Every kind of completer. `predictor` is the form that a predictor takes; `keys` may be nested `depth` times. */
export function completer(predictor: Shape, depth = 2): Shape {
  const pairs = (): Shape => ({
    ...record(
      {
        keys: mapOf(text, completer(predictor, depth - 1)),
        separator: matching(/^[^\s\w,\u0000-\u001f]+$/, 'a sign such as ":"'),
      },
      ['keys'],
    ),
    fits: (value) => isRecord(value) && 'keys' in value,
  });
  return either(
    listOf(candidate),
    oneOf('files', 'directories', 'none', 'command'),
    runCompleter,
    ...(depth > 0 ? [pairs()] : []),
    {
      ...record({ anyOf: combinedCompleters(predictor) }, ['anyOf']),
      fits: (value) => isRecord(value) && 'anyOf' in value,
    },
    extensions,
    predictor,
  );
}

const entryFields = {
  description: text,
  terse: text,
  hidden: yesOrNo,
  completeHidden: yesOrNo,
  deprecated: either(yesOrNo, text),
  link: matching(/^[a-zA-Z][a-zA-Z0-9+.-]*:./, 'a URL'),
};

const valueFields = {
  complete: completer(callable),
  cache: wholeNumber(0, 31_536_000),
  watch: watchedPaths,
  hint: text,
  comma: yesOrNo,
  order,
  choices: listOf(either(text, record({ value: text, description: text }, ['value']))),
};

export const extraFields = {
  command: {
    ...entryFields,
    group: text,
    advanced: yesOrNo,
    summary: text,
    details: text,
    examples: listOf(record({ comment: text, command: text }, ['command'])),
  },
  flag: {
    ...entryFields,
    ...valueFields,
    repeatable: yesOrNo,
    placeholder: text,
    env: text,
    conflicts: listOf(text),
    group: text,
    advanced: yesOrNo,
  },
  argument: { ...entryFields, ...valueFields },
  rest: valueFields,
} satisfies Record<string, Record<string, Shape>>;

export const completionFields = {
  flag: matching(/^--[a-zA-Z0-9][\w-]*$/, 'a long flag such as "--complete"'),
  order,
  timeout: wholeNumber(1, 600_000),
  dynamic: yesOrNo,
  watch: watchedPaths,
};

const formNames = BUILT_IN_FORMS.map(({ value }) => value.replace(':', ''));
const topicName = matching(
  new RegExp(`^(?!(${formNames.join('|')})$|search:|-)[^\\u0000- \\u007f-\\u009f]+$`),
  `a topic's name: one word, other than ${formNames.join(', ')}`,
);

export const helpFields: Readonly<Record<'labels' | 'topics' | 'groups' | 'namespaces', Shape>> = {
  groups: listOf(text),
  namespaces: yesOrNo,
  labels: record(Object.fromEntries(Object.keys(ENGLISH).map((label) => [label, text]))),
  topics: mapOf(topicName, record({ summary: text, details: text }, ['summary', 'details'])),
};
