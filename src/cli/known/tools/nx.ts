import { findCommand } from '../../../spec/tree.js';
import type { Command, Flag } from '../../../spec/types.js';
import { kebabCase } from '../builder-flags.js';
import type { KnownExtra, KnownTool, ProjectValues } from '../known-tool.js';
import { nxTargets } from '../nx-workspace.js';
import { targetCommand, targetExtras } from '../targets.js';

/** Nx joins the words after these flags with commas before it parses them. */
const LISTS = ['--targets', '--projects', '--exclude'];

/** Its help says `--skipNxCache`, and its manual `--skip-nx-cache`. */
function asTyped(command: Command): Command {
  const flags = command.flags?.map((flag): Flag => {
    const names = [...new Set([...flag.names, ...flag.names.filter((name) => name.startsWith('--')).map(kebabCase)])];
    return {
      ...flag,
      names,
      ...(command.name !== 'nx' && names.some((name) => LISTS.includes(name)) && { takes: 'many' }),
    };
  });
  return { ...command, flags, commands: command.commands?.map(asTyped) };
}

const { projects, configurations } = targetExtras(nxTargets);
const anyProject: KnownExtra = { complete: projects.complete };
const someProjects: KnownExtra = { ...anyProject, comma: true };
const targets: ProjectValues = (folder, files) => nxTargets(folder, files).map(({ name }) => name);

const tasks: ProjectValues = (folder, files) =>
  nxTargets(folder, files).flatMap(({ project, name, configurations: names }) => [
    `${project}:${name}`,
    ...names.map((configuration) => `${project}:${name}:${configuration}`),
  ]);

export const nx: KnownTool = {
  name: 'nx',
  packages: ['nx'],
  treeCommand: 'graph',
  // Each target is a hidden command, and is offered as the root's operand, so that a new one shows without a reading.
  reshape(read, root, files) {
    const spec = asTyped(read);
    const all = nxTargets(root, files);
    const flags = spec.flags?.filter(({ names }) => !names.includes('--version'));
    const commands = [...new Set(all.map(({ name }) => name))]
      .filter((name) => !findCommand(spec, name))
      .map((name) =>
        targetCommand(
          { name, hidden: true, flags },
          all.filter((target) => target.name === name),
          root,
          files,
        ),
      );
    return { ...spec, commands: [...(spec.commands ?? []), ...commands] };
  },
  extras: {
    '<target>': { complete: targets },
    '* <project>': projects,
    'run <project:target:configuration>': { complete: tasks },
    'show project <projectName>': anyProject,
    '* --configuration': { ...configurations, comma: false },
    '* --project': anyProject,
    '* --focus': anyProject,
    '* --projects': someProjects,
    '* --exclude': someProjects,
    'run --target': { complete: targets },
    '* --targets': { complete: targets, comma: true },
    '* --withTarget': { complete: targets, comma: true },
  },
};
