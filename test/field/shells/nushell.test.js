import { expect, onTestFinished, test } from 'vitest';
import { appSandbox, shellSuite } from '../../shells/suite.js';
import { sessionWith } from '../../support/session.js';
import { isMissing } from '../../support/tools.js';

shellSuite({ shell: 'nushell', quoting: true });

test.skipIf(isMissing('nushell'))("Nushell keeps other commands' completers", async () => {
  const { sandbox, script } = appSandbox('nushell');
  sandbox.command('other', '/dev/null');
  const before = '$env.config.completions.external.completer = {|spans| [{value: theirs}] }';
  const session = await sessionWith(sandbox, 'nushell', script, { before });
  onTestFinished(() => session.close().then(() => sandbox.remove()));
  expect(await session.enter('other th↹')).toEqual(['theirs']);
  expect(await session.enter('app bui↹')).toEqual(['build']);
});
