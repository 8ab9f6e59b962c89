import type { Command } from 'commander';
import { unlessStalled } from '../../host/runtime/exit.js';
import { extrasOf } from '../../host/stored-settings.js';
import { copyOf } from '../../host/tree/spec-fields.js';
import type { Extra, Extras } from '../../spec/extra-types.js';
import { isRecord } from '../../spec/shape.js';
import { isThenable, whenReady } from '../../spec/thenable.js';
import { copyCommand } from './internals.js';

// Handles the `define` extra. It runs while the command tree is read, whereas other extras are applied afterwards.

type Define = NonNullable<Extra['define']>;

/** A `define` callback, and the path of subcommand names to the command that it fills in. */
export interface Definition {
  readonly path: readonly string[];
  readonly define: Define;
}

function entriesOf(extras: Extras): [string, Extra][] {
  return isRecord(extras) ? Object.entries(extras) : [];
}

export function definitionsOf(command: Command): Definition[] {
  return extrasOf(command)
    .flatMap(entriesOf)
    .flatMap(([key, extra]) =>
      typeof extra?.define === 'function' ? { path: key.match(/\S+/g) ?? [], define: extra.define } : [],
    );
}

export function definitionsBelow(definitions: readonly Definition[], child: Command): Definition[] {
  return definitions
    .filter(({ path: [word = ''] }) => word === child.name() || child.aliases().includes(word))
    .map(({ path, define }) => ({ path: path.slice(1), define }));
}

export function otherExtras(command: Command): Extras[] {
  const rest = (extra: Extra): Extra => (typeof extra?.define === 'function' ? { ...extra, define: undefined } : extra);
  return extrasOf(command).map((extras) =>
    isRecord(extras) ? Object.fromEntries(entriesOf(extras).map(([key, extra]) => [key, rest(extra)])) : extras,
  );
}

/** Runs `define` on a copy of the command. The real command is untouched, since the host will fill it in itself. */
export function defined(command: Command, define: Define): Command | PromiseLike<Command> {
  const copy = copyCommand(command, copyOf);
  // Chained calls on the copy also return a command, but that command has a parent, unlike an executable's own program.
  const isProgram = (result: unknown): result is Command => isRecord(result) && 'commands' in result && !result.parent;
  const given = define(copy);
  const finished = isThenable(given) ? unlessStalled(given, `The \`define\` of "${command.name()}"`) : given;
  return whenReady(finished, (result) => (isProgram(result) ? result : copy));
}
