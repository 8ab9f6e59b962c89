import { presses, printTable, SHELLS, takeTurns } from './measure.js';
import { BASELINE, SIZES } from './programs.js';
import { openSubjects } from './subjects.js';

/** An installed static TAB, against that of the version in BASELINE. */
export async function benchBaseline() {
  if (!BASELINE) return console.log('\nSet BASELINE to a built checkout to compare a static TAB with that version.');
  const rows = [];
  for (const shell of SHELLS) {
    for (const [label, size] of Object.entries(SIZES)) {
      const { session, close } = await openSubjects(shell, { old: { size, addition: 'baseline' }, now: { size } });
      const compare = async (rest, expected) => {
        const { old, now } = await takeTurns(presses(session, ['old', 'now'], rest, expected));
        return [old, now, (now / old).toFixed(2)];
      };
      rows.push([shell, label, ...(await compare('deploy --mode pr', 'oduction')), ...(await compare('dep', 'loy'))]);
      await close();
    }
  }
  const columns = ['Value', 'Command'].flatMap((title) => [`${title}, baseline`, 'now', 'Ratio']);
  printTable('Static TAB against the baseline (ms)', ['Shell', 'Program', ...columns], rows);
}
