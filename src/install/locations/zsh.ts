import { askShell } from '../executables.js';
import { dataFolder, type System } from '../system.js';
import { answers, type Location, shellPath } from './location.js';

export function zsh(name: string, system: System): Location[] {
  const { env, home, path } = system;
  const file = path.join(dataFolder(system), 'zsh', 'site-functions', `_${name}`);
  const word = shellPath(file, system);
  // ZDOTDIR is often set in .zshenv and not exported.
  const folder =
    askShell('zsh', ['-c', 'print -r -- "<tabwright>$ZDOTDIR</tabwright>"'], system) || env.ZDOTDIR || home;
  const probe = `print -r -- "<tabwright>\${_comps[${name}]-},</tabwright>"`;
  return [
    {
      file,
      startupFiles: [path.join(folder, '.zshrc')],
      lines: [
        `if [[ -r ${word} ]]; then`,
        '  (( ${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i; }',
        `  unfunction _${name} 2>/dev/null; autoload -Uz ${word} && compdef _${name} ${name}`,
        'fi',
      ],
      activate: `source ${word}`,
      isLoaded: () => answers('zsh', ['-ic', probe], system, `_${name},`),
    },
  ];
}
