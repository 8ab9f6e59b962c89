import { problemsError } from '../../spec/shape.js';
import type { Spec } from '../../spec/types.js';
import type { Host } from '../host.js';
import { runTask, type Task } from '../task.js';
import { idleOptions, optionProblems } from './check-options.js';
import { Tree } from './tree.js';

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
