import { flagKey, isNegation, takesOf } from '../../spec/flags.js';
import { acceptedFlags, enterAllDefaults, pathOf } from '../../spec/tree.js';
import type { Flag, PredictorContext } from '../../spec/types.js';
import type { FlagUse, ParsedLine } from './line.js';

// What a predictor is told about the line.

type FlagValue = string | boolean | string[];

function takesOne(flag: Flag): boolean {
  return !flag.repeatable && (takesOf(flag) === 1 || takesOf(flag) === 'optional');
}

function typedValues(uses: readonly FlagUse[]): Map<string, FlagValue> {
  const found = new Map<string, FlagValue>();
  for (const { use, on, values } of uses) {
    const key = flagKey(use.flag);
    const earlier = found.get(key);
    if (values.length === 0) found.set(key, on);
    else if (takesOne(use.flag)) found.set(key, values[0] as string);
    else found.set(key, [...(Array.isArray(earlier) ? earlier : []), ...values]);
  }
  return found;
}

function variableValue(flag: Flag): FlagValue | undefined {
  const text = flag.env === undefined ? undefined : process.env[flag.env];
  if (text === undefined) return undefined;
  if (takesOf(flag) !== 0) return takesOne(flag) ? text : [text];
  // A parser that knows the type `boolean` reads the variable. For the others, it is enough that it is set.
  return flag.type === 'boolean' ? text === 'true' : !isNegation(flag);
}

function defaultValue(flag: Flag): FlagValue | undefined {
  const text = flag.defaultIsText ? undefined : flag.default;
  if (text === undefined) return undefined;
  const isSwitch = takesOf(flag) === 0 || takesOf(flag) === 'optional';
  if (isSwitch && (text === 'true' || text === 'false')) return text === 'true';
  if (takesOf(flag) === 0 || takesOne(flag)) return text;
  return text === '[]' ? [] : text.split(', ');
}

/** Several flags may set one key, as `--color` and `--no-color` do, so each source is tried for all before the next. */
function resolvedValues(typed: ReadonlyMap<string, FlagValue>, flags: readonly Flag[]): Map<string, FlagValue> {
  const positive = new Set(flags.filter((flag) => !isNegation(flag)).map(flagKey));
  const onUntilNegated = (flag: Flag): true | undefined => (positive.has(flagKey(flag)) ? undefined : true);
  const found = new Map(typed);
  for (const source of [variableValue, defaultValue, onUntilNegated]) {
    for (const flag of flags) {
      const value = source(flag);
      if (value !== undefined && !found.has(flagKey(flag))) found.set(flagKey(flag), value);
    }
  }
  return found;
}

export function contextOf(line: ParsedLine): Pick<PredictorContext, 'command' | 'flags' | 'resolved' | 'args'> {
  const place = enterAllDefaults(line.place);
  const typed = typedValues(line.flags);
  const accepted = acceptedFlags(place).map(({ flag }) => flag);
  return {
    command: pathOf(place),
    flags: Object.fromEntries(typed),
    resolved: Object.fromEntries(resolvedValues(typed, accepted)),
    args: line.operands,
  };
}
