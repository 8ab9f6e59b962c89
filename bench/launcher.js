import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { addCommands, writeManifest } from '../test/launchers/project.js';
import { Sandbox } from '../test/support/sandbox.js';
import { openSession, prepareHome } from '../test/support/session.js';
import { BASH_COMPLETION, EXECUTABLES } from '../test/support/tools.js';
import { takeTurns, timeTab } from './measure.js';
import { SIZES, writeProgram } from './programs.js';

/** What people's start-up files hold anyway. In bash, an earlier completer costs the hook a subshell. */
const USUAL = {
  bash: `source ${BASH_COMPLETION}; complete -W install npm`,
  zsh: 'autoload -Uz compinit; compinit -u',
  fish: '',
  powershell: 'Set-StrictMode -Off',
};

/** For each shell: its arguments, and a script that prints the milliseconds of the hook's work up to the first prompt. */
const START = {
  bash: (hook) => [
    '-c',
    `${USUAL.bash}; a=\${EPOCHREALTIME/[.,]}; . ${hook}; eval "$PROMPT_COMMAND"; echo $((\${EPOCHREALTIME/[.,]} - a))e-3`,
  ],
  zsh: (hook) => [
    '-fc',
    `${USUAL.zsh}; zmodload zsh/datetime; a=$EPOCHREALTIME; . ${hook}; $precmd_functions; print $(((EPOCHREALTIME - a) * 1000))`,
  ],
  // The profile's second column is in microseconds.
  fish: (hook) => ['-Nc', `fish -N --profile ~/times -c 'source ${hook}'; awk 'NR == 2 { print $2 / 1000 }' ~/times`],
  // A profile's first script costs the same whatever it holds.
  powershell: (hook) => [
    '-NoProfile',
    '-Command',
    `& ~/.config/powershell/first.ps1; $watch = [Diagnostics.Stopwatch]::StartNew(); & ${hook}; $watch.Elapsed.TotalMilliseconds`,
  ],
};

const HOOKS = {
  bash: '~/.local/share/tabwright/launchers/bash/hook.bash',
  zsh: '~/.local/share/tabwright/launchers/zsh/hook.zsh',
  fish: '~/.config/fish/conf.d/tabwright-projects.fish',
  powershell: '~/.config/powershell/tabwright-projects.tabwright.ps1',
};

/** A project whose tool `app` is also on PATH, with completion installed both ways. */
function makeSandbox(shell) {
  const sandbox = new Sandbox();
  addCommands(sandbox);
  writeProgram(sandbox, 'app', { size: Object.values(SIZES)[0], addition: 'tabwright' });
  mkdirSync(join(sandbox.cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync(join(sandbox.bin, 'app'), join(sandbox.cwd, 'node_modules/.bin/app'));
  writeManifest(sandbox, sandbox.cwd, { scripts: { ship: 'app deploy' } });
  prepareHome(sandbox, shell, USUAL[shell]);
  sandbox.write(
    join(sandbox.home, '.config/powershell/first.ps1'),
    'if ($ExecutionContext.SessionState.PSVariable.Get("a")) { }',
  );
  sandbox.run('app', ['completion', 'install', shell]);
  sandbox.run('tabwright', ['install', '--shell', shell]);
  return sandbox;
}

export async function timeLauncherTab(shell) {
  const sandbox = makeSandbox(shell);
  const session = await openSession(sandbox, shell);
  const press = () => timeTab(session, 'npx app deploy --mode pr', 'oduction');
  // PowerShell compiles a script once it has run a few dozen times.
  const times = await takeTurns({ press }, undefined, shell === 'powershell' ? 40 : 2);
  await session.close();
  sandbox.remove();
  return times.press;
}

export async function timeHookStart(shell) {
  const sandbox = makeSandbox(shell);
  const start = () => Number(sandbox.run(EXECUTABLES[shell], START[shell](HOOKS[shell])).stdout);
  const times = await takeTurns({ start }, 9);
  sandbox.remove();
  return times.start;
}
