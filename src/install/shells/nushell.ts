import { existsSync } from 'node:fs';
import { DIALECTS } from '../../complete/shells.js';
import { configFolder, type System } from '../../system/folders.js';
import { askShell } from './ask.js';
import type { LoadedCompletion, Location } from './location.js';

/** Nushell completes a command from an `extern`, or else through the one completer that all commands share. */
function existingCompletion(name: string, config: string, system: System): string | undefined {
  if (!existsSync(config)) return undefined;
  const environment = system.path.join(system.path.dirname(config), 'env.nu');
  const probe = `let externs = scope externs | where {|it| ($it.name | split row ' ' | first) == '${name}' }
let offers = try { do $env.config.completions.external.completer ['${name}' '--'] | to nuon } catch { '' }
let found = if ($externs | is-not-empty) {
    'the extern definitions of your configuration'
} else if $offers =~ '--[a-z]' {
    'the external completer of your configuration'
} else { '' }
print ('<tabwright>' + $found + '</tabwright>')`;
  const files = ['--config', config, ...(existsSync(environment) ? ['--env-config', environment] : [])];
  return askShell('nu', [...files, '-c', probe], system) || undefined;
}

export function nushell(name: string, system: System): Location[] {
  const { path } = system;
  const ask = (value: string): string | undefined =>
    askShell('nu', ['--no-config-file', '-c', `print ('<tabwright>' + ${value} + '</tabwright>')`], system);
  const folder = path.join(ask('$nu.default-config-dir') || path.join(configFolder(system), 'nushell'), 'autoload');
  const file = path.join(folder, `${name}.tabwright.nu`);
  const isLoaded = (): boolean | undefined =>
    ask('($nu.user-autoload-dirs? | default [] | str join)')?.includes(folder);
  // Nushell loads every file in its autoload folders. A script for the program is expected to have the program's name.
  const loadedCompletion = (): LoadedCompletion => {
    const folders = ask('([$nu.vendor-autoload-dirs? $nu.user-autoload-dirs?] | flatten | compact | str join "\\n")');
    return {
      file: folders
        ?.split('\n')
        .filter(Boolean)
        .map((each) => path.join(each, `${name}.nu`))
        .filter(existsSync)
        .at(-1),
    };
  };
  return [
    {
      file,
      startupFiles: [],
      lines: [],
      activate: `source ${DIALECTS.nushell.quote(file)}`,
      isLoaded,
      loadedCompletion,
      existingCompletion: () => existingCompletion(name, path.join(folder, '..', 'config.nu'), system),
    },
  ];
}
