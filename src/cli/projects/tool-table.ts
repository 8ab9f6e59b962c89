import { readTableNote, saveTable } from '../../cache/index.js';
import { HOOK_NAME } from '../../complete/script/hook-names.js';
import { findKnownTool } from '../../known/index.js';
import { withKnownTool } from '../../known/join.js';
import type { Tool } from '../../projects/tools.js';
import { type Reading, UnreadableProgram } from '../../read/reading.js';
import { commandName } from '../../read/source.js';
import type { Command, Shell, Spec } from '../../spec/types.js';
import { answersItself, KNOWN_VALUES, RELAY_FLAG, scriptRelay } from '../relay/words.js';

/** How an outcome begins if the tool could not be read. */
export const UNREADABLE = 'does not complete.';
const MAX_NAMED = 4;

/** The paths of the commands that a help page only lists: nothing is known about their flags or operands. */
function bareCommands({ commands = [] }: Command, path: readonly string[] = []): string[] {
  return commands.flatMap((command) => {
    const { name, flags, args, usage, hidden } = command;
    const isBare = !flags?.length && !args?.length && !usage && !command.commands?.length;
    return isBare && !hidden && name !== 'help' ? [[...path, name].join(' ')] : bareCommands(command, [...path, name]);
  });
}

/** How well the tool completes, as text for the user. */
function outcomeOf({ spec, method, warnings }: Reading): string {
  const bare = method === 'help text' ? bareCommands(spec) : [];
  const more = bare.length > MAX_NAMED ? ` and ${bare.length - MAX_NAMED} more` : '';
  const missing =
    bare.length > 0 ? `No flags were found for ${bare.slice(0, MAX_NAMED).join(', ')}${more}.` : warnings[0];
  if (missing) return `completes in part. ${missing}`;
  return method === 'help text' ? 'completes, from its help text' : 'completes';
}

/** The outcome of an earlier reading, if another reading would find the same. */
export function savedOutcome(tool: Tool, shell: Shell): string | undefined {
  const { note, hasProjectChanged } = readTableNote({ name: HOOK_NAME, shell, ...tool }) ?? {};
  // A tool may have failed for want of something that the project has gained since.
  return note?.startsWith(UNREADABLE) && hasProjectChanged ? undefined : note;
}

/**
 * Reads a project's tool, caches its table for the hook, and returns the outcome. `folder` is the cache folder, if the
 * hook has named one. A tool that cannot be read gets a table that offers files, so that no later TAB waits for it.
 */
export async function makeToolTable(tool: Tool, shell: Shell, seconds?: number, folder?: string): Promise<string> {
  const { readSource } = require('#lazy/read/read-source') as typeof import('../../read/read-source.js');
  const owner = { name: HOOK_NAME, shell, ...tool, folder };
  const known = findKnownTool(tool.executable);
  const joined = (reading: Pick<Reading, 'spec' | 'method'>): Spec => {
    if (!known || answersItself(reading.spec)) return reading.spec;
    const commandFor = (key: string): string[] => [
      'tabwright',
      RELAY_FLAG,
      KNOWN_VALUES,
      known.name,
      key,
      tool.project,
    ];
    return withKnownTool(reading, known, tool.project, commandFor);
  };
  try {
    const options = { cwd: tool.project, seconds, knownPages: known?.pages };
    const reading = await readSource({ kind: 'program', file: tool.executable }, options);
    const spec = joined(reading);
    const note = outcomeOf({ ...reading, spec });
    saveTable(spec, owner, { inputs: reading.inputs, relay: scriptRelay(reading.spec), note });
    return note;
  } catch (error) {
    if (!(error instanceof UnreadableProgram)) throw error;
    // The same files could be read before, so the failure may pass, and their table is better than none.
    if (savedOutcome(tool, shell)?.startsWith(UNREADABLE) === false && !known?.hasNoHelp) throw error;
    const names = known?.hasNoHelp && known.commands?.map(({ name }) => name).join(', ');
    const note = names
      ? `completes in part. It has no help to read, so only ${names} is known.`
      : `${UNREADABLE} ${error.reason}`;
    const bare = { name: commandName(tool.executable), moreArgs: true };
    const spec = names ? joined({ spec: bare, method: 'help text' }) : bare;
    saveTable(spec, owner, { inputs: { files: [] }, relay: scriptRelay(spec), note });
    return note;
  }
}
