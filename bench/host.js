import { Sandbox } from '../test/support/sandbox.js';
import { prepareHome } from '../test/support/session.js';
import { EXECUTABLES } from '../test/support/tools.js';
import { timeHookStart } from './launcher.js';
import { printByShell, printTable, ROUNDS, SHELLS, takeTurns, timeRun } from './measure.js';
import { SIZES, writeProgram } from './programs.js';

const HOSTS = [...['commander', 'cac', 'yargs'].map((name) => [name, SIZES.small]), ['commander', SIZES.large]];

export async function benchHost() {
  const sandbox = new Sandbox();
  const rows = [];
  const compare = async (args, rounds) => {
    const run = (name) => () => timeRun(sandbox, name, args, { FORCE_COLOR: '1' });
    const { plain, tabwright } = await takeTurns({ plain: run('plain'), tabwright: run('tabwright') }, rounds);
    return [plain, `${(tabwright / plain).toFixed(2)}×`];
  };
  for (const [framework, size] of HOSTS) {
    const rounds = size === SIZES.small ? ROUNDS * 3 : ROUNDS;
    for (const addition of ['plain', 'tabwright']) writeProgram(sandbox, addition, { framework, size, addition });
    const label = size === SIZES.small ? framework : `${framework}, 1,000 commands`;
    rows.push([label, ...(await compare(['deploy'], rounds)), ...(await compare(['deploy', '--help'], rounds))]);
  }
  sandbox.remove();
  printTable('The host (ms)', ['Program', 'A plain run', 'Enhanced', 'Plain `--help`', 'Enhanced'], rows);
}

export async function benchShellStart() {
  const columns = [];
  for (const shell of SHELLS) {
    const homes = { plain: new Sandbox(), tabwright: new Sandbox() };
    // As most zsh set-ups do; without it, our block has to.
    for (const sandbox of Object.values(homes))
      prepareHome(sandbox, shell, shell === 'zsh' ? 'autoload -Uz compinit; compinit -C' : '');
    writeProgram(homes.tabwright, 'app', { size: SIZES.large, addition: 'tabwright' });
    homes.tabwright.run('app', ['completion', 'install', shell]);
    const start = (sandbox) => () =>
      timeRun(sandbox, EXECUTABLES[shell], shell === 'powershell' ? ['-Command', 'exit'] : ['-ic', 'true']);
    const times = await takeTurns(
      { plain: start(homes.plain), tabwright: start(homes.tabwright) },
      shell === 'powershell' ? ROUNDS : ROUNDS * 5,
    );
    columns.push({
      'Without Tabwright': times.plain,
      'With a program of 1,000 commands installed': times.tabwright,
      'What the launcher hook adds': await timeHookStart(shell),
    });
    for (const sandbox of Object.values(homes)) sandbox.remove();
  }
  printByShell('Shell start (ms)', 'Start', columns);
}
