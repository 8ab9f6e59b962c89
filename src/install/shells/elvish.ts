import { existsSync } from 'node:fs';
import { DIALECTS } from '../../complete/shells.js';
import { configFolder, dataFolder, type System } from '../../system/folders.js';
import type { Location } from './location.js';

export function elvish(name: string, system: System): Location[] {
  const { env, home, path, platform } = system;
  const file = path.join(dataFolder(system), 'elvish', 'tabwright', `${name}.elv`);
  const config = platform === 'win32' && !env.XDG_CONFIG_HOME && env.APPDATA ? env.APPDATA : configFolder(system);
  const legacy = path.join(home, '.elvish', 'rc.elv');
  const activate = `eval (slurp < ${DIALECTS.elvish.quote(file)})`;
  return [
    {
      file,
      startupFiles: [existsSync(legacy) ? legacy : path.join(config, 'elvish', 'rc.elv')],
      lines: [`try { ${activate} } catch _ { }`],
      activate,
      // Cannot be checked: Elvish loads its line editor, and so its completers, only on a terminal.
      isLoaded: () => undefined,
    },
  ];
}
