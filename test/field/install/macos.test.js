import { existsSync, readdirSync, rmSync, statSync, symlinkSync, utimesSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { completed, installed } from '../../install/installed.js';
import { putProgram } from '../../install/program.js';
import { addCommands, makeProject } from '../../launchers/project.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { findTool, isMissing } from '../../support/tools.js';

// Stand-ins for what macOS lacks: the `timeout` command, and a bash later than 3.2.

/** Replaces PATH with one folder of links to all that it held, but for `timeout`. */
function removeTimeout(sandbox) {
  const folder = join(sandbox.write('system/.keep', ''), '..');
  const names = new Set(['timeout']);
  for (const from of sandbox.env.PATH.split(delimiter).slice(1)) {
    for (const name of statSync(from, { throwIfNoEntry: false }) ? readdirSync(from) : []) {
      if (!names.has(name)) symlinkSync(join(from, name), join(folder, name));
      names.add(name);
    }
  }
  sandbox.env.PATH = `${sandbox.bin}${delimiter}${folder}`;
}

function isAlive(pid) {
  try {
    return process.kill(Number(pid), 0);
  } catch {
    return false;
  }
}

describe.each(['bash', 'zsh', 'fish'].filter((shell) => !isMissing(shell)))('%s, with no timeout command', (shell) => {
  const put = (sandbox) => {
    removeTimeout(sandbox);
    putProgram(sandbox, 'one');
  };

  test('installs, follows an upgrade and uninstalls', async () => {
    const sandbox = installed(shell, { put });
    const session = await closing(openSession(sandbox, shell));
    expect(await completed(session)).toBe('x-one');
    putProgram(sandbox, 'two');
    expect([await completed(session), await completed(session, 'app pick y↹')]).toEqual(['x-two', 'y-two']);
    expect(sandbox.run('app', ['completion', 'uninstall', shell]).status).toBe(0);
    expect(Object.keys(sandbox.snapshot()).filter((path) => path.includes('tabwright'))).toEqual([]);
  });

  test("the tabwright command's reading is not cut off after two minutes", async () => {
    const sandbox = sandboxForTest();
    removeTimeout(sandbox);
    addCommands(sandbox);
    makeProject(sandbox);
    prepareHome(sandbox, shell);
    sandbox.run('tabwright', ['install', '.', '--shell', shell]);
    // Here the two minutes pass at once.
    sandbox.write('bin/sleep', `#!/bin/sh\n[ "$1" = 120 ] || exec ${findTool('sleep')} 100\n`);
    expect(await completed(await closing(openSession(sandbox, shell)), 'npx lathe x↹')).toBe('x-lathe');
  });

  test('a request that hangs is made once, and killed when its time is up', async () => {
    const sandbox = installed(shell, { put });
    const hang = `fs.appendFileSync('${sandbox.path('pids')}', process.pid + '\\n'); process.on('SIGTERM', () => {}); for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`;
    sandbox.write('bin/app', sandbox.read('bin/app').replace('const { enhance', `${hang}\n$&`));
    // The two minutes last until this file is gone.
    const clock = sandbox.write('clock', '');
    const sleep = findTool('sleep');
    sandbox.write(
      'bin/sleep',
      `#!/bin/sh\n[ "$1" = 120 ] || exec ${sleep} "$1"\nwhile [ -e '${clock}' ]; do ${sleep} 0.1; done\n`,
    );
    const session = await closing(openSession(sandbox, shell));
    expect([await completed(session), await completed(session)]).toEqual(['x-one', 'x-one']);
    await expect.poll(() => sandbox.read('pids'), { timeout: 30_000 }).toMatch(/^\d+\n$/);
    const [pid] = sandbox.takeLines('pids');
    expect(isAlive(pid)).toBe(true);
    rmSync(clock);
    await expect.poll(() => isAlive(pid), { timeout: 30_000 }).toBe(false);
  });
});

describe.skipIf(isMissing('bash'))('bash without compopt', () => {
  const before = 'enable -n compopt 2>/dev/null';

  test('offers files where there is no table', async () => {
    const sandbox = installed('bash', { before });
    sandbox.write('work/my notes/one.txt', '');
    sandbox.write('home/two.txt', '');
    sandbox.write('bin/app', sandbox.read('bin/app').replace('const { enhance', 'throw 1;\n$&'));
    rmSync(join(sandbox.home, '.cache'), { recursive: true });
    const session = await closing(openSession(sandbox, 'bash'));
    expect(await session.enter('app my↹o↹~/tw↹X')).toEqual(['my notes/one.txt', join(sandbox.home, 'two.txt'), 'X']);
  });

  test("the hook puts a space after a launcher's own word or a file, as its completer would", async () => {
    const sandbox = sandboxForTest();
    addCommands(sandbox);
    makeProject(sandbox);
    sandbox.write('work/my notes/one.txt', '');
    const completers = [
      'complete -W install npm',
      'complete -o nospace -W registry= pnpm',
      'complete -o default -W add yarn',
      'complete -o filenames -f bun',
    ];
    prepareHome(sandbox, 'bash', [before, ...completers].join('\n'));
    sandbox.run('tabwright', ['install', '--shell', 'bash']);
    const session = await closing(openSession(sandbox, 'bash'));
    for (const [line, words] of [
      ['npm ins↹X', ['install', 'X']],
      ['pnpm config reg↹X', ['config', 'registry=X']],
      ['yarn add my↹o↹X', ['add', 'my notes/one.txt', 'X']],
      ['bun add my↹o↹X', ['add', 'my notes/one.txt', 'X']],
      ['npx absent my↹o↹X', ['absent', 'my notes/one.txt', 'X']],
      ['npx lat↹x↹X', ['lathe', 'x-lathe', 'X']],
    ])
      expect([line, await session.enter(line)]).toEqual([line, words]);
  });
});

test.skipIf(isMissing('bash'))('bash finds an allowed folder under another spelling of its letters', async () => {
  const sandbox = sandboxForTest();
  addCommands(sandbox);
  makeProject(sandbox);
  prepareHome(sandbox, 'bash');
  sandbox.run('tabwright', ['install', '--shell', 'bash']);
  // On a volume that ignores case, both names are the one folder.
  if (!existsSync(sandbox.path('WORK'))) symlinkSync(sandbox.cwd, sandbox.path('WORK'));
  sandbox.write('home/.local/share/tabwright/projects', `tabwright projects 1\nbash\t${sandbox.path('WORK')}\n`);
  expect(await completed(await closing(openSession(sandbox, 'bash')), 'npx lathe x↹')).toBe('x-lathe');
});

test.skipIf(isMissing('bash'))('a file that bash cannot tell from its watch list by time is read again', async () => {
  const sandbox = installed('bash');
  const cache = join(sandbox.home, '.cache/tabwright/app');
  const folder = join(cache, readdirSync(cache)[0]);
  // bash 3.2 sees all the times within one second as equal, which here they are.
  const dated = readdirSync(join(folder, 'times')).map((name) => join(folder, 'times', name));
  for (const file of [putProgram(sandbox, 'two'), join(folder, 'watch'), ...dated]) utimesSync(file, 1e9, 1e9);
  expect(await completed(await closing(openSession(sandbox, 'bash')))).toBe('x-two');
});
