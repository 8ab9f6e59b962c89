import { Sandbox } from '../test/support/sandbox.js';
import { FEW_ROUNDS, printTable, SHELLS, takeTurns, timeRun, timeTab } from './measure.js';
import { SIZES, writeProgram } from './programs.js';
import { openSubjects } from './subjects.js';

const COUNTS = [1000, 10_000];

async function benchGeneration() {
  const sandbox = new Sandbox();
  const rows = [];
  for (const commands of COUNTS) {
    writeProgram(sandbox, 'app', { size: { commands, flags: 20 }, addition: 'tabwright' });
    const times = await takeTurns(
      { run: () => timeRun(sandbox, 'app', ['deploy']), script: () => timeRun(sandbox, 'app', ['completion', 'bash']) },
      1,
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
  for (const shell of SHELLS) {
    for (const count of COUNTS) {
      const tree = await openSubjects(shell, { installed: { size: { commands: count, flags: 20 } } });
      const press = (session, line, expected) =>
        takeTurns({ time: () => timeTab(session, line, expected) }, FEW_ROUNDS).then(({ time }) => time);
      const first = await timeTab(tree.session, 'installed dep', 'loy');
      const row = [shell, count.toLocaleString('en'), first, await press(tree.session, 'installed dep', 'loy')];
      await tree.close();
      const list = await openSubjects(shell, { installed: { size: SIZES.small, candidates: count } });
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
      'First TAB, which loads the table',
      'Later TAB',
      'Predictor, one matches',
      'Predictor, all match',
    ],
    rows,
  );
}
