import { FEW_ROUNDS, presses, printTable, SHELLS, takeTurns, timeTab } from './measure.js';
import { SIZES } from './programs.js';
import { openSubjects } from './subjects.js';

const BRANCHES = 20;
const SOURCE_FILES = 200;

function makeRepository(sandbox) {
  const git = (...args) => sandbox.run('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', ...args]);
  git('init', '--initial-branch=mainline');
  git('commit', '--allow-empty', '-m', 'Start');
  for (let index = 1; index < BRANCHES; index++) git('branch', `feature${index}`);
}

/** The small program is the hard case: it gives a rival that starts Node the least to do. */
export async function benchValues() {
  const [fromGit, fromCache, fromCheckout] = [[], [], []];
  const size = SIZES.small;
  for (const shell of SHELLS) {
    const { sandbox, session, close } = await openSubjects(shell, {
      running: { size, addition: 'run' },
      cached: { size, addition: 'cached', candidates: BRANCHES },
      checkout: { size, sourceFiles: SOURCE_FILES },
      bomb: { size, addition: 'bombshellGit', source: ['complete', shell] },
    });
    makeRepository(sandbox);
    const branch = (...names) => presses(session, names, 'deploy --branch ma', 'inline');
    const { running, cached, fixed, linked } = await takeTurns({
      ...branch('running', 'cached'),
      fixed: () => timeTab(session, 'cached deploy --mode pr', 'oduction'),
      linked: () => timeTab(session, 'checkout deploy --mode pr', 'oduction'),
    });
    const { bomb } = await takeTurns(branch('bomb'), FEW_ROUNDS);
    fromGit.push([shell, running, bomb, `${(bomb / running).toFixed(1)}×`]);
    fromCache.push([shell, cached, fixed, (cached / fixed).toFixed(2)]);
    fromCheckout.push([shell, linked, fixed]);
    await close();
  }
  printTable('Git branches (ms)', ['Shell', '`run`', '@bomb.sh/tab', 'Faster by'], fromGit);
  printTable('A cached predictor (ms)', ['Shell', 'Cached', 'Static TAB', 'Ratio'], fromCache);
  printTable(
    'Static TAB in a linked checkout (ms)',
    ['Shell', `${SOURCE_FILES} source files`, 'In node_modules'],
    fromCheckout,
  );
}
