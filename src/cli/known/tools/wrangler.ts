import type { KnownTool, ProjectValues } from '../known-tool.js';
import { fieldsOf, nearestSettings, textsOf } from '../settings.js';

const FILES = ['wrangler.json', 'wrangler.jsonc', 'wrangler.toml'];

const environments: ProjectValues = (folder, files) => Object.keys(fieldsOf(nearestSettings(folder, FILES, files).env));

/** A database goes by its name or by its binding. */
const databases: ProjectValues = (folder, files) => {
  const settings = nearestSettings(folder, FILES, files);
  const bindings = [settings, ...Object.values(fieldsOf(settings.env))].flatMap((one) => fieldsOf(one).d1_databases);
  return textsOf(bindings.map(fieldsOf).flatMap(({ database_name, binding }) => [database_name, binding]));
};

export const wrangler: KnownTool = {
  name: 'wrangler',
  packages: ['wrangler'],
  extras: {
    '* --env': { complete: environments },
    '* <database>': { complete: databases },
    'd1 delete <name>': { complete: databases },
    'd1 export <name>': { complete: databases },
    'd1 info <name>': { complete: databases },
    'd1 insights <name>': { complete: databases },
  },
};
