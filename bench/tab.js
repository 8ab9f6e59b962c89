import { timeLauncherTab } from './launcher.js';
import { FEW_ROUNDS, printByShell, SHELLS, takeTurns, timeTab } from './measure.js';
import { SIZES, SLOW_START } from './programs.js';
import { openSubjects } from './subjects.js';

const BRANCHES = 20;
const SOURCE_FILES = 200;
const { small, large } = SIZES;

function makeRepository(sandbox) {
  const git = (...args) => sandbox.run('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', ...args]);
  git('init', '--initial-branch=mainline');
  git('commit', '--allow-empty', '-m', 'Start');
  for (let index = 1; index < BRANCHES; index++) git('branch', `feature${index}`);
}

async function timeShell(shell) {
  const bombshell = { addition: 'bombshell', source: ['complete', shell] };
  const hasYargs = shell === 'bash' || shell === 'zsh';
  const { sandbox, session, close } = await openSubjects(shell, {
    small: { size: small },
    large: { size: large },
    checkout: { size: small, sourceFiles: SOURCE_FILES },
    running: { size: small, addition: 'run' },
    cached: { size: small, addition: 'cached', candidates: BRANCHES },
    early: { size: small, addition: 'early', isSlow: true },
    bomb: { size: small, ...bombshell },
    bigbomb: { size: large, ...bombshell },
    ...(hasYargs && { ycli: { size: small, framework: 'yargs', addition: 'builtIn', source: ['completion'] } }),
  });
  makeRepository(sandbox);
  const choice = (name) => () => timeTab(session, `${name} deploy --mode pr`, 'oduction');
  const branch = (name) => () => timeTab(session, `${name} deploy --branch ma`, 'inline');
  await choice('small')();
  const first = await choice('large')();
  const inShell = {
    "The shell's own fixed word list": choice('floor'),
    'A choice': choice('small'),
    'A choice, among 1,000 commands': choice('large'),
    [`A choice, in a checkout of ${SOURCE_FILES} files`]: choice('checkout'),
    [`${BRANCHES} git branches, with \`run\``]: branch('running'),
    'A predictor with `cache`, repeated': branch('cached'),
  };
  const throughNode = {
    'A predictor': branch('small'),
    [`The same with \`answerEarly\`, in a program that needs ${SLOW_START} ms`]: branch('early'),
    '@bomb.sh/tab, any value': branch('bomb'),
    '@bomb.sh/tab, among 1,000 commands': branch('bigbomb'),
    ...(hasYargs && { "yargs's own completion": choice('ycli') }),
  };
  // PowerShell compiles a script once it has run a few dozen times.
  const fast = await takeTurns(inShell, undefined, shell === 'powershell' ? 40 : undefined);
  const slow = await takeTurns(throughNode, FEW_ROUNDS * 2);
  await close();
  const afterNpx = await timeLauncherTab(shell);
  return { ...fast, 'A choice, after `npx`': afterNpx, "A shell's first TAB, among 1,000 commands": first, ...slow };
}

export async function benchTab() {
  const columns = [];
  for (const shell of SHELLS) columns.push(await timeShell(shell));
  printByShell('One TAB (ms)', 'TAB', columns);
}
