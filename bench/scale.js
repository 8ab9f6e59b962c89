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

/** The forms of help that read the whole tree, beside the printing of a script, which does too. */
async function benchHelpForms() {
  const sandbox = new Sandbox();
  const lines = {
    '`completion bash`': ['completion', 'bash'],
    '`--help=json`': ['--help=json'],
    'Search, one match': ['--help=search:deploy'],
    'Search, 1,000 matches': ['--help=search:branch'],
    '`--help=all`': ['--help=all'],
  };
  const rows = [];
  for (const framework of ['commander', 'yargs', 'cac']) {
    writeProgram(sandbox, 'app', { framework, size: SIZES.large, addition: 'tabwright' });
    const runs = Object.entries(lines).map(([title, args]) => [title, () => timeRun(sandbox, 'app', args)]);
    const times = await takeTurns(Object.fromEntries(runs), FEW_ROUNDS);
    rows.push([framework, ...Object.keys(lines).map((title) => times[title])]);
  }
  sandbox.remove();
  printTable('Forms of help on 1,000 commands (ms)', ['Framework', ...Object.keys(lines)], rows);
}

export async function benchScale() {
  await benchGeneration();
  await benchHelpForms();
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
