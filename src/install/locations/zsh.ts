import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { entryName } from '../../complete/script.js';
import { askShell } from '../executables.js';
import { dataFolder, type System } from '../system.js';
import { answers, functionProbe, type Location, shellPath } from './location.js';

function dumpsIn(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isFile() && entry.name.startsWith('.zcompdump'))
    .map(({ name }) => join(folder, name));
}

/** The first compinit writes a dump, and a question should leave no trace. */
function withoutNewDumps<T>(folder: string, ask: () => T): T {
  const before = dumpsIn(folder);
  const answer = ask();
  for (const dump of dumpsIn(folder)) if (!before.includes(dump)) rmSync(dump, { force: true });
  return answer;
}

/** A later compinit saves our registration in its dump, which would then name a function that is gone. */
function removeDumpsOf(name: string, folder: string): void {
  const stale = dumpsIn(folder).filter((dump) => readFileSync(dump).includes(`'${name}' '_${name}'`));
  for (const dump of stale) for (const file of [dump, `${dump}.zwc`]) rmSync(file, { force: true });
}

export function zsh(name: string, system: System): Location[] {
  const { env, home, path } = system;
  const file = path.join(dataFolder(system), 'zsh', 'site-functions', `_${name}`);
  const word = shellPath(file, system);
  // ZDOTDIR is often set in .zshenv and not exported.
  const folder =
    askShell('zsh', ['-c', 'print -r -- "<tabwright>$ZDOTDIR</tabwright>"'], system) || env.ZDOTDIR || home;
  // As in templates/zsh/register.zsh, which is not read before the first TAB.
  const hook = `${entryName(name)}_register`;
  const probe = `${hook}; f=\${_comps[${name}]-}; autoload +X $f; print -r -- "<tabwright>$f \${functions[$f]-}</tabwright>"`;
  return [
    {
      file,
      startupFiles: [path.join(folder, '.zshrc')],
      lines: [
        `if [[ -r ${word} ]]; then`,
        '  (( ${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i; }',
        `  unfunction _${name} 2>/dev/null; autoload -Uz ${word} && compdef _${name} ${name}`,
        '  # A later compinit would erase that.',
        `  function ${hook} { (( \${+_comps[${name}]} )) || compdef _${name} ${name}; }`,
        `  precmd_functions+=(${hook})`,
        'fi',
      ],
      activate: `source ${word}`,
      isLoaded: (defined) =>
        withoutNewDumps(folder, () =>
          answers('zsh', ['-ic', defined ? functionProbe(defined) : probe], system, defined ?? entryName(name)),
        ),
      forget: () => removeDumpsOf(name, folder),
    },
  ];
}
