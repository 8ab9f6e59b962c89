import { symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { pagedProgram, withTabwright } from '../../cli/command.js';
import { completed } from '../../install/installed.js';
import { waitForTables } from '../../install/patience.js';
import { closing } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { isMissing, WALKERS } from '../../support/tools.js';
import { program } from '../shells/program.js';

describe.each([...WALKERS, 'elvish'].filter((shell) => !isMissing(shell)))('%s', (shell) => {
  test('a program that is not Node follows a switch behind a shim in the next shell', async () => {
    const { sandbox, tabwright } = withTabwright();
    prepareHome(sandbox, shell);
    waitForTables(sandbox);
    for (const word of ['one', 'two'])
      pagedProgram(sandbox, word, {
        '--help': `Usage: app [options]\n\nOptions:\n  --${word}  Count\n  --zero  Stop\n`,
      });
    const recorder = sandbox.command('recorder', '/dev/null');
    const shim = `#!/bin/sh\n[ "$1" = --help ] || exec '${recorder}' "$@"\nexec "$(cat '${sandbox.path('chosen')}')" "$@"\n`;
    sandbox.write('bin/app', shim, 0o755);
    sandbox.write('chosen', 'one');
    expect(tabwright('install', 'app', '--shell', shell).status).toBe(0);
    expect(await completed(await closing(openSession(sandbox, shell)), 'app --o↹')).toBe('--one');
    sandbox.write('chosen', 'two');
    expect(await completed(await closing(openSession(sandbox, shell)), 'app --t↹')).toBe('--two');
  });

  test('shells that each have their own link to the program, as under fnm, share cached values', async () => {
    const { sandbox, seen } = program('bash');
    prepareHome(sandbox, shell);
    sandbox.run('app', ['completion', 'install', shell]);
    for (const link of ['first', 'second'].map((name) => sandbox.path(name))) {
      symlinkSync(sandbox.bin, link);
      const session = await closing(openSession(sandbox, shell, { PATH: `${link}:${sandbox.env.PATH}` }));
      expect(await completed(session, 'app --pod a↹')).toBe('alpha');
    }
    expect(seen()).toHaveLength(1);
  });
});
