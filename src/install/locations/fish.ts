import { DIALECTS } from '../../complete/shells.js';
import { configFolder, type System } from '../system.js';
import { answers, type Location, shellPath } from './location.js';

export function fish(name: string, system: System): Location[] {
  const file = system.path.join(configFolder(system), 'fish', 'completions', `${name}.fish`);
  const probe = `for file in $fish_complete_path/${name}.fish; test -f $file; and break; end; echo "<tabwright>$file</tabwright>"`;
  return [
    {
      file,
      startupFiles: [],
      lines: [],
      activate: `source ${file.includes('\\') ? DIALECTS.fish.quote(file) : shellPath(file, system)}`,
      isLoaded: () => answers('fish', ['-ic', probe], system, file),
    },
  ];
}
