import type { KnownTool, ProjectValues } from '../known-tool.js';
import { fieldsOf, nearestSettings } from '../settings.js';

const FILES = ['wrangler.json', 'wrangler.jsonc', 'wrangler.toml'];

const environments: ProjectValues = (folder, files) => Object.keys(fieldsOf(nearestSettings(folder, FILES, files).env));

const databases: ProjectValues = (folder, files) => {
  const settings = nearestSettings(folder, FILES, files);
  const bindings = [settings, ...Object.values(fieldsOf(settings.env))].flatMap((one) => fieldsOf(one).d1_databases);
  return [...new Set(bindings.map((one) => fieldsOf(one).database_name))].filter((name) => typeof name === 'string');
};

export const wrangler: KnownTool = {
  name: 'wrangler',
  packages: ['wrangler'],
  extras: {
    '* --env': { complete: environments },
    'd1 execute <database>': { complete: databases },
    'd1 migrations apply <database>': { complete: databases },
    'd1 migrations create <database>': { complete: databases },
    'd1 migrations list <database>': { complete: databases },
  },
};
