import { mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addPackage, makeProject, takeRuns, writeManifest } from '../../launchers/project.js';
import { closing } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { isMissing, ROOT, WALKERS } from '../../support/tools.js';
import { MODULES, realSandbox } from './real.js';

function linkPublished(sandbox, names) {
  mkdirSync(join(sandbox.cwd, 'node_modules/.bin'), { recursive: true });
  for (const path of names.flatMap((name) => [name, `.bin/${name}`]))
    symlinkSync(join(MODULES, path), join(sandbox.cwd, 'node_modules', path));
}

test('vite completes after one install, and husky, which takes --help for a folder, changes nothing', async () => {
  const sandbox = realSandbox();
  linkPublished(sandbox, ['vite', 'husky']);
  writeManifest(sandbox, sandbox.cwd, { scripts: { dev: 'vite' }, devDependencies: { vite: '6', husky: '9' } });
  sandbox.run('git', ['init', '-q']);
  prepareHome(sandbox, 'bash');
  const state = () => [readdirSync(sandbox.cwd), sandbox.snapshot(join(sandbox.cwd, '.git'))];
  const before = state();
  expect(sandbox.run('tabwright', ['install', '--shell', 'bash']).stdout).toMatch(
    /completes?:\n[^\n]*vite\b.*in part:\n.* husky +It has no help/s,
  );
  expect(state()).toEqual(before);
  const session = await closing(openSession(sandbox, 'bash'));
  expect(await session.menu('npx vite ', ['build', 'preview'])).toMatchObject({ forked: false });
  expect((await session.menu('npm run dev -- --', ['--strictPort'])).text).toContain('--host');
});

test.each(['npx', 'pnpm', 'yarn', 'bun'])('`%s kiln completion install` allows kiln in its project', (launcher) => {
  const sandbox = realSandbox();
  makeProject(sandbox);
  writeManifest(sandbox, sandbox.cwd, {});
  const { stdout } = sandbox.run(launcher, ['kiln', 'completion', 'install', 'bash']);
  expect(stdout).toContain('TAB completes npx kiln');
  expect(sandbox.run('tabwright', ['list']).stdout).toMatch(/work +bash \(only kiln\)/);
});

test('what TAB completes is what the real launcher runs', async () => {
  const sandbox = realSandbox();
  makeProject(sandbox);
  prepareHome(sandbox, 'bash');
  sandbox.run('tabwright', ['install', '--shell', 'bash']);
  const session = await closing(openSession(sandbox, 'bash'));
  for (const line of [
    'npx --no-install lathe serve',
    'npm exec lathe --silent serve --',
    'npm run kiln serve --silent --',
    'pnpm --reporter silent kiln serve',
    'pnpm -C . exec -- lathe serve',
    'yarn --silent dev --',
    'yarn run lathe serve',
    'bun --silent run dev --',
    'bun x --no-install lathe serve',
  ]) {
    // The flag is completed, and reaches the command that has it, only if both read the line alike.
    expect(await session.run(`${line} --mo↹wrong`), line).toContain("'--mode <m>' argument 'wrong' is invalid");
  }
});

test.each(WALKERS.filter((shell) => !isMissing(shell)))(
  'in %s, a global jest runs a project’s copy only where that is allowed, and its table stays there',
  async (shell) => {
    const sandbox = realSandbox();
    symlinkSync(join(MODULES, '.bin/jest'), join(sandbox.bin, 'jest'));
    writeManifest(sandbox, sandbox.cwd, {});
    addPackage(sandbox, sandbox.cwd, 'jest', '');
    sandbox.write(
      join(sandbox.cwd, 'node_modules/jest/bin/jest.js'),
      `require('node:fs').appendFileSync(${JSON.stringify(sandbox.path('runs'))}, 'local jest\\n');
new (require(${JSON.stringify(join(ROOT, 'node_modules/commander'))}).Command)().option('--watchLocal').option('--watchHere').parse();`,
    );
    prepareHome(sandbox, shell);
    // fish has its own completion for jest, which only --force replaces.
    expect(sandbox.run('tabwright', ['install', 'jest', '--force', '--shell', shell]).status).toBe(0);
    const session = await closing(openSession(sandbox, shell));
    const offers = async (word) => expect((await session.menu('jest --watch', [word])).text).toContain(word);
    await offers('--watchAll');
    expect(takeRuns(sandbox)).toEqual([]);
    sandbox.run('tabwright', ['install', '--shell', shell]);
    await offers('--watchLocal');
    await session.run('cd ..');
    await offers('--watchAll');
  },
);
