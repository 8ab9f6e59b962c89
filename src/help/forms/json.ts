import { bareNames } from '../../spec/flags.js';
import { PREDICTOR_MARK, SPEC_VERSION } from '../../spec/json.js';
import { duplicateFilter, unlessEmpty } from '../../spec/lists.js';
import { acceptedFlags, enter, lineage, type Place } from '../../spec/tree.js';
import type { Argument, Command, Flag, Spec } from '../../spec/types.js';
import { sanitize } from '../../terminal/text.js';
import { shown, usageLines } from '../sections/usage.js';

const ESCAPES = /[\u001b\u007f-\u009f]/;

/** Those of `flags` that are not hidden. A spec file allows each spelling once, so only the first flag that has it keeps it. */
function publicFlags(flags: readonly Flag[], place: Place): Flag[] {
  const isNew = duplicateFilter();
  const isPublic = (name: string): boolean =>
    acceptedFlags(place).some(({ flag }) => !flag.hidden && bareNames(flag).includes(name));
  return flags.flatMap((flag) => {
    const names = flag.names.filter(isNew);
    if (names.length === 0 || flag.hidden) return [];
    return {
      ...flag,
      names,
      conflicts: unlessEmpty(flag.conflicts?.filter(isPublic)),
      needs: unlessEmpty(flag.needs?.filter(isPublic)),
    };
  });
}

/** TAB may offer a hidden command after `help`, but the JSON must not name it. */
function withoutHiddenSiblings(argument: Argument, { parent }: Place): Argument {
  if (!parent || !Array.isArray(argument.complete)) return argument;
  const hidden = parent.command.commands?.filter((sibling) => sibling.hidden).map(({ name }) => name) ?? [];
  return { ...argument, complete: argument.complete.filter(({ value }) => !hidden.includes(value)) };
}

/** The rows that the JSON has, but that the command's own page leaves out. */
function unlistedRows(place: Place): string[] {
  const { flags = [], commands, unlisted = [] } = place.command;
  const leftOut = [...unlisted, ...flags.flatMap(({ hidden, names }) => (hidden ? names : []))];
  const rows = [
    ...shown(acceptedFlags(place).map(({ flag }) => flag)).flatMap(({ names }) => names),
    ...shown(commands).map(({ name }) => name),
  ];
  return leftOut.filter((name) => rows.includes(name));
}

/** A command and those below it, without what is hidden. */
function publicCommand(place: Place, flags: readonly Flag[] = place.command.flags ?? []): Command {
  const { command } = place;
  const args = shown(command.args).filter(({ name }) => !command.unlisted?.includes(`<${name}>`));
  return {
    ...command,
    unlisted: unlessEmpty(unlistedRows(place)),
    args: unlessEmpty(args.map((argument) => withoutHiddenSiblings(argument, place))),
    flags: unlessEmpty(publicFlags(flags, place)),
    commands: unlessEmpty(shown(command.commands).map((child) => publicCommand(enter(child, place)))),
  };
}

/** A subcommand as the root of a spec: it carries what it has from its ancestors, and its usage line has their names. */
function asRoot(place: Place, { version, groups, namespaces }: Spec): Spec {
  const ancestors = lineage(place).map(({ command }) => command);
  const merged = (field: 'syntax' | 'labels'): object | undefined =>
    ancestors.some((command) => command[field])
      ? Object.assign({}, ...ancestors.map((command) => command[field]))
      : undefined;
  const flags = acceptedFlags(place).map(({ flag }) => flag);
  return {
    ...publicCommand(place, flags),
    version,
    groups,
    namespaces,
    usage: usageLines(place),
    syntax: merged('syntax'),
    labels: merged('labels'),
    envPrefix: ancestors.findLast(({ envPrefix }) => envPrefix !== undefined)?.envPrefix,
    hidden: undefined,
    unlisted: undefined,
  };
}

/** `--help=json`: the tree from `place` down, as a spec file. */
export function helpJson(spec: Spec, place: Place): string {
  const plain = (_: string, value: unknown): unknown => {
    // Only a spec of the whole program can say how to ask it for a predictor's values.
    if (typeof value === 'function') return place.parent || !spec.completion?.flag ? undefined : PREDICTOR_MARK;
    return typeof value === 'string' && ESCAPES.test(value) ? sanitize(value) : value;
  };
  const tree = place.parent ? asRoot(place, spec) : publicCommand(place);
  return JSON.stringify({ specVersion: SPEC_VERSION, ...tree }, plain, 2);
}
