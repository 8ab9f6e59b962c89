import type { KnownTool, ProjectValues } from '../known-tool.js';
import { fieldsOf, settingsIn } from '../settings.js';

const SCHEMATICS = `application class configuration controller decorator filter gateway guard interceptor interface
  library middleware module pipe provider resolver resource service sub-app`;

const projects: ProjectValues = (folder, files) =>
  Object.keys(fieldsOf(settingsIn(folder, ['nest-cli.json', '.nest-cli.json'], files)?.projects));

export const nest: KnownTool = {
  name: 'nest',
  packages: ['@nestjs/cli'],
  extras: {
    'generate <schematic>': { complete: SCHEMATICS.split(/\s+/) },
    'build <app>': { complete: projects },
    'build <apps>': { complete: projects },
    'start <app>': { complete: projects },
    '* --project': { complete: projects },
  },
};
