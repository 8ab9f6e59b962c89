import { Sandbox } from '../test/support/sandbox.js';
import { openSession, PROFILES, prepareHome } from '../test/support/session.js';
import { BASH_COMPLETION, isMissing, WALKERS } from '../test/support/tools.js';
import { printTable, ROUNDS, takeTurns, timeTab } from './measure.js';
import { SIZES, writeProgram } from './programs.js';

const FLOORS = {
  bash: `source ${BASH_COMPLETION}; complete -W 'development production' floor`,
  zsh: 'autoload -Uz compinit; compinit -u; _floor() { compadd development production }; compdef _floor floor',
  fish: "complete -c floor -f -a 'development production'",
  powershell:
    "Set-StrictMode -Off; Register-ArgumentCompleter -Native -CommandName floor -ScriptBlock { 'production' }",
};

/** A shell in which `sourced` and `installed` are ours, and `bomb`, `ycli` and `floor` the others. */
export async function openSubjects(shell, size, { candidates, rivals = true } = {}) {
  const sandbox = new Sandbox();
  const load = (name, ...args) => {
    const { stdout } = sandbox.run(name, args, { env: { SHELL: `/bin/${shell}` } });
    return PROFILES[shell].load(sandbox.write(`${name}.${shell === 'powershell' ? 'ps1' : shell}`, stdout));
  };
  for (const name of ['sourced', 'installed']) writeProgram(sandbox, name, { size, addition: 'tabwright', candidates });
  writeProgram(sandbox, 'bomb', { size, addition: 'bombshell', candidates });
  writeProgram(sandbox, 'ycli', { size, framework: 'yargs', addition: 'builtIn' });
  sandbox.write('bin/floor', '#!/bin/sh\n', 0o755);
  const hasBuiltIn = rivals && (shell === 'bash' || shell === 'zsh');
  const lines = [
    FLOORS[shell],
    load('sourced', 'completion', shell),
    load('bomb', 'complete', shell),
    ...(hasBuiltIn ? [load('ycli', 'completion')] : []),
  ];
  prepareHome(sandbox, shell, lines.join('\n'));
  sandbox.run('installed', ['completion', 'install', shell]);
  const session = await openSession(sandbox, shell);
  return { session, hasBuiltIn, close: () => session.close().then(() => sandbox.remove()) };
}

export async function benchTab() {
  const [fixed, predicted] = [[], []];
  for (const shell of WALKERS.filter((name) => !isMissing(name) && (process.env.SHELLS ?? name).includes(name))) {
    for (const [label, size] of Object.entries(SIZES)) {
      const { session, hasBuiltIn, close } = await openSubjects(shell, size);
      const press = (names, rest, expected) =>
        Object.fromEntries(names.map((name) => [name, () => timeTab(session, `${name} ${rest}`, expected)]));
      // PowerShell compiles a script once it has run a few dozen times.
      if (shell === 'powershell') await takeTurns(press(['sourced', 'installed'], 'deploy --mode pr', 'oduction'), 40);
      const times = await takeTurns({
        ...press(['floor', 'sourced', 'installed'], 'deploy --mode pr', 'oduction'),
        sourcedCommand: () => timeTab(session, 'sourced dep', 'loy'),
        installedCommand: () => timeTab(session, 'installed dep', 'loy'),
        ...press(['bomb', ...(hasBuiltIn ? ['ycli'] : [])], 'deploy --mode pr', 'oduction'),
      });
      const ours = [times.sourced, times.installed, times.sourcedCommand, times.installedCommand];
      const factor = `${Math.floor(times.bomb / Math.max(...ours))}×`;
      fixed.push([shell, label, times.floor, ...ours, times.bomb, times.ycli, factor]);
      const asked = await takeTurns(
        press(['installed', 'bomb'], 'deploy --branch ma', 'inline'),
        Math.ceil(ROUNDS * 0.7),
      );
      predicted.push([shell, label, asked.installed, asked.bomb, (asked.installed / asked.bomb).toFixed(2)]);
      await close();
    }
  }
  const header = [
    'Shell',
    'Program',
    'Floor',
    'Value, sourced',
    'Value, installed',
    'Command, sourced',
    'Command, installed',
    '@bomb.sh/tab',
    'yargs',
    'Our slowest is faster by',
  ];
  printTable('Static TAB (ms)', header, fixed);
  printTable('Predictor TAB (ms)', ['Shell', 'Program', 'Tabwright', '@bomb.sh/tab', 'Ratio'], predicted);
}
