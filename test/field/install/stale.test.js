import { readdirSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { linkCheckout, moduleOf } from '../../install/checkout.js';
import { completed, installed } from '../../install/installed.js';
import { stopWaitingForTables } from '../../install/patience.js';
import { programSource, putProgram } from '../../install/program.js';
import { closing } from '../../support/per-test.js';
import { openSession } from '../../support/session.js';
import { isMissing } from '../../support/tools.js';

const status = (sandbox) => /installed, ([\w ]+)/.exec(sandbox.run('app', ['completion', 'status', 'bash']).stdout)[1];

function putShim(sandbox) {
  for (const word of ['one', 'two']) putProgram(sandbox, word, { folder: `versions/${word}` });
  sandbox.write('chosen', 'one');
  sandbox.write(
    'bin/app',
    `#!/bin/sh\nexec '${sandbox.root}'/versions/$(cat '${sandbox.root}/chosen')/app "$@"\n`,
    0o755,
  );
}

describe.each([
  ['bash', 'module'],
  ['zsh', 'commonjs'],
  ['fish', 'module'],
  ['powershell', 'commonjs'],
])('%s', (shell, type) => {
  const it = test.skipIf(isMissing(shell));
  const TABLE = `v1:table:${shell}`;

  it(`follows every source file of a linked checkout (${type})`, async () => {
    const sandbox = installed(shell, { put: (sandbox) => linkCheckout(sandbox, type) });
    const edit = (text) => sandbox.write('checkout/dist/word.js', text);
    const session = await closing(openSession(sandbox, shell));
    sandbox.write('checkout/notes.txt', '');
    expect([await completed(session), sandbox.takeRequests()]).toEqual(['x-one', []]);
    utimesSync(edit(moduleOf(type, 'older')), 1e9, 1e9);
    expect(await completed(session)).toBe('x-older');
    edit('not JavaScript');
    await session.menu('app ', ['x-older']);
    edit(moduleOf(type, 'mended'));
    expect(await completed(session)).toBe('x-mended');
    sandbox.write('checkout/dist/commands/second.js', '');
    expect(await completed(session, 'app sec↹')).toBe('second');
    expect((await session.menu('app ', ['second'])).forked).toBe(false);
  });

  it('follows a switch behind a shim in the next shell, which asks once', async () => {
    const sandbox = installed(shell, { put: putShim });
    sandbox.write('chosen', 'two');
    const session = await closing(openSession(sandbox, shell));
    expect([await completed(session), await completed(session)]).toEqual(['x-two', 'x-two']);
    expect(sandbox.takeRequests()).toEqual([TABLE]);
  });

  it('answers from the old table while a slow program makes the new one, once', async () => {
    const sandbox = installed(shell);
    const gate = sandbox.write('gate', '');
    const wait = `while (args[0][0] === '-' && fs.existsSync('${gate}')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);`;
    // As Homebrew upgrades: the command becomes a link to another file.
    const upgrade = programSource(sandbox, 'two').replace('const { enhance', `${wait}\n$&`);
    rmSync(sandbox.path('bin/app'));
    symlinkSync(sandbox.write('other/app', upgrade, 0o755), sandbox.path('bin/app'));
    stopWaitingForTables(sandbox);
    const session = await closing(openSession(sandbox, shell));
    expect(await completed(session)).toBe('x-one');
    await session.cancel?.();
    expect(await completed(session)).toBe('x-one');
    expect((await session.menu('app pick ', ['being read'])).text).toContain('being read');
    rmSync(gate);
    const cache = join(sandbox.home, '.cache/tabwright/app');
    const [folder] = readdirSync(cache);
    const isMade = () => sandbox.read(join(cache, folder, 'watch')).includes('other/app');
    await expect.poll(isMade, { timeout: 60_000 }).toBe(true);
    expect(await completed(session)).toBe('x-two');
    expect(sandbox.takeRequests()).toEqual([TABLE]);
  });
});

describe.skipIf(isMissing('bash'))('status', () => {
  test.each([
    ['a source file', (sandbox) => linkCheckout(sandbox, 'module'), 'checkout/dist/word.js', moduleOf('module', 'two')],
    ['the version behind a shim', putShim, 'chosen', 'two'],
  ])('is out of date after a change to %s, until the next install', (_, put, file, text) => {
    const sandbox = installed('bash', { put });
    expect(status(sandbox)).toBe('current');
    sandbox.write(file, text);
    expect(status(sandbox)).toBe('out of date');
    sandbox.run('app', ['completion', 'install', 'bash']);
    expect(status(sandbox)).toBe('current');
  });
});
