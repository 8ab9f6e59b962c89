import { Sandbox } from '../test/support/sandbox.js';
import { prepareHome } from '../test/support/session.js';
import { EXECUTABLES } from '../test/support/tools.js';
import { FEW_ROUNDS, printTable, ROUNDS, SHELLS, takeTurns, timeRun } from './measure.js';
import { SIZES, writeProgram } from './programs.js';

export async function benchHost() {
  const sandbox = new Sandbox();
  const rows = [];
  const both = async (measure, rounds) => {
    const medians = await takeTurns({ plain: () => measure('plain'), tabwright: () => measure('tabwright') }, rounds);
    return [medians.plain, medians.tabwright, (medians.tabwright / medians.plain).toFixed(2)];
  };
  for (const [label, size] of Object.entries(SIZES)) {
    const rounds = label === 'small' ? ROUNDS * 2 : FEW_ROUNDS;
    for (const framework of ['commander', 'yargs', 'cac']) {
      for (const addition of ['plain', 'tabwright']) writeProgram(sandbox, addition, { framework, size, addition });
      rows.push([
        framework,
        label,
        ...(await both((name) => timeRun(sandbox, name, ['deploy']), rounds)),
        ...(await both(
          (name) => Number(sandbox.run(name, ['deploy'], { env: { PEAK: '1' } }).stderr) / 1024,
          Math.min(ROUNDS, 3),
        )),
        ...(await both((name) => timeRun(sandbox, name, ['deploy', '--help'], { FORCE_COLOR: '1' }), rounds)),
      ]);
    }
  }
  sandbox.remove();
  const columns = ['Run', 'Peak memory', '`--help`'].flatMap((title) => [title, 'enhanced', 'Ratio']);
  printTable('The host (ms, MiB)', ['Framework', 'Program', ...columns], rows);
}

export async function benchShellStart() {
  const rows = [];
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
      shell === 'powershell' ? FEW_ROUNDS : ROUNDS * 5,
    );
    rows.push([shell, times.plain, times.tabwright, times.tabwright - times.plain]);
    for (const sandbox of Object.values(homes)) sandbox.remove();
  }
  printTable('Shell start (ms)', ['Shell', 'Without', 'With 1,000 commands installed', 'More'], rows);
}
