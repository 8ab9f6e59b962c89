import { chownSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { completed, installed } from '../../install/installed.js';
import { stopWaitingForTables } from '../../install/patience.js';
import { addCommands, addTool, makeProject, takeRuns, writeManifest } from '../../launchers/project.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { isMissing, WALKERS } from '../../support/tools.js';
import { program } from '../shells/program.js';

const LONG = 'a-name-that-is-long-enough'.repeat(4);

/** Makes the script wait for as long as the returned file exists. */
function holdUp(sandbox, script) {
  const gate = sandbox.write('gate', '');
  const wait = `while (require('node:fs').existsSync('${gate}') && /--help/.test(process.argv)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);`;
  sandbox.write(script, sandbox.read(script).replace('\n', `\n${wait}\n`));
  return gate;
}

/** All that TAB shows. */
async function shown(session, line) {
  if (!session.terminal) return (await session.menu(line)).text;
  await session.enter(line + (session.shell === 'bash' ? '↹↹' : '↹'));
  return session.terminal.raw;
}

describe.each(WALKERS.filter((shell) => !isMissing(shell)))('%s', (shell) => {
  function projects(...folders) {
    const sandbox = sandboxForTest();
    addCommands(sandbox);
    prepareHome(sandbox, shell);
    for (const [word, folder] of folders) {
      addTool(sandbox, join(sandbox.cwd, folder), 'lathe', { word });
      writeManifest(sandbox, join(sandbox.cwd, folder), {});
    }
    expect(sandbox.run('tabwright', ['install', '.', '--shell', shell]).status).toBe(0);
    return sandbox;
  }

  test('two projects whose long paths end alike each keep a table of their own', async () => {
    const sandbox = projects(['left', `left/${LONG}`], ['other', `other/${LONG}`]);
    const session = await closing(openSession(sandbox, shell));
    for (const runs of [['lathe'], []]) {
      for (const word of ['left', 'other']) {
        await session.run(`cd ~/../work/${word}/a-*`);
        expect([await completed(session, 'npx lathe x↹'), takeRuns(sandbox)]).toEqual([`x-${word}`, runs]);
      }
    }
  });

  test("during a slow first read, TAB says so, and offers files but not another project's words", async () => {
    const sandbox = projects(['fast', 'fast'], ['slow', 'slow']);
    sandbox.run('tabwright', ['install', '--shell', shell], { cwd: join(sandbox.cwd, 'fast') });
    const first = await closing(openSession(sandbox, shell));
    expect(await completed(first, 'pnpm -C fast lathe x↹')).toBe('x-fast');
    const gate = holdUp(sandbox, 'work/slow/node_modules/lathe/cli.js');
    stopWaitingForTables(sandbox);
    sandbox.cwd = join(sandbox.cwd, 'slow');
    const session = await closing(openSession(sandbox, shell));
    expect(await completed(session, 'npx lathe x↹')).toBe('x');
    expect(await shown(session, 'npx lathe -')).toContain('is being read');
    expect(await completed(session, 'npx lathe ./pack↹')).toBe('./package.json');
    rmSync(gate);
    await expect.poll(() => completed(session, 'npx lathe x↹'), { timeout: 60_000 }).toBe('x-slow');
  });

  test("a program on PATH that is being read gets that hint too, and not another copy's words", async () => {
    const sandbox = installed(shell);
    sandbox.write('other/app', sandbox.read('bin/app').replaceAll('-one', '-two'), 0o755);
    const gate = holdUp(sandbox, 'other/app');
    // The wait for a first table is a `sleep`, or PowerShell's clock.
    sandbox.write('bin/sleep', '#!/bin/sh\n');
    const env = { PATH: `${sandbox.path('other')}:${sandbox.env.PATH}`, FROZEN_CLOCK: '' };
    const session = await closing(openSession(sandbox, shell, env));
    expect(await completed(session)).toBe('x');
    expect(await shown(session, 'app -')).toContain('is being read');
    rmSync(gate);
    await expect.poll(() => completed(session), { timeout: 60_000 }).toBe('x-two');
  });

  test.each(['cache', '~/.cache'])('XDG_CACHE_HOME=%s is ignored', async (XDG_CACHE_HOME) => {
    const { sandbox, open } = program(shell === 'powershell' ? 'bash' : shell, { installed: true });
    prepareHome(sandbox, shell);
    const env = { XDG_CACHE_HOME };
    sandbox.run('app', ['completion', 'install', shell], { env });
    rmSync(join(sandbox.home, '.cache/tabwright'), { recursive: true });
    // PowerShell and fish follow the variable for files of their own.
    const session = shell === 'powershell' ? await closing(openSession(sandbox, shell, env)) : await open(env);
    expect(await completed(session, 'app --pod a↹')).toBe('alpha');
    expect(Object.keys(sandbox.snapshot(sandbox.cwd)).filter((path) => path.includes('tabwright'))).toEqual([]);
    expect(readdirSync(join(sandbox.home, '.cache/tabwright/app'))).toContain(`${shell}-values`);
  });

  test.runIf(process.getuid() === 0)("under sudo, root's TAB writes nothing into the user's cache", async () => {
    const sandbox = installed(shell);
    const cache = join(sandbox.home, '.cache/tabwright');
    rmSync(join(cache, 'app'), { recursive: true });
    const uid = Number(sandbox.run('id', ['-u', 'nobody']).stdout);
    for (const folder of [sandbox.home, cache]) chownSync(folder, uid, uid);
    const session = await closing(openSession(sandbox, shell, { SUDO_UID: String(uid), SUDO_USER: 'nobody' }));
    expect([await completed(session), readdirSync(cache)]).toEqual(['x', []]);
  });

  test('a list of projects under a relative XDG_DATA_HOME allows nothing', async () => {
    const sandbox = projects();
    const clone = sandbox.path('clone');
    makeProject(sandbox, clone);
    sandbox.write(join(clone, 'data/tabwright/projects'), `tabwright projects 1\n${shell}\t${clone}\n`);
    const session = await closing(openSession(sandbox, shell));
    const set = { fish: 'set -x XDG_DATA_HOME data', powershell: "$env:XDG_DATA_HOME = 'data'" };
    await session.run(`cd ${clone}; ${set[shell] ?? 'export XDG_DATA_HOME=data'}`);
    expect([await completed(session, 'npx lathe x↹'), takeRuns(sandbox)]).toEqual(['x', []]);
  });

  // With 44 letters of two bytes, one of these two cuts the cache's key in the middle of a letter.
  test.each(['é'.repeat(44), `${'é'.repeat(44)}s`])('LANG=C completes in a project under %s', async (name) => {
    const sandbox = projects();
    sandbox.cwd = join(sandbox.cwd, name);
    makeProject(sandbox);
    const session = await closing(openSession(sandbox, shell, { LANG: 'C' }));
    expect(await completed(session, 'npx kiln serve --branch ma↹')).toBe('mainline');
  });
});
