import type { Command } from '../../spec/types.js';
import type { Fault } from '../read/fault.js';
import { someOf } from '../read/unread.js';
import type { SavedReading } from '../saved-reading.js';

/** How well a project's tool completes. */
export type Outcome =
  | { readonly verdict: 'whole' | 'not read yet' }
  | { readonly verdict: 'in part'; readonly reason: string }
  | { readonly verdict: 'failed'; readonly fault: Fault };

/** By the tools' names, in their order. */
export type Outcomes = ReadonlyMap<string, Outcome>;

/** The paths of the commands that a help page only lists: nothing is known about their flags or operands. */
function bareCommands({ commands = [] }: Command, path: readonly string[] = []): string[] {
  return commands.flatMap((command) => {
    const { name, flags, args, usage, hidden } = command;
    const isBare = !flags?.length && !args?.length && !usage && !command.commands?.length;
    return isBare && !hidden && name !== 'help' ? [[...path, name].join(' ')] : bareCommands(command, [...path, name]);
  });
}

export function outcomeOf({ spec, method, warnings, fault }: SavedReading): Outcome {
  if (fault) return { verdict: 'failed', fault };
  const bare = method === 'help text' ? bareCommands(spec) : [];
  const reason = bare.length > 0 ? `No flags were found for ${someOf(bare)}.` : warnings[0];
  return reason ? { verdict: 'in part', reason } : { verdict: 'whole' };
}
