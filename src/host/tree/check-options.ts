import { completionFields, helpFields } from '../../spec/fields.js';
import {
  callable,
  check,
  either,
  isRecord,
  matching,
  oneOf,
  record,
  type Shape,
  text,
  wholeNumber,
  yesOrNo,
} from '../../spec/shape.js';
import { findPreset, PRESET_NAMES } from '../../theme/presets.js';
import { ROLES } from '../../theme/roles.js';

const presetName: Shape = {
  expected: `a preset (${PRESET_NAMES.join(', ')})`,
  schema: () => ({}),
  fits: (value) => typeof value === 'string' && findPreset(value) !== undefined,
};
const single = either(presetName, record(Object.fromEntries(ROLES.map((role) => [role, callable]))));
const pair: Shape = {
  ...record({ light: single, dark: single }, ['light', 'dark']),
  fits: (value) => isRecord(value) && ('light' in value || 'dark' in value),
};

const options = record({
  name: text,
  theme: either(pair, single),
  help: either(
    yesOrNo,
    record({
      brief: yesOrNo,
      width: wholeNumber(20, 10_000),
      transform: callable,
      linkFallback: oneOf('parentheses', 'markdown', 'text', 'url'),
      formats: yesOrNo,
      pager: yesOrNo,
      ...helpFields,
    }),
  ),
  completion: either(
    yesOrNo,
    record({ ...completionFields, command: either(matching(/^[^\s-]\S*$/, 'one word'), oneOf(false)) }),
  ),
});

export function optionProblems(given: unknown): string[] {
  const problems: string[] = [];
  check(options, given, 'options', problems);
  return problems;
}
