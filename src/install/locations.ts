import { existsSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { entryName } from '../complete/script.js';
import type { Shell } from '../complete/shells.js';
import { DIALECTS } from '../complete/shells.js';
import { askShell, configFolder, dataFolder, findExecutables, type System } from './system.js';

/** Where one installation of a shell keeps a program's completion. */
export interface Location {
  readonly file: string;
  /** The start-up files that must load it. */
  readonly startupFiles: readonly string[];
  /** The lines that do. */
  readonly lines: readonly string[];
  /** What loads it into an open shell. */
  readonly activate: string;
  readonly warning?: string;
  /** Asks a new shell whether it has the completion. */
  isLoaded(): boolean | undefined;
}

/** A word for bash, zsh or fish. Under the home folder it uses `$HOME`, so that the line suits any machine. */
function shellPath(file: string, { home, platform }: System): string {
  const slashed = (path: string): string => (platform === 'win32' ? path.replaceAll('\\', '/') : path);
  const rest = slashed(file).startsWith(`${slashed(home)}/`) ? slashed(file).slice(home.length) : undefined;
  if (rest !== undefined && /^[\w./@+ -]+$/.test(rest)) return `"$HOME${rest}"`;
  return `'${slashed(file).replaceAll("'", `'"'"'`)}'`;
}

function answers(executable: string, args: readonly string[], system: System, expected: string): boolean | undefined {
  return askShell(executable, args, system)?.includes(expected);
}

function bash(name: string, system: System): Location[] {
  const { env, home, path, platform } = system;
  const userFolders = env.BASH_COMPLETION_USER_DIR?.split(path.delimiter) ?? [];
  const folder =
    userFolders.find((given) => path.isAbsolute(given)) ?? path.join(dataFolder(system), 'bash-completion');
  const file = path.join(folder, 'completions', name);
  const word = shellPath(file, system);
  // Terminals on macOS and Git Bash start login shells, which read only the first of these that exists.
  const logins = ['.bash_profile', '.bash_login', '.profile'].map((login) => path.join(home, login));
  const login = platform === 'darwin' || platform === 'win32' ? [logins.find(existsSync) ?? (logins[0] as string)] : [];
  const probe = [login.length > 0 ? '-lic' : '-ic', `echo "<tabwright>$(complete -p ${name})</tabwright>"`];
  return [
    {
      file,
      startupFiles: [path.join(home, '.bashrc'), ...login],
      lines: [`if [ -n "\${BASH_VERSION-}" ] && [ -r ${word} ]; then . ${word}; fi`],
      activate: `. ${word}`,
      isLoaded: () => answers('bash', probe, system, entryName(name)),
    },
  ];
}

function zsh(name: string, system: System): Location[] {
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

function fish(name: string, system: System): Location[] {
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

/** PowerShell writes to its cache and data folders whenever it starts; a question should leave no trace. */
function askPowerShell(executable: string, expression: string, system: System): string | undefined {
  const scratch = mkdtempSync(join(tmpdir(), 'tabwright-'));
  const env = { ...system.env, XDG_CACHE_HOME: scratch, XDG_DATA_HOME: scratch, POWERSHELL_TELEMETRY_OPTOUT: '1' };
  const command = `'<tabwright>' + [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes(${expression})) + '</tabwright>'`;
  try {
    const answer = askShell(executable, ['-NoProfile', '-NonInteractive', '-Command', command], { ...system, env });
    return answer && Buffer.from(answer, 'base64').toString();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function powershell(name: string, system: System): Location[] {
  const { path, platform } = system;
  const executables = ['pwsh', ...(platform === 'win32' ? ['powershell'] : [])].filter(
    (executable) => findExecutables(executable, system).length > 0,
  );
  if (executables.length === 0) {
    throw new Error('PowerShell (pwsh) is not on PATH, so its profile cannot be found. Run this from PowerShell.');
  }
  return executables.map((executable) => {
    const answer = askPowerShell(
      executable,
      "[string] (Get-ExecutionPolicy) + '|' + $PROFILE.CurrentUserAllHosts",
      system,
    );
    const [, policy, profile] = /^(\w*)\|(.+)$/s.exec(answer ?? '') ?? [];
    if (!profile)
      throw new Error(`${executable} did not say where its profile is. Check that it starts, and try again.`);
    // No cmdlets: the first one would load its module at every start. No path: the profile may be in any code page.
    const file = `([IO.Path]::GetDirectoryName($PROFILE.CurrentUserAllHosts) + '/${name}.tabwright.ps1')`;
    const probe = `'<tabwright>' + (Test-Path variable:global:${entryName(name)}_load) + '</tabwright>'`;
    const isBlocked = policy === 'Restricted' || policy === 'AllSigned';
    return {
      file: path.join(path.dirname(profile), `${name}.tabwright.ps1`),
      startupFiles: [profile],
      lines: [`if ([IO.File]::Exists${file}) { . ${file} }`],
      activate: `. ${file}`,
      warning: isBlocked
        ? `The execution policy of ${executable} is ${policy}, so it will not load the completion. To allow it: Set-ExecutionPolicy -Scope CurrentUser RemoteSigned`
        : undefined,
      isLoaded: () => answers(executable, ['-NonInteractive', '-Command', probe], system, 'True'),
    };
  });
}

function nushell(name: string, system: System): Location[] {
  const { path } = system;
  const ask = (value: string): string | undefined =>
    askShell('nu', ['--no-config-file', '-c', `print ('<tabwright>' + ${value} + '</tabwright>')`], system);
  const folder = path.join(ask('$nu.default-config-dir') || path.join(configFolder(system), 'nushell'), 'autoload');
  const file = path.join(folder, `${name}.tabwright.nu`);
  const isLoaded = (): boolean | undefined =>
    ask('($nu.user-autoload-dirs? | default [] | str join)')?.includes(folder);
  return [{ file, startupFiles: [], lines: [], activate: `source ${DIALECTS.nushell.quote(file)}`, isLoaded }];
}

function elvish(name: string, system: System): Location[] {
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
      // Elvish has its editor, and so its completers, only on a terminal.
      isLoaded: () => undefined,
    },
  ];
}

export const LOCATIONS: Readonly<Record<Shell, (name: string, system: System) => Location[]>> = {
  bash,
  zsh,
  fish,
  powershell,
  nushell,
  elvish,
};
