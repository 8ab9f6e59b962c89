import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appendTo, completed, installed } from '../install/installed.js';
import { closing } from '../support/per-test.js';
import { openSession } from '../support/session.js';
import { isMissing } from '../support/tools.js';

test.skipIf(isMissing('powershell'))('a wrapper, and every spelling of the path, use the one table', async () => {
  const sandbox = installed('powershell', { before: 'function kc { app @args }' });
  appendTo(
    sandbox,
    'powershell',
    'Register-ArgumentCompleter -Native -CommandName kc -ScriptBlock $_tabwright_app_load',
  );
  symlinkSync('../bin', join(sandbox.home, '[linked]'));
  const session = await closing(openSession(sandbox, 'powershell'));
  for (const command of ['kc', '../bin/app', "& '~/[linked]/app'"]) {
    expect(await completed(session, `${command} x↹`)).toBe('x-one');
  }
  expect(sandbox.takeRequests()).toEqual([]);
  expect(await completed(session, 'kc pick y↹')).toBe('y-one');
  expect(await session.run('Get-ChildItem function:*-Table, function:Get-Entry -ErrorAction Ignore')).toBe('');

  rmSync(join(sandbox.home, '.config/powershell/app.tabwright.ps1'));
  expect(await session.run('. $PROFILE.CurrentUserAllHosts')).toBe('');
});
