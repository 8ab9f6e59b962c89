import { join } from 'node:path';
import type { Command, Flag } from '../../../spec/types.js';
import { newFlags } from '../../read/merge.js';
import { builderFlags } from '../builder-flags.js';
import type { KnownTool } from '../known-tool.js';
import { fieldsOf, nearestSettings } from '../settings.js';
import { type TargetReader, targetCommand, targetExtras, targetsIn } from '../targets.js';

const FILE = 'angular.json';

export const angularTargets: TargetReader = (folder, files) =>
  Object.entries(fieldsOf(nearestSettings(folder, [FILE], files).projects)).flatMap(([name, project]) => {
    const { root, architect, targets = architect } = fieldsOf(project);
    return targetsIn(name, String(root || '.'), targets);
  });

const { projects, configurations } = targetExtras(angularTargets);

export const ng: KnownTool = {
  name: 'ng',
  packages: ['@angular/cli'],
  notInProjects: 'new',
  // ng declares a builder's flags only for one project: the one that is typed, or else the first or the only one.
  reshape(spec, root, files) {
    const all = angularTargets(root, files);
    const reshaped = (command: Command): Command => {
      const targets = all.filter(({ name }) => name === command.name);
      if (targets.length === 0 || command.args?.[0]?.name !== 'project') return command;
      const ofBuilders = targets.flatMap(({ builder }) => (builder ? builderFlags(builder, root, files) : []));
      const opened = (flag: Flag): Flag =>
        flag.names.includes('--configuration') ? { ...flag, choices: undefined } : flag;
      const flags = newFlags(command.flags ?? [], ofBuilders).map(opened);
      return targetCommand({ ...command, flags }, targets, root, files);
    };
    const watch = [...(spec.completion?.watch ?? []), join(root, FILE)];
    return { ...spec, commands: spec.commands?.map(reshaped), completion: { watch } };
  },
  extras: {
    '* <project>': projects,
    '* --project': { complete: projects.complete },
    '* --configuration': configurations,
  },
};
