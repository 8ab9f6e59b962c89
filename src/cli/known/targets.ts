// What Angular and Nx share: a workspace of projects, each with targets that are run as `<tool> <target> <project>`.
import type { ProjectFiles } from '../../projects/lines/project-files.js';
import type { Command, Flag } from '../../spec/types.js';
import { newFlags } from '../read/merge.js';
import { builderFlags } from './builder-flags.js';
import type { KnownExtra } from './known-tool.js';
import { fieldsOf } from './settings.js';

/** With more projects than this, a target has one set of flags and configurations for all, to keep the table small. */
const MAX_APART = 12;

/** Names from a project's files become commands and keys, so they must be one plain word. */
const PLAIN_NAME = /^[\p{L}\d@_][\p{L}\d@_./:+-]*$/u;

export interface Target {
  readonly name: string;
  readonly project: string;
  /** The project's folder, from the root of the workspace. */
  readonly folder: string;
  readonly builder: string | undefined;
  readonly configurations: readonly string[];
}

export type TargetReader = (folder: string, files: ProjectFiles) => readonly Target[];

/** `declared` is a project's `targets`, or its `architect`. */
export function targetsIn(project: string, folder: string, declared: unknown): Target[] {
  const entries = Object.entries(fieldsOf(declared)).filter(
    ([name]) => PLAIN_NAME.test(name) && PLAIN_NAME.test(project),
  );
  return entries.map(([name, target]) => {
    const { builder, executor = builder, configurations } = fieldsOf(target);
    const runner = typeof executor === 'string' ? executor : undefined;
    return { name, project, folder, builder: runner, configurations: Object.keys(fieldsOf(configurations)) };
  });
}

/**
 * `base` as the command that runs `targets`, which have one name. It gains their builders' flags. Where projects differ,
 * each is a hidden command below it, so that its flags and configurations are its own once it has been typed.
 */
export function targetCommand(base: Command, targets: readonly Target[], root: string, files: ProjectFiles): Command {
  const isConfiguration = ({ names }: Flag): boolean => names.includes('--configuration');
  const common = (base.flags ?? []).map((flag) => ({ ...flag, inherited: !isConfiguration(flag) }));
  const flagsOf = (builder?: string): Flag[] => newFlags(builder ? builderFlags(builder, root, files) : [], common);
  const builders = [...new Set(targets.map(({ builder }) => builder))];
  const all: Flag[] = [];
  for (const builder of builders) all.push(...newFlags(flagsOf(builder), all));
  const isShared = builders.length === 1;
  const differ = !isShared || new Set(targets.map(({ configurations }) => configurations.join())).size > 1;
  return {
    ...base,
    args: [{ name: 'project' }],
    flags: [...common, ...all.map((flag) => ({ ...flag, inherited: isShared }))],
    commands: (differ && targets.length <= MAX_APART ? targets : []).map(({ project, builder }) => ({
      name: project,
      hidden: true,
      flags: [...common.filter(isConfiguration), ...(isShared ? [] : flagsOf(builder))],
    })),
  };
}

/** The extras for a target's command. On any other command, they offer what all targets have. */
export function targetExtras(read: TargetReader): Record<'projects' | 'configurations', KnownExtra> {
  const typed = (folder: string, files: ProjectFiles, [name, project]: readonly string[]): readonly Target[] => {
    const all = read(folder, files);
    const named = all.filter((target) => target.name === name && target.project === (project ?? target.project));
    return named.length > 0 ? named : all;
  };
  return {
    projects: {
      byCommand: true,
      complete: (...asked) => typed(...asked).map(({ project, folder }) => ({ value: project, description: folder })),
    },
    configurations: {
      byCommand: true,
      comma: true,
      complete: (...asked) => typed(...asked).flatMap(({ configurations }) => configurations),
    },
  };
}
