import { FEW_ROUNDS, presses, printTable, SHELLS, takeTurns, timeTab } from './measure.js';
import { SIZES } from './programs.js';
import { openSubjects } from './subjects.js';

export async function benchTab() {
  const [fixed, predicted] = [[], []];
  for (const shell of SHELLS) {
    for (const [label, size] of Object.entries(SIZES)) {
      const rivals = { bomb: { size, addition: 'bombshell', source: ['complete', shell] } };
      if (shell === 'bash' || shell === 'zsh') {
        rivals.ycli = { size, framework: 'yargs', addition: 'builtIn', source: ['completion'] };
      }
      const programs = { sourced: { size, source: ['completion', shell] }, installed: { size }, ...rivals };
      const { session, close } = await openSubjects(shell, programs);
      const value = (...names) => presses(session, names, 'deploy --mode pr', 'oduction');
      // PowerShell compiles a script once it has run a few dozen times.
      if (shell === 'powershell') await takeTurns(value('sourced', 'installed'), 40);
      const times = await takeTurns({
        ...value('floor', 'sourced', 'installed'),
        sourcedCommand: () => timeTab(session, 'sourced dep', 'loy'),
        installedCommand: () => timeTab(session, 'installed dep', 'loy'),
      });
      const { bomb, ycli } = await takeTurns(value(...Object.keys(rivals)), FEW_ROUNDS);
      const ours = [times.sourced, times.installed, times.sourcedCommand, times.installedCommand];
      fixed.push([shell, label, times.floor, ...ours, bomb, ycli, `${Math.floor(bomb / Math.max(...ours))}×`]);
      const asked = await takeTurns(
        presses(session, ['installed', 'bomb'], 'deploy --branch ma', 'inline'),
        FEW_ROUNDS,
      );
      predicted.push([shell, label, asked.installed, asked.bomb, (asked.installed / asked.bomb).toFixed(2)]);
      await close();
    }
  }
  const header = [
    'Shell',
    'Program',
    'Floor',
    'Value, sourced',
    'Value, installed',
    'Command, sourced',
    'Command, installed',
    '@bomb.sh/tab',
    'yargs',
    'Our slowest is faster by',
  ];
  printTable('Static TAB (ms)', header, fixed);
  printTable('Predictor TAB (ms)', ['Shell', 'Program', 'Tabwright', '@bomb.sh/tab', 'Ratio'], predicted);
}
