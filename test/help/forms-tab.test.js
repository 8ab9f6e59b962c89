import { expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing } from '../support/per-test.js';
import { sessionWith } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { formsHost } from './forms-host.js';

const PAIRS = [
  ['bash', 'commander'],
  ['bash', 'yargs'],
  ['zsh', 'cac'],
  ['fish', 'yargs'],
  ['powershell', 'commander'],
];

for (const [shell, framework] of sampleOf(PAIRS)) {
  test.skipIf(isMissing(shell))(`in ${shell}, TAB offers forms and topics in ${framework}`, async () => {
    const { sandbox, script, run } = formsHost(framework);
    sandbox.command('app', script);
    const session = await closing(sessionWith(sandbox, shell, run(`completion ${shell}`).stdout));
    expect(await session.enter('app go --help=js↹')).toEqual(['go', '--help=json']);
    expect(await session.enter('app --help=env↹')).toEqual(['--help=environment']);
    expect(await session.enter('app --help=sea↹road')).toEqual(['--help=search:road']);
    sandbox.takeRequests();
    expect(await session.enter('app help env↹')).toEqual(['help', 'environment']);
    // After a space, `--help` is still a switch.
    expect(await session.enter('app --help rem↹')).toEqual(['--help', 'remote']);
    expect(sandbox.takeRequests()).toEqual([]);
  });
}
