import { Sandbox } from '../test/support/sandbox.js';
import { isMissing, WALKERS } from '../test/support/tools.js';
import { printTable, takeTurns, timeRun, timeTab } from './measure.js';
import { SIZES, writeProgram } from './programs.js';
import { openSubjects } from './tab.js';

const COUNTS = [1000, 10_000];

async function benchGeneration() {
  const sandbox = new Sandbox();
  const rows = [];
  for (const commands of COUNTS) {
    writeProgram(sandbox, 'app', { size: { commands, flags: 20 }, addition: 'tabwright' });
    const times = await takeTurns(
      { run: () => timeRun(sandbox, 'app', ['deploy']), script: () => timeRun(sandbox, 'app', ['completion', 'bash']) },
      3,
      0,
    );
    const { stdout, stderr } = sandbox.run('app', ['completion', 'bash'], { env: { PEAK: '1' } });
    rows.push([commands.toLocaleString('en'), times.run, times.script, Number(stderr) / 1024, stdout.length / 2 ** 20]);
  }
  sandbox.remove();
  printTable(
    'Making the table',
    ['Commands', 'A normal run (ms)', '`completion bash` (ms)', 'Peak memory (MiB)', 'Script (MiB)'],
    rows,
  );
}

export async function benchScale() {
  await benchGeneration();
  const rows = [];
  for (const shell of WALKERS.filter((name) => !isMissing(name))) {
    for (const count of COUNTS) {
      const tree = await openSubjects(shell, { commands: count, flags: 20 }, { rivals: false });
      const press = (session, line, expected) =>
        takeTurns({ time: () => timeTab(session, line, expected) }, 7).then(({ time }) => time);
      const first = await timeTab(tree.session, 'installed dep', 'loy');
      const row = [shell, count.toLocaleString('en'), first, await press(tree.session, 'installed dep', 'loy')];
      await tree.close();
      const list = await openSubjects(shell, SIZES.small, { candidates: count, rivals: false });
      rows.push([
        ...row,
        await press(list.session, 'installed deploy --branch ma', 'inline'),
        await press(list.session, 'installed deploy --branch f', 'eature'),
      ]);
      await list.close();
    }
  }
  printTable(
    'TAB at scale (ms)',
    [
      'Shell',
      'Commands or candidates',
      'First TAB, which makes the table',
      'Later TAB',
      'Predictor, one matches',
      'Predictor, all match',
    ],
    rows,
  );
}
