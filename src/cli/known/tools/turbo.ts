import { findWorkspace, packagesOf, pathFrom } from '../../../projects/lines/workspace.js';
import type { KnownTool, ProjectValues } from '../known-tool.js';
import { fieldsOf, settingsIn } from '../settings.js';

/** The tasks of the root and of every package. One that is defined as `web#build` runs as `build` too. */
const tasks: ProjectValues = (folder, files) => {
  const workspace = findWorkspace(folder, true, files);
  const members = ((workspace && packagesOf(workspace, files)) ?? []).map((one) => one.folder);
  const keys = [workspace?.root ?? folder, folder, ...members].flatMap((place) => {
    const { tasks, pipeline } = settingsIn(place, ['turbo.json', 'turbo.jsonc'], files) ?? {};
    return Object.keys(fieldsOf(tasks ?? pipeline));
  });
  return keys.map((key) => key.replace(/^.*#/, ''));
};

const packages: ProjectValues = (folder, files) => {
  const workspace = findWorkspace(folder, true, files);
  if (!workspace) return [];
  const named = (packagesOf(workspace, files) ?? []).filter(({ name }) => name !== '');
  return named.map((one) => ({ value: one.name, description: pathFrom(workspace.root, one.folder) }));
};

export const turbo: KnownTool = {
  name: 'turbo',
  packages: ['turbo'],
  defaultCommand: 'run',
  extras: {
    'run <...>': { complete: tasks },
    'watch <...>': { complete: tasks },
    'prune <...>': { complete: packages },
    'ls <...>': { complete: packages },
    '* --filter': { complete: packages },
    '* --env-mode': { complete: ['loose', 'strict'] },
    '* --log-order': { complete: ['auto', 'grouped', 'stream'] },
    '* --output-logs': { complete: ['errors-only', 'full', 'hash-only', 'new-only', 'none'] },
    '* --ui': { complete: ['stream', 'tui'] },
  },
};
