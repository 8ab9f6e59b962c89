import { DIALECTS } from '../../complete/shells.js';
import { askShell } from '../executables.js';
import { configFolder, type System } from '../system.js';
import type { Location } from './location.js';

export function nushell(name: string, system: System): Location[] {
  const { path } = system;
  const ask = (value: string): string | undefined =>
    askShell('nu', ['--no-config-file', '-c', `print ('<tabwright>' + ${value} + '</tabwright>')`], system);
  const folder = path.join(ask('$nu.default-config-dir') || path.join(configFolder(system), 'nushell'), 'autoload');
  const file = path.join(folder, `${name}.tabwright.nu`);
  const isLoaded = (): boolean | undefined =>
    ask('($nu.user-autoload-dirs? | default [] | str join)')?.includes(folder);
  return [{ file, startupFiles: [], lines: [], activate: `source ${DIALECTS.nushell.quote(file)}`, isLoaded }];
}
