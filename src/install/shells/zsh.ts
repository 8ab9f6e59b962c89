import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { entryName } from '../../complete/script/script.js';
import { dataFolder, type System } from '../../system/folders.js';
import { askShell } from './ask.js';
import { answers, functionProbe, isOurFunction, type LoadedCompletion, type Location, shellPath } from './location.js';

function dumpsIn(folder: string): string[] {
  const entries = existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [];
  return entries
    .filter((entry) => entry.isFile() && entry.name.startsWith('.zcompdump'))
    .map(({ name }) => join(folder, name));
}

/** Runs `ask`, then removes any new .zcompdump: the first compinit writes one, and a probe should change no files. */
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

/**
 * Runs the precmd hooks, as zsh does before its first prompt but not under `-c`. Plugins such as zsh-autocomplete run
 * compinit only then. With eval, an error in one hook does not end the probe.
 */
const FIRST_PROMPT =
  'for tw_hook in precmd ${precmd_functions[@]-}; do (( ${+functions[$tw_hook]} )) && eval ${(q)tw_hook}; done';

/** zsh's generic completers, which only offer files or parse `--help`. */
const CATCH_ALL = /^_(default|gnu_generic|files|normal)$/;

/** Prints the program's completer, its file, whether the probe had to run compinit, and the completer's body. */
function askForCompleter(name: string, system: System): string {
  const probe = [
    FIRST_PROMPT,
    'emulate zsh -o extendedglob',
    // A start-up file may defer compinit until the line editor is idle, and our own block would run it too.
    '(( $+_comps )) || { tw_late=1; unfunction compinit; autoload -Uz compinit; compinit -D -i }',
    // A pattern that also matches a made-up name is a rule for every command.
    'tw_general=(${_patcomps[(K)no-such-command]} ${_postpatcomps[(K)no-such-command]})',
    `tw_found=(\${_patcomps[(K)${name}]} \${_postpatcomps[(K)${name}]})`,
    `tw_found=(\${_comps[${name}]} \${\${tw_found:|tw_general}:#*_tabwright_*})`,
    'tw_function=$tw_found[1]; autoload +X -- $tw_function',
    'print -rl -- "<tabwright>$tw_function" "$functions_source[$tw_function]" "$tw_late" "$functions[$tw_function]</tabwright>"',
  ];
  return askShell('zsh', ['-ic', probe.join('\n')], system) ?? '';
}

function loadedCompletion(name: string, system: System): LoadedCompletion {
  const [completer, file, isLate] = askForCompleter(name, system).split('\n');
  // A file on fpath does nothing in a shell that never runs compinit.
  return isLate ? {} : { completer, file };
}

function existingCompletion(name: string, system: System): string | undefined {
  const answer = askForCompleter(name, system);
  const [completer, file, isLate] = answer.split('\n');
  if (!completer || CATCH_ALL.test(completer) || isOurFunction(answer)) return undefined;
  return `the function ${completer}${file ? ` from ${file}` : ''}${isLate ? ', once compinit has run' : ''}`;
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
  const probe = `${FIRST_PROMPT}; ${hook}; f=\${_comps[${name}]-}; autoload +X $f; print -r -- "<tabwright>$f \${functions[$f]-}</tabwright>"`;
  return [
    {
      file,
      startupFiles: [path.join(folder, '.zshrc')],
      laterFiles: [path.join(folder, '.zlogin')],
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
      loadedCompletion: () => withoutNewDumps(folder, () => loadedCompletion(name, system)),
      existingCompletion: () => withoutNewDumps(folder, () => existingCompletion(name, system)),
      forget: () => removeDumpsOf(name, folder),
    },
  ];
}
