import { FEW_ROUNDS, presses, printTable, SHELLS, takeTurns } from './measure.js';
import { SIZES, SLOW_START } from './programs.js';
import { openSubjects } from './subjects.js';

/** A predictor's TAB in a program that is slow to reach its `parse`. */
export async function benchEarly() {
  const rows = [];
  const slow = { size: SIZES.small, isSlow: true };
  for (const shell of SHELLS) {
    const { session, close } = await openSubjects(shell, {
      early: { ...slow, addition: 'early' },
      late: slow,
      bomb: { ...slow, addition: 'bombshell', source: ['complete', shell] },
    });
    const subjects = presses(session, ['early', 'late', 'bomb'], 'deploy --branch ma', 'inline');
    const { early, late, bomb } = await takeTurns(subjects, FEW_ROUNDS);
    rows.push([shell, early, late, bomb, `${(bomb / early).toFixed(1)}×`]);
    await close();
  }
  const header = ['Shell', '`answerEarly`', 'Without', '@bomb.sh/tab', 'Faster by'];
  printTable(`A predictor in a program that needs ${SLOW_START} ms (ms)`, header, rows);
}
