import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { sandboxForTest } from '../support/per-test.js';
import { Terminal } from '../support/terminal.js';
import { isMissing, ROOT } from '../support/tools.js';

const DEMO = join(ROOT, 'scripts/demo.js');

test.skipIf(isMissing('git'))('with no terminal, the demo prints help and completions', () => {
  const { status, stdout } = sandboxForTest().node(DEMO);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^Develop\n.*dev {2}preview {2}prod.*feature\/search/ms);
});

for (const shell of sampleOf(['bash', 'zsh', 'fish'])) {
  test.skipIf(isMissing(shell, 'git'))(
    `the demo opens ${shell} with TAB working for each example, and leaves no file`,
    async () => {
      const sandbox = sandboxForTest();
      const terminal = new Terminal(process.execPath, [DEMO, shell], { env: sandbox.env, cwd: sandbox.cwd });
      const prompt = () => terminal.until('a prompt', () => /demo.$/.test(terminal.screen));
      for (const [keys, shown] of [
        ['kiln dep\tfe\t--to st\t', "'feature/search'"],
        ['strata up 002\t', "migration: '002-orders'"],
        ['lumen run li\t', 'would run lint'],
      ]) {
        await prompt();
        terminal.send(`${keys}\r`);
        await terminal.until(shown, () => terminal.screen.includes(shown));
      }
      await prompt();
      terminal.send('exit\r');
      await terminal.until('the end', () => terminal.exitCode !== undefined);
      expect(sandbox.snapshot()).toEqual({});
    },
  );
}
