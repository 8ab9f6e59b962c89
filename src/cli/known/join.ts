import { ProjectFiles } from '../../projects/lines/project-files.js';
import type { Extra } from '../../spec/extra-types.js';
import type { Command, Spec, Value } from '../../spec/types.js';
import { withExtras } from '../read/extras-file.js';
import { supplemented } from '../read/merge.js';
import type { Reading } from '../read/reading.js';
import type { KnownExtra, KnownTool, ProjectValues } from './known-tool.js';
import { knownKey, watchedBy } from './values.js';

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
    const known = knownKey(tool, key);
    return known === undefined ? [] : [[key, known] as const];
  });
  return [...own, ...(command.commands ?? []).flatMap((child) => matchingKeys(child, [...path, child.name], tool))];
}

function withKnownCommands(spec: Spec, { commands: known, defaultCommand }: KnownTool): Spec {
  const commands = supplemented(spec, { name: spec.name, commands: known }).commands?.map((command) =>
    command.name === defaultCommand ? { ...command, default: true } : command,
  );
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
  const whole = withKnownCommands(tool.reshape?.(spec, project, new ProjectFiles()) ?? spec, tool);
  const { extras = {} } = tool;
  const watched = new Map<ProjectValues, string[]>();
  const extraOf = (key: string, known: string): Extra => {
    const { complete, byCommand, ...others } = extras[known] as KnownExtra;
    if (typeof complete !== 'function') return { ...others, ...(complete && { complete }) };
    if (!watched.has(complete)) watched.set(complete, watchedBy(complete, project));
    const run = commandFor(byCommand ? key : known);
    return { ...others, complete: { run }, cache: CACHE_SECONDS, watch: watched.get(complete) };
  };
  const matched = matchingKeys(whole, [], tool).map(([key, known]) => [key, extraOf(key, known)]);
  return withExtras({ spec: whole, method }, Object.fromEntries(matched), []);
}
