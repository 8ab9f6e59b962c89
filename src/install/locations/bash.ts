import { existsSync } from 'node:fs';
import { entryName } from '../../complete/script.js';
import { dataFolder, type System } from '../system.js';
import { answers, functionProbe, type Location, shellPath } from './location.js';

export function bash(name: string, system: System): Location[] {
  const { env, home, path, platform } = system;
  const userFolders = env.BASH_COMPLETION_USER_DIR?.split(path.delimiter) ?? [];
  const folder =
    userFolders.find((given) => path.isAbsolute(given)) ?? path.join(dataFolder(system), 'bash-completion');
  const file = path.join(folder, 'completions', name);
  const word = shellPath(file, system);
  // Terminals on macOS and Git Bash start login shells, which read only the first of these that exists.
  const logins = ['.bash_profile', '.bash_login', '.profile'].map((login) => path.join(home, login));
  const login = platform === 'darwin' || platform === 'win32' ? [logins.find(existsSync) ?? (logins[0] as string)] : [];
  // bash-completion reads the file at the first TAB, through a function that its version 2.12 renamed.
  const load = `complete -p ${name} || for f in _comp_load __load_completion; do declare -F $f && $f ${name} && break; done`;
  const probe = `${load}; echo "<tabwright>$(complete -p ${name})</tabwright>"`;
  const start = login.length > 0 ? '-lic' : '-ic';
  return [
    {
      file,
      startupFiles: [path.join(home, '.bashrc'), ...login],
      lines: [`if [ -n "\${BASH_VERSION-}" ] && [ -r ${word} ]; then . ${word}; fi`],
      activate: `. ${word}`,
      isLoaded: (defined) =>
        answers('bash', [start, defined ? functionProbe(defined) : probe], system, defined ?? entryName(name)),
    },
  ];
}
