import { completionFields, helpFields } from '../../spec/fields.js';
import { callable, check, either, matching, oneOf, record, text, wholeNumber, yesOrNo } from '../../spec/shape.js';
import { completionOptions, helpOptions, type Settings } from '../host.js';
import type { Part } from '../options.js';
import { importOf } from '../stored-settings.js';

const fields = {
  name: text,
  help: either(
    yesOrNo,
    record({
      brief: yesOrNo,
      width: wholeNumber(20, 10_000),
      transform: callable,
      linkFallback: oneOf('parentheses', 'markdown', 'text', 'url'),
      formats: yesOrNo,
      pager: yesOrNo,
      printErrors: yesOrNo,
      ...helpFields,
    }),
  ),
  completion: either(
    yesOrNo,
    record({ ...completionFields, command: either(matching(/^[^\s-]\S*$/, 'one word'), oneOf(false)) }),
  ),
};

export function optionProblems({ options, given = options, parts }: Settings): string[] {
  const problems: string[] = [];
  const theme = parts?.themeShape?.() ?? { ...text, fits: () => true };
  check(record({ ...fields, theme }), given ?? {}, 'options', problems);
  return problems;
}

/** The options that do nothing, because their part is not used. */
export function idleOptions({ given, parts }: Settings): string[] {
  if (!given || !parts) return [];
  const { formats, pager, topics } = helpOptions(given);
  const idle = (part: Part['name'], code: unknown, values: Record<string, unknown>): string[] =>
    Object.keys(values)
      .filter((name) => values[name] && !code)
      .map((name) => `options.${name}: does nothing without ${part}; add that to "use", after ${importOf(part)}`);
  const { command, watch } = parts.requests ? completionOptions(given) : {};
  return [
    ...idle('help', parts.pages, { theme: given.theme, help: given.help }),
    ...idle('helpForms', parts.forms, { 'help.formats': formats, 'help.pager': pager, 'help.topics': topics }),
    ...idle('completion', parts.requests, { completion: given.completion }),
    ...idle('completion', parts.command, { 'completion.command': command, 'completion.watch': watch }),
  ];
}
