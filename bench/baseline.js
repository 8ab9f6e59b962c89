import { presses, printTable, SHELLS, takeTurns } from './measure.js';
import { BASELINE, SIZES } from './programs.js';
import { openSubjects } from './subjects.js';

/** A static TAB, against that of the version in BASELINE. A sourced script has no loader, so it shows the walker alone. */
export async function benchBaseline() {
  if (!BASELINE) return console.log('\nSet BASELINE to a built checkout to compare a static TAB with that version.');
  const rows = [];
  for (const shell of SHELLS) {
    for (const [label, size] of Object.entries(SIZES)) {
      const source = ['completion', shell];
      const { session, close } = await openSubjects(shell, {
        oldsourced: { size, source, addition: 'baseline' },
        newsourced: { size, source },
        oldinstalled: { size, addition: 'baseline' },
        newinstalled: { size },
      });
      const names = ['oldsourced', 'newsourced', 'oldinstalled', 'newinstalled'];
      const times = await takeTurns(presses(session, names, 'deploy --mode pr', 'oduction'));
      const compare = (old, now) => [old, now, (now / old).toFixed(2)];
      rows.push([
        shell,
        label,
        ...compare(times.oldsourced, times.newsourced),
        ...compare(times.oldinstalled, times.newinstalled),
      ]);
      await close();
    }
  }
  const columns = ['Sourced', 'Installed'].flatMap((title) => [`${title}, baseline`, 'now', 'Ratio']);
  printTable('Static TAB against the baseline (ms)', ['Shell', 'Program', ...columns], rows);
}
