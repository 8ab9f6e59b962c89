import { existsSync } from 'node:fs';
import { HOOK_FUNCTION } from '../../complete/script/hook-names.js';
import { entryName } from '../../complete/script/script.js';
import { dataFolder, type System } from '../../system/folders.js';
import { askShell } from './ask.js';
import { answers, functionProbe, isOurFunction, type LoadedCompletion, type Location, shellPath } from './location.js';

/** bash-completion's generic completers (named before and since 2.12), which only offer files or parse `--help`. */
const CATCH_ALL = /^_(minimal|longopt|filedir_xspec|comp_complete_(minimal|longopt|filedir_xspec))$/;
/** Matches a `complete` rule that only filters file names or formats the result. */
const PLAIN_OPTIONS = /^complete( -[fd]| -o \w+| -X '[^']*'| --)* \S+$/;

/** bash-completion reads a command's file at the first TAB, through a function that its version 2.12 renamed. */
function loadOnDemand(name: string): string {
  return `complete -p ${name} || for f in _comp_load __load_completion; do declare -F $f && $f ${name} && break; done`;
}

/** The variable in which templates/bash/launcher/hook.bash saves a launcher's previous completion rule. */
function rivalVariable(name: string): string {
  return HOOK_FUNCTION.replace(/launch$/, `earlier_${name.replace(/[^a-z]/g, '_')}`);
}

/** The program's completion in a new shell. `spec` is its `complete` rule. */
function loadedCompletion(name: string, start: string, system: System): LoadedCompletion & { readonly spec: string } {
  const probe = [
    'set +eu',
    // The launcher hook stands in for a launcher's own completer, which it keeps in a variable.
    `if [[ $(complete -p ${name}) == *${HOOK_FUNCTION}* ]]; then complete -r ${name}; eval "\${${rivalVariable(name)}-}"; fi`,
    loadOnDemand(name),
    `tw_spec=$(complete -p ${name}); tw_function=\${tw_spec##* -F }`,
    // With extdebug, declare names the file that has defined a function.
    'echo "<tabwright>$tw_spec"; (shopt -s extdebug; declare -F -- "${tw_function%% *}"); echo "</tabwright>"',
  ];
  const [spec = '', definition = ''] = askShell('bash', [start, probe.join('\n')], system)?.split('\n') ?? [];
  return { spec, completer: / -F (\S+)/.exec(spec)?.[1], file: /^\S+ \d+ (.+)/.exec(definition)?.[1] };
}

function existingCompletion(name: string, start: string, system: System): string | undefined {
  const { spec, completer, file } = loadedCompletion(name, start, system);
  if (!spec || PLAIN_OPTIONS.test(spec)) return undefined;
  if (!completer) return `\`${spec}\``;
  if (CATCH_ALL.test(completer) || isOurFunction(completer)) return undefined;
  return `the function ${completer}${file ? ` from ${file}` : ''}`;
}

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
  const probe = `${loadOnDemand(name)}; echo "<tabwright>$(complete -p ${name})</tabwright>"`;
  const start = login.length > 0 ? '-lic' : '-ic';
  return [
    {
      file,
      startupFiles: [path.join(home, '.bashrc'), ...login],
      laterFiles: logins.filter(existsSync).slice(0, 1),
      lines: [`if [ -n "\${BASH_VERSION-}" ] && [ -r ${word} ]; then . ${word}; fi`],
      activate: `. ${word}`,
      isLoaded: (defined) =>
        answers('bash', [start, defined ? functionProbe(defined) : probe], system, defined ?? entryName(name)),
      loadedCompletion: () => loadedCompletion(name, start, system),
      existingCompletion: () => existingCompletion(name, start, system),
    },
  ];
}
