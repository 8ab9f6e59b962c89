import { readFileSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { completed, installed } from '../../install/installed.js';
import { waitForTables } from '../../install/patience.js';
import { programSource, putProgram } from '../../install/program.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { isMissing, SHELLS, WALKERS } from '../../support/tools.js';

describe.each(SHELLS)('%s', (shell) => {
  const it = test.skipIf(isMissing(shell));

  it('the first TAB of a new shell works, in a home with spaces and quotes, and follows an upgrade', async () => {
    const sandbox = installed(shell, { home: `Ann's "home" $é` });
    const session = await closing(openSession(sandbox, shell));
    expect(sandbox.takeRequests()).toEqual([]);
    expect(await completed(session)).toBe('x-one');
    expect(await completed(session, 'app pick y↹')).toBe('y-one');
    putProgram(sandbox, 'two');
    expect(await completed(session)).toBe('x-two');
    expect(sandbox.snapshot(sandbox.cwd)).toEqual({});
  });

  it('a second install changes nothing, and an uninstall gives back every byte', () => {
    const sandbox = sandboxForTest();
    putProgram(sandbox, 'one');
    const run = (...args) => sandbox.run('app', ['completion', ...args, shell]);
    expect(run('install', '--dry-run').stdout).toMatch(/^To complete app.*Would create .*Nothing was changed/s);
    expect(sandbox.snapshot()).toEqual({});
    expect(run('install').stdout).toMatch(/^✓ TAB completes app.*Created .*or run this here:/s);
    const first = sandbox.snapshot();
    expect(run('install').stdout).toMatch(/^ +Up to date/m);
    expect(run('uninstall', '--dry-run').stdout).toMatch(/^ +Would remove/m);
    expect(sandbox.snapshot()).toEqual(first);
    expect(run('uninstall').status).toBe(0);
    expect(sandbox.snapshot()).toEqual({});
    expect(run('uninstall').stdout).toBe(`No ${shell} completion for app is installed.\n`);
  });

  it('status tells installed, current and loaded apart', () => {
    const sandbox = installed(shell);
    const status = () => sandbox.run('app', ['completion', 'status', shell]).stdout;
    const [, state, shown] = /^✓ \w+ +(.*)\n +~(.*)\n$/.exec(status());
    const file = sandbox.home + shown;
    expect(state).toBe(`installed, current, ${shell === 'elvish' ? 'loading not checked' : 'loaded'}`);
    sandbox.write(file, `${readFileSync(file)}\n# older\n`);
    expect(status()).toMatch(new RegExp(`out of date.*app completion install ${shell}`, 's'));
    rmSync(file);
    expect(status()).toContain('not installed');
  });
});

describe.each(WALKERS)('a loader in %s', (shell) => {
  const it = test.skipIf(isMissing(shell));
  const TABLE = `v1:table:${shell}`;

  it('has its table from the install, starts no process, and asks once for all shells after an upgrade', async () => {
    const sandbox = installed(shell);
    const first = await closing(openSession(sandbox, shell));
    expect(await completed(first)).toBe('x-one');
    const second = await closing(openSession(sandbox, shell));
    expect(await second.menu('app ', ['x-one'])).toMatchObject({
      text: expect.stringContaining('x-one'),
      forked: false,
    });
    expect(sandbox.takeRequests()).toEqual([]);
    putProgram(sandbox, 'two');
    expect([await completed(first), await completed(second)]).toEqual(['x-two', 'x-two']);
    expect(sandbox.takeRequests()).toEqual([TABLE]);
    expect(statSync(join(sandbox.home, '.cache/tabwright/app')).mode & 0o777).toBe(0o700);
  });

  it('follows a downgrade to an older file, another copy on PATH, and a copy named by its path', async () => {
    const sandbox = installed(shell);
    const session = await closing(openSession(sandbox, shell));
    expect(await completed(session)).toBe('x-one');
    utimesSync(putProgram(sandbox, 'old'), 1e9, 1e9);
    expect(await completed(session)).toBe('x-old');
    putProgram(sandbox, 'local', { folder: 'work/node_modules/.bin' });
    expect(await completed(session, './node_modules/.bin/app x↹')).toBe('x-local');
    expect(await completed(session)).toBe('x-old');
    const folder = sandbox.path('work/node_modules/.bin');
    await session.run(
      { fish: `set PATH ${folder} $PATH`, powershell: `$env:PATH = '${folder}:' + $env:PATH` }[shell] ??
        `PATH=${folder}:$PATH`,
    );
    expect(await completed(session)).toBe('x-local');
  });

  it('follows the script behind a shim that does not change', async () => {
    const sandbox = installed(shell);
    const real = putProgram(sandbox, 'one', { folder: 'lib' });
    sandbox.write('bin/app', `#!/bin/sh\nexec node ${real} "$@"\n`);
    const session = await closing(openSession(sandbox, shell));
    expect(await completed(session)).toBe('x-one');
    putProgram(sandbox, 'two', { folder: 'lib' });
    expect(await completed(session)).toBe('x-two');
  });

  it('keeps the old table when a regeneration fails, and tries again only for a new program', async () => {
    const sandbox = installed(shell);
    const session = await closing(openSession(sandbox, shell));
    await completed(session);
    sandbox.write(
      'bin/app',
      programSource(sandbox, 'broken').replace('const { enhance', 'throw new Error();\nconst { enhance'),
    );
    sandbox.takeRequests();
    for (let count = 0; count < 3; count++) expect(await completed(session)).toBe('x-one');
    expect(sandbox.takeRequests()).toEqual([TABLE]);
    putProgram(sandbox, 'mended');
    expect(await completed(session)).toBe('x-mended');
  });

  it('is silent about a removed cache or program', async () => {
    const sandbox = installed(shell);
    const session = await closing(openSession(sandbox, shell));
    await completed(session);
    rmSync(join(sandbox.home, '.cache/tabwright'), { recursive: true });
    expect(await completed(session)).toBe('x-one');
    renameSync(sandbox.path('bin/app'), sandbox.path('bin/other'));
    const line = shell === 'powershell' ? undefined : 'app x↹\u0001other ';
    if (line) expect(await completed(session, line)).toBe('x');
    else expect((await session.complete('app x')).matches).toEqual([]);
  });
});

test.skipIf(isMissing(...WALKERS))('open shells follow npm install -g, up and down', async () => {
  const sandbox = sandboxForTest();
  const [one, two] = ['one', 'two'].map((word, index) => {
    sandbox.write(`${word}/package.json`, JSON.stringify({ name: 'app', version: `${index + 1}.0.0`, bin: 'cli.js' }));
    sandbox.write(`${word}/cli.js`, programSource(sandbox, word));
    return sandbox.path(word, sandbox.run('npm', ['pack', '--silent'], { cwd: sandbox.path(word) }).stdout.trim());
  });
  const npmInstall = (tarball) =>
    expect(sandbox.run('npm', ['install', '-g', '--offline', '--prefix', sandbox.root, tarball]).status).toBe(0);
  npmInstall(one);
  waitForTables(sandbox);
  const sessions = [];
  for (const shell of WALKERS) {
    prepareHome(sandbox, shell);
    sandbox.run('app', ['completion', 'install', shell]);
    sessions.push(await closing(openSession(sandbox, shell)));
  }
  for (const [tarball, word] of [
    [undefined, 'x-one'],
    [two, 'x-two'],
    [one, 'x-one'],
  ]) {
    if (tarball) npmInstall(tarball);
    for (const session of sessions) expect(await completed(session)).toBe(word);
  }
});
