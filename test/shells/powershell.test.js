import { expect, onTestFinished, test } from 'vitest';
import { sessionWith } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { appSandbox, shellSuite } from './suite.js';

shellSuite({ shell: 'powershell', title: 'in strict mode', quoting: true });

test.skipIf(isMissing('powershell'))('the PowerShell script is ASCII, and a TAB keeps the exit code', async () => {
  const { sandbox, script } = appSandbox('powershell');
  const session = await sessionWith(sandbox, 'powershell', script);
  onTestFinished(() => session.close().then(() => sandbox.remove()));
  expect(script).toMatch(/^[\t\n -~]*$/);
  await session.run("sh -c 'exit 7'");
  expect((await session.complete('app build --asked b8')).matches.map(({ label }) => label)).toEqual(['b8日本語']);
  expect(await session.run('$LASTEXITCODE')).toBe('7');
});
