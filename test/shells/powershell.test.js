import { generateScript } from 'tabwright';
import { expect, onTestFinished, test } from 'vitest';
import { closing, sandboxForTest } from '../support/per-test.js';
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

test.skipIf(isMissing('powershell'))('an item that needs quotes is offered only in a quoted list', async () => {
  const sandbox = sandboxForTest();
  sandbox.command('app', '/dev/null');
  const spec = { name: 'app', args: [{ name: 'list', comma: true, complete: ['a', 'b c', '1.0'] }] };
  const session = await closing(sessionWith(sandbox, 'powershell', generateScript(spec, 'pwsh')));
  expect(await session.enter('app a,↹')).toEqual(['a,1.0']);
  expect(await session.enter("app 'a,b↹")).toEqual(['a,b c']);
});
