import type { TableOwner } from '../../cache/index.js';
import { HOOK_NAME } from '../../complete/script/hook-names.js';
import { recordedInstallation } from '../../install/ledger.js';
import { namedEntries } from '../../projects/allowed-list.js';
import type { Tool } from '../../projects/tools.js';
import type { Command, Shell } from '../../spec/types.js';
import { systemOf } from '../../system/folders.js';
import { isWithin } from '../../system/paths.js';
import { findKnownTool } from '../known/index.js';
import { withKnownTool } from '../known/join.js';
import { type Fault, someOf, UnreadableProgram } from '../read/reading.js';
import { commandName } from '../read/source.js';
import { extended, inputsWith } from '../relay/extras.js';
import { answersItself, extrasIn, KNOWN_VALUES, RELAY_FLAG } from '../relay/words.js';
import { type Manner, ownReading, readingOfOtherShell, type SavedReading, saveReading } from '../saved-reading.js';

// The tables that the hook uses for a project's tools.

/** How well a project's tool completes. */
export type ToolOutcome =
  | { readonly verdict: 'whole' | 'not read yet' }
  | { readonly verdict: 'in part'; readonly reason: string }
  | { readonly verdict: 'failed'; readonly fault: Fault };

/** By the tools' names, in their order. */
export type ToolOutcomes = ReadonlyMap<string, ToolOutcome>;

/** The paths of the commands that a help page only lists: nothing is known about their flags or operands. */
function bareCommands({ commands = [] }: Command, path: readonly string[] = []): string[] {
  return commands.flatMap((command) => {
    const { name, flags, args, usage, hidden } = command;
    const isBare = !flags?.length && !args?.length && !usage && !command.commands?.length;
    return isBare && !hidden && name !== 'help' ? [[...path, name].join(' ')] : bareCommands(command, [...path, name]);
  });
}

function outcomeOf({ spec, method, warnings, fault }: SavedReading): ToolOutcome {
  if (fault) return { verdict: 'failed', fault };
  const bare = method === 'help text' ? bareCommands(spec) : [];
  const reason = bare.length > 0 ? `No flags were found for ${someOf(bare)}.` : warnings[0];
  return reason ? { verdict: 'in part', reason } : { verdict: 'whole' };
}

const ownerOf = (tool: Tool, shell: Shell): TableOwner => ({ name: HOOK_NAME, shell, ...tool });

/** A tool that the user has named in any shell is read as it was then, and with the extras of its install. */
function mannerOf({ executable, project }: Tool, shell: Shell): Manner {
  const [system, name] = [systemOf({}), commandName(executable)];
  const isNamed = namedEntries(name, system).some(({ folder }) => isWithin(project, folder));
  const installed = isNamed ? recordedInstallation(name, shell, system) : undefined;
  return { isNamed, extras: installed && extrasIn(installed.relay) };
}

function withKnown(reading: SavedReading, { executable, project }: Tool): SavedReading {
  const known = findKnownTool(executable);
  if (!known || answersItself(reading.spec)) return reading;
  const commandFor = (key: string): string[] => ['tabwright', RELAY_FLAG, KNOWN_VALUES, known.name, key, project];
  return { ...reading, spec: withKnownTool(reading, known, project, commandFor) };
}

/** Caches a reading that has been made for the tool's own install. */
export function saveToolTable(reading: SavedReading, tool: Tool, shell: Shell): void {
  saveReading(withKnown(reading, tool), mannerOf(tool, shell), ownerOf(tool, shell));
}

/** The outcome of this shell's saved reading, if another reading would find the same. */
export function savedOutcome(tool: Tool, shell: Shell): ToolOutcome | undefined {
  const saved = ownReading(mannerOf(tool, shell), ownerOf(tool, shell));
  // A tool may have failed for want of something that the project has gained since.
  return saved && !(saved.fault && saved.isStale) ? outcomeOf(saved) : undefined;
}

/** A tool that cannot be read gets a stand-in, so that no later TAB waits for it. */
async function readTool(tool: Tool, shell: Shell, manner: Manner, seconds?: number): Promise<SavedReading> {
  const { readSource } = require('#lazy/cli/read/read-program') as typeof import('../read/read-program.js');
  const { isNamed, extras } = manner;
  const known = findKnownTool(tool.executable);
  try {
    const options = { cwd: tool.project, seconds, known, isNamed };
    const reading = await readSource({ kind: 'program', file: tool.executable }, options);
    return withKnown({ ...reading, spec: extended(reading, extras), inputs: inputsWith(reading, extras) }, tool);
  } catch (error) {
    if (!(error instanceof UnreadableProgram)) throw error;
    const spec = { name: commandName(tool.executable), moreArgs: true };
    const bare = { spec, method: 'framework', inputs: { files: [] }, warnings: [] } as const;
    const names = known?.hasNoHelp && known.commands?.map(({ name }) => name).join(', ');
    if (names) return withKnown({ ...bare, warnings: [`It has no help to read, so only ${names} is known.`] }, tool);
    // The same files could be read before, so the failure may pass, and their table is better than none.
    const saved = savedOutcome(tool, shell);
    if (saved && saved.verdict !== 'failed') throw error;
    return { ...bare, fault: error.fault };
  }
}

/**
 * Caches the table of a project's tool, and returns the outcome. `folder` is the cache folder, if the hook has named
 * one. The tool is started only if no other shell has its reading, or with `force`.
 */
export async function makeToolTable(
  tool: Tool,
  shell: Shell,
  seconds?: number,
  folder?: string,
  force = false,
): Promise<ToolOutcome> {
  const [manner, owner] = [mannerOf(tool, shell), { ...ownerOf(tool, shell), folder }];
  const shared = force ? undefined : readingOfOtherShell(manner, owner);
  const reading = shared ?? (await readTool(tool, shell, manner, seconds));
  saveReading(reading, manner, owner);
  return outcomeOf(reading);
}
