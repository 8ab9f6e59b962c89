import { expect, onTestFinished, test } from 'vitest';
import { isMissing } from '../support/tools.js';
import { appSandbox, shellSuite } from './suite.js';

shellSuite({ shell: 'fish', quoting: true });

test.skipIf(isMissing('fish'))('sourcing the fish script twice doubles nothing', () => {
  const { sandbox, script } = appSandbox('fish');
  onTestFinished(() => sandbox.remove());
  const file = sandbox.write('app.fish', script);
  const after = (times) =>
    sandbox.run('fish', ['-c', `${`source ${file};`.repeat(times)} complete -c app; complete -C 'app bu'`]).stdout;
  expect(after(1)).toContain('bundle\tRun bundle');
  expect(after(2)).toBe(after(1));
});
