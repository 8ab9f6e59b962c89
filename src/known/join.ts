import { withExtras } from '../read/extras-file.js';
import { supplemented } from '../read/merge.js';
import type { Reading } from '../read/reading.js';
import type { Extra } from '../spec/extra-types.js';
import { findCommand } from '../spec/tree.js';
import type { Command, Spec, Value } from '../spec/types.js';
import type { KnownExtra, KnownTool } from './known-tool.js';
import { watchedBy } from './values.js';

/** For how many seconds a shell keeps a project's values. It bounds a change that no watched path shows. */
const CACHE_SECONDS = 60;

/** The last word of the key of each flag and operand whose values the reading has not found. */
function openWords({ flags = [], args = [], rest, moreArgs }: Command): string[] {
  const isOpen = ({ choices, complete }: Value): boolean => !choices && !complete;
  return [
    ...flags.filter(isOpen).flatMap(({ names }) => names),
    ...args.filter(isOpen).map(({ name }) => `<${name}>`),
    ...(moreArgs && isOpen(rest ?? {}) ? ['<...>'] : []),
  ];
}

/** Each key of the command and of those below it, with the tool's key that describes it. */
function matchingKeys(command: Command, path: readonly string[], tool: KnownTool): (readonly [string, string])[] {
  const own = openWords(command).flatMap((word) => {
    const key = [...path, word].join(' ');
    const known = [key, `* ${word}`].find((one) => tool.extras?.[one]);
    return known === undefined ? [] : [[key, known] as const];
  });
  return [...own, ...(command.commands ?? []).flatMap((child) => matchingKeys(child, [...path, child.name], tool))];
}

function withKnownCommands(spec: Spec, { commands: known, defaultCommand }: KnownTool): Spec {
  const more = { name: spec.name, commands: known };
  const commands = supplemented(spec, more).commands?.map((command) => ({
    ...supplemented(command, findCommand(more, command.name) ?? command),
    ...(command.name === defaultCommand && { default: true }),
  }));
  return { ...spec, commands };
}

/**
 * The spec that was read in `project`, with what is known of the tool. `commandFor` gives the command that prints a
 * key's values: a shell runs and caches that, so a changed project file does not have the tool read again.
 */
export function withKnownTool(
  { spec, method }: Pick<Reading, 'spec' | 'method'>,
  tool: KnownTool,
  project: string,
  commandFor: (key: string) => readonly string[],
): Spec {
  const whole = withKnownCommands(spec, tool);
  const { extras = {} } = tool;
  const extraOf = (key: string): Extra => {
    const { complete, ...others } = extras[key] as KnownExtra;
    if (typeof complete !== 'function') return { ...others, complete };
    return { ...others, complete: { run: commandFor(key) }, cache: CACHE_SECONDS, watch: watchedBy(complete, project) };
  };
  const matched = matchingKeys(whole, [], tool).map(([key, known]) => [key, extraOf(known)]);
  return withExtras({ spec: whole, method }, Object.fromEntries(matched), []);
}
