import { completionFields, helpFields } from '../../spec/fields.js';
import {
  callable,
  check,
  either,
  matching,
  oneOf,
  problemsError,
  record,
  text,
  wholeNumber,
  yesOrNo,
} from '../../spec/shape.js';
import type { Spec } from '../../spec/types.js';
import type { Host } from '../host.js';
import { completionOptions, helpOptions, type Settings } from '../host.js';
import type { Part } from '../options.js';
import { importOf } from '../stored-settings.js';
import { runTask, type Task } from '../task.js';
import { Tree } from './tree.js';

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

function optionProblems({ given = {}, parts }: Settings): string[] {
  const problems: string[] = [];
  const theme = parts?.themeShape?.() ?? { ...text, fits: () => true };
  check(record({ ...fields, theme }), given, 'options', problems);
  return problems;
}

/** The options that do nothing, because their part is not used. */
function idleOptions({ given, parts }: Settings): string[] {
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

/** In the warning for a wrong extra. */
export const MISTAKE = 'has a mistake, which is left out:';

/**
 * Reads every command. Throws one error for all the options and extras that are wrong.
 * A command that cannot be read adds a line to `warnings`; without that list, it is an error too.
 * With `skipsWrongExtras`, a wrong extra is left out and adds a warning: a user who installs cannot mend it.
 */
export function* readWholeSpec(host: Host, warnings?: string[], skipsWrongExtras = false): Task<Spec> {
  const tree = new Tree(host, host.readTree(true));
  const unread = yield* tree.openAll();
  if (warnings) warnings.push(...unread);
  else tree.throwIfIncomplete();
  // Only `toSpec`, the one caller that takes no warnings, is run by the author.
  const problems = [...optionProblems(host), ...(warnings ? [] : idleOptions(host))];
  const wrongExtras: string[] = [];
  const spec = tree.toSpec(skipsWrongExtras ? wrongExtras : problems);
  warnings?.push(...wrongExtras.map((problem) => `${spec.name} ${MISTAKE} ${problem}`));
  if (problems.length > 0) throw problemsError(`what ${spec.name} gives to Tabwright`, problems);
  return spec;
}

export function warningText(warnings: readonly string[]): string {
  return warnings.map((line) => `warning: ${line}\n`).join('');
}

export async function wholeSpec(host: Host): Promise<Spec> {
  return runTask(readWholeSpec(host));
}
