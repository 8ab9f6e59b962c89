import type { Command, Completer, Value } from './types.js';

// A command's completers are in its flags, its arguments and its `rest`, and again inside each `keys` and `anyOf`.

type Replace = (completer: Completer) => Completer;

export type Pairs = Extract<
  Completer,
  { readonly separator?: string; readonly keys: Readonly<Record<string, Completer>> }
>;

export function isPairs(completer: Completer): completer is Pairs {
  // An array has `keys` too, as a method.
  return typeof completer === 'object' && !Array.isArray(completer) && 'keys' in completer;
}

function replaced(completer: Completer, replace: Replace): Completer {
  if (typeof completer === 'object' && 'anyOf' in completer)
    return { anyOf: completer.anyOf.map(replace) as typeof completer.anyOf };
  if (!isPairs(completer)) return replace(completer);
  const entries = Object.entries(completer.keys).map(([key, own]) => [key, replaced(own, replace)]);
  return { ...completer, keys: Object.fromEntries(entries) };
}

/** A copy of the command and its subcommands, in which each completer other than `keys` and `anyOf` is replaced. */
export function mapCompleters<T extends Command>(command: T, replace: Replace): T {
  const mapped = <V extends Value>(value: V): V =>
    value.complete === undefined ? value : { ...value, complete: replaced(value.complete, replace) };
  const { flags, args, rest, commands } = command;
  return {
    ...command,
    ...(flags && { flags: flags.map(mapped) }),
    ...(args && { args: args.map(mapped) }),
    ...(rest && { rest: mapped(rest) }),
    ...(commands && { commands: commands.map((child) => mapCompleters(child, replace)) }),
  };
}
