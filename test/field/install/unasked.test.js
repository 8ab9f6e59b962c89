import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appendTo, completed, installed } from '../../install/installed.js';
import { programSource, putProgram } from '../../install/program.js';
import { addTool, takeRuns, writeManifest } from '../../launchers/project.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome, sessionWith } from '../../support/session.js';
import { isMissing, ROOT, SHELLS, WALKERS } from '../../support/tools.js';

// What a TAB must never start.

/** Replaces the program with one that is not enhanced, and ignores the flags that it does not know. */
function downgrade(sandbox) {
  const plain = `console.log('Usage: app');
    fs.appendFileSync(${JSON.stringify(sandbox.path('deeds'))}, args.includes('--help') ? 'help\\n' : 'work\\n');`;
  sandbox.write('bin/app', programSource(sandbox, '').replace(/const \{ enhance.*/s, plain), 0o755);
}

describe.each(SHELLS.filter((shell) => !isMissing(shell)))('after a downgrade to a plain program, %s', (shell) => {
  test.runIf(WALKERS.includes(shell))('runs its help once, and asks for no predictor', async () => {
    const sandbox = installed(shell);
    const session = await closing(openSession(sandbox, shell));
    expect(await completed(session, 'app pick y↹')).toBe('y-one');
    sandbox.takeRequests();
    downgrade(sandbox);
    expect([await completed(session), await completed(session, 'app pick y↹')]).toEqual(['x-one', 'y']);
    expect([sandbox.takeLines('deeds'), sandbox.takeRequests()]).toEqual([['help'], [`v1:table:${shell}`]]);
  });

  test('runs no more than its help from a saved script', async () => {
    const sandbox = sandboxForTest();
    putProgram(sandbox, 'one');
    const script = sandbox.run('app', ['completion', shell]).stdout;
    downgrade(sandbox);
    const session = await closing(sessionWith(sandbox, shell, script));
    await session.enter('app pick y↹');
    expect(new Set(sandbox.takeLines('deeds'))).toEqual(new Set(['help']));
  });
});

test('a yargs builder that reads the command line does not see the --help of a request', () => {
  const sandbox = sandboxForTest();
  const source = `const cli = require('yargs17/yargs')(process.argv.slice(2)).command('fire', '', (fire) => {
      if (process.argv.includes('--help')) process.exit();
      fire.option('cone', {});
    });
    require('tabwright/yargs').enhance(cli).parse();`;
  const request = ['--generate-shell-completion', 'v1:complete:bash', ':app', ':fire', ':--c', '--help'];
  expect(sandbox.node(sandbox.script('app.cjs', source), request).stdout).toContain('--cone');
});

describe.each([
  ['bash', ''],
  ['zsh', 'setopt completealiases;'],
])('an alias in %s', (shell, setting) => {
  const it = test.skipIf(isMissing(shell));

  async function open(alias, isInstalled) {
    const sandbox = installed(shell);
    // Like the program, this stand-in tells a TAB from a run by the request flag.
    const launcher = `#!/bin/sh\ncase $* in *--generate*) echo npx >> '${sandbox.path('deeds')}' ;; esac\nshift\nexec node '${putProgram(sandbox, 'far', { folder: 'far' })}' "$@"\n`;
    sandbox.write('bin/npx', launcher, 0o755);
    const after = `${setting} alias app='${alias}'`;
    if (isInstalled) appendTo(sandbox, shell, after);
    const script = sandbox.run('app', ['completion', shell]).stdout;
    const opening = isInstalled ? openSession(sandbox, shell) : sessionWith(sandbox, shell, script, { after });
    return { sandbox, session: await closing(opening) };
  }

  describe.each([true, false])('installed: %s', (isInstalled) => {
    it.each(['npx app', 'npx app@latest'])('never starts the launcher of "%s"', async (alias) => {
      const { sandbox, session } = await open(alias, isInstalled);
      expect(await completed(session, 'app pick y↹')).toBe('y-one');
      rmSync(sandbox.path('bin/app'));
      expect(await completed(session, 'app pick y↹')).toBe('y');
      expect(sandbox.takeLines('deeds')).toEqual([]);
    });

    it.each([
      ['env A=1 app', 'app pick y↹', 'y-one'],
      ['A=1 command app pick', 'app y↹', 'y-one'],
      ['env A=1 ../far/app', 'app pick y↹', 'y-far'],
    ])('completes through "%s"', async (alias, line, word) => {
      const { session } = await open(alias, isInstalled);
      expect(await completed(session, line)).toBe(word);
    });
  });
});

describe.each(['nushell', 'elvish'].filter((shell) => !isMissing(shell)))('%s', (shell) => {
  test("a tool that has left PATH is not replaced by a project's copy, unless that project is allowed", async () => {
    const sandbox = sandboxForTest();
    symlinkSync(join(ROOT, 'dist/bin.cjs'), join(sandbox.bin, 'tabwright'));
    prepareHome(sandbox, shell);
    const global = sandbox.path('global');
    addTool(sandbox, global, 'app');
    const PATH = `${global}/node_modules/.bin:${sandbox.env.PATH}`;
    expect(sandbox.run('tabwright', ['install', 'app', '--shell', shell], { env: { PATH } }).status).toBe(0);
    addTool(sandbox, sandbox.cwd, 'app', { word: 'clone' });
    writeManifest(sandbox, sandbox.cwd, {});
    takeRuns(sandbox);

    const session = await closing(openSession(sandbox, shell));
    await session.type('app x↹');
    await session.cancel();
    expect(takeRuns(sandbox)).toEqual([]);
    sandbox.run('tabwright', ['install', '.', '--shell', 'bash']);
    await session.menu('app ', ['x-clone']);
  });
});
