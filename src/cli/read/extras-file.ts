import type { Extras } from '../../spec/extra-types.js';
import { applyExtras, type PendingExtra, pendingExtras } from '../../spec/extras.js';
import { completionFields, helpFields } from '../../spec/fields.js';
import { check, isRecord } from '../../spec/shape.js';
import type { Command, Flag, Spec } from '../../spec/types.js';
import type { Reading } from './reading.js';
import { bytesOf, fileError, parseJsonFile } from './spec-file.js';

export function readExtras(file: string): Extras {
  const data = parseJsonFile(bytesOf(file), file);
  if (isRecord(data)) return data as Extras;
  throw fileError(file, ['$: expected an object with keys such as "build --mode"']);
}

/** Help text may not show that a flag takes a value. If the extras describe a value, the flag takes one. */
function withDescribedValue(flag: Flag): Flag {
  return flag.takes === 0 && (flag.complete || flag.choices || flag.placeholder) ? { ...flag, takes: 1 } : flag;
}

const ROOT_FIELDS = { watch: completionFields.watch, groups: helpFields.groups, namespaces: helpFields.namespaces };

type RootSettings = Pick<Spec, 'groups' | 'namespaces'> & { readonly watch?: readonly string[] };

/** In a file, the root's key also holds the settings that a program gives to `enhance` and not to `extend`. */
function splitOffSettings(extras: Extras, problems: string[]): RootSettings & { readonly rest: Extras } {
  if (!isRecord(extras[''])) return { rest: extras };
  const root: Record<string, unknown> = { ...extras[''] };
  const settings: Record<string, unknown> = {};
  for (const [name, shape] of Object.entries(ROOT_FIELDS)) {
    if (name in root && check(shape, root[name], `$[""].${name}`, problems)) settings[name] = root[name];
    delete root[name];
  }
  return { ...settings, rest: { ...extras, '': root } };
}

/** Applies the extras to the spec. Each extra that does not fit is added to `problems`. */
export function withExtras(
  { spec, method }: Pick<Reading, 'spec' | 'method'>,
  extras: Extras,
  problems: string[],
): Spec {
  const found: string[] = [];
  const extend = (original: Command, pending: readonly PendingExtra[], inherited: readonly Flag[]): Command => {
    const { command, below } = applyExtras(original, pending, inherited, found);
    const flags = method === 'help text' ? command.flags?.map(withDescribedValue) : command.flags;
    const shared = [...inherited, ...(flags ?? []).filter((flag) => flag.inherited)];
    const commands = command.commands?.map((child, index) => extend(child, below.get(index) ?? [], shared));
    return { ...command, ...(flags && { flags }), ...(commands && { commands }) };
  };
  const { rest, watch, ...settings } = splitOffSettings(extras, problems);
  const extended = { ...extend(spec, pendingExtras([rest], found), []), ...settings };
  // Problems name their key as `extend[…]`. For a file, use the JSON path `$[…]`.
  for (const problem of found) problems.push(problem.replace(/^extend\[/, '$['));
  if (!watch) return extended;
  return { ...extended, completion: { ...spec.completion, watch: [...(spec.completion?.watch ?? []), ...watch] } };
}
