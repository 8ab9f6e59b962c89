import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { addCommands, addTool, makeProject, takeRuns } from '../../launchers/project.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../../support/session.js';
import { isMissing, ROOT, WALKERS } from '../../support/tools.js';

const RELEASED = join(ROOT, 'test/fixtures/released');

/** A home with a released hook for every shell. Its list allows all of `work`, and only `kiln` in `other`. */
function releasedHome(shell, fixture) {
  const home = join(RELEASED, fixture, 'home');
  const sandbox = sandboxForTest();
  addCommands(sandbox);
  makeProject(sandbox);
  makeProject(sandbox, sandbox.path('other'));
  for (const file of readdirSync(home, { recursive: true })) {
    if (!statSync(join(home, file)).isFile()) continue;
    sandbox.write(join(sandbox.home, file), readFileSync(join(home, file), 'utf8').replaceAll('<root>', sandbox.root));
  }
  // Every shell's copy of this file was the same, so the fixture keeps only bash's.
  const program = (each) => join(sandbox.home, '.local/share/tabwright/launchers', each, 'lines.cjs');
  if (existsSync(program('bash'))) sandbox.write(program(shell), sandbox.read(program('bash')));
  prepareHome(sandbox, shell, shell === 'fish' ? '' : sandbox.read(join(sandbox.home, PROFILES[shell].file)));
  return sandbox;
}

async function expectProjectsComplete(sandbox, shell) {
  const session = await closing(openSession(sandbox, shell));
  const completed = async (line) => (await session.enter(line)).at(-1);
  expect(await completed('npx lathe x↹')).toBe('x-lathe');
  expect(await completed('npm test -- --branch ma↹')).toBe('mainline');
  await session.run('cd ../other');
  expect([await completed('npx kiln x↹'), await completed('npx lathe x↹')]).toEqual(['x-kiln', 'x']);
}

describe.each(WALKERS)('%s', (shell) => {
  test.skipIf(isMissing(shell)).each(['launchers', 'launchers-2'])(
    'the hook and list in %s work, and the list still does after an install',
    async (fixture) => {
      const sandbox = releasedHome(shell, fixture);
      await expectProjectsComplete(sandbox, shell);
      expect(sandbox.run('tabwright', ['install', '--shell', shell]).status).toBe(0);
      await expectProjectsComplete(sandbox, shell);
    },
  );

  test.skipIf(isMissing(shell))(
    'hook 2 sends no request to a tool that the user names later, and skips a hint',
    async () => {
      const sandbox = releasedHome(shell, 'launchers-2');
      const session = await closing(openSession(sandbox, shell));
      const completed = async (line) => (await session.enter(line)).at(-1);
      expect(await completed('npx lathe x↹')).toBe('x-lathe');
      const options = { cwd: sandbox.path('other') };
      expect(sandbox.run('tabwright', ['install', 'lathe', '--shell', shell], options).status).toBe(0);
      addTool(sandbox, sandbox.path('other'), 'lathe');
      takeRuns(sandbox);
      expect([await completed('pnpm -C ../other lathe x↹'), takeRuns(sandbox)]).toEqual(['x', []]);
      sandbox.write('damaged/package.json', '{');
      expect(await completed('pnpm -C ../damaged dev src/no↹')).toMatch(/src.notes.txt$/);
    },
  );

  test.skipIf(isMissing(shell))('a shell that has loaded hook 2 goes on working after an install', async () => {
    const sandbox = releasedHome(shell, 'launchers-2');
    const session = await closing(openSession(sandbox, shell));
    const completed = async (line) => (await session.enter(line)).at(-1);
    expect(await completed('npx lathe x↹')).toBe('x-lathe');
    expect(sandbox.run('tabwright', ['install', '--shell', shell]).status).toBe(0);
    expect([await completed('pnpm -F web b↹'), await completed('npm run dev --zz↹')]).toEqual(['build', '--zz']);
    expect(await completed('npm --otp=s3cret run nes↹')).toBe('nested');
    await expect
      .poll(() => sandbox.run('grep', ['-rl', 's3cret', join(sandbox.home, '.cache')]).stdout, { timeout: 9000 })
      .toBe('');
  });
});

// The fixture lacks hook-libraries.cjs, which is other people's code.
test.skipIf(isMissing('bash'))(
  'an install replaces the last hook of 0.1.0, whose writer will leave ours alone',
  async () => {
    const sandbox = releasedHome('bash', 'launchers-2-libraries');
    const completed = async (line) => (await (await closing(openSession(sandbox, 'bash'))).enter(line)).at(-1);
    const marks = () =>
      ['hook.bash', 'complete.bash', 'lines.cjs'].map((name) => {
        const text = sandbox.read(join(sandbox.home, '.local/share/tabwright/launchers/bash', name));
        // 0.1.0 reads a mark so, and keeps a hook whose numbers are higher than its own.
        return /for launchers (\d+), version (\d+)\.(\d+)\.(\d+)/
          .exec(text)
          .slice(1)
          .reduce((rank, n) => rank * 1000 + Number(n), 0);
      });
    const [released] = marks();
    expect(await completed('npx lathe x↹')).toBe('x-lathe');
    expect(sandbox.run('tabwright', ['install', '--shell', 'bash']).status).toBe(0);
    expect(Math.min(...marks())).toBeGreaterThan(released);
    expect(await completed('pnpm -F web b↹')).toBe('build');
  },
);
