import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { closing } from '../../support/per-test.js';
import { sessionWith } from '../../support/session.js';
import { isMissing, ROOT, SHELLS } from '../../support/tools.js';
import { valuesApp } from '../../support/values-app.js';

for (const shell of SHELLS) {
  test.skipIf(isMissing(shell))(`a saved ${shell} script of format 1 gets values, and never a hint`, async () => {
    const script = readFileSync(join(ROOT, `test/fixtures/released/scripts/${shell}.txt`), 'utf8');
    const session = await closing(sessionWith(valuesApp().sandbox, shell, script));
    expect(await session.enter('app --branch ma↹')).toEqual(['--branch', 'mainline']);
    expect(await session.enter('app --team ↹')).toEqual(['--team']);
    expect((await session.menu('app --mixed ', ['alpha', 'beta'])).text).not.toContain('page');
  });
}

for (const shell of SHELLS) {
  test.skipIf(isMissing(shell))(
    `a new ${shell} script gets values from a program that sends only reply 1`,
    async () => {
      const { sandbox, script } = valuesApp();
      sandbox.command('app', script, 'TABWRIGHT_REPLY=');
      const session = await closing(sessionWith(sandbox, shell, sandbox.run('app', ['completion', shell]).stdout));
      expect(await session.enter('app --mixed al↹')).toEqual(['--mixed', 'alpha']);
      expect(await session.enter('app --pod w↹')).toEqual(['--pod', 'web']);
    },
  );
}
