import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { addCommands, addTool, makeProject, writeManifest } from './project.js';

// An enhanced program carries no YAML or glob library, so the hook that it installs knows no workspace's packages.

async function hookOfProgram(yaml, startup) {
  const sandbox = sandboxForTest();
  addCommands(sandbox);
  addTool(sandbox, sandbox.cwd, 'kiln', { isEnhanced: true });
  writeManifest(sandbox, sandbox.cwd, { name: 'shop', devDependencies: { kiln: '1' } });
  writeManifest(sandbox, join(sandbox.cwd, 'apps/site'), { name: 'shop-site', scripts: { dev: 'kiln' } });
  writeManifest(sandbox, join(sandbox.cwd, 'apps/old'), { name: 'shop-old' });
  sandbox.write('work/pnpm-workspace.yaml', yaml);
  prepareHome(sandbox, 'bash', startup);
  const before = sandbox.snapshot();
  const kiln = (verb) => sandbox.run(join(sandbox.cwd, 'node_modules/.bin/kiln'), ['completion', verb, 'bash']).status;
  expect(kiln('install')).toBe(0);
  const session = await closing(openSession(sandbox, 'bash'));
  return { sandbox, session, before, kiln, completed: async (line) => (await session.enter(line)).at(-1) };
}

test("it leaves a line that selects packages to the launcher's completer", async () => {
  const { completed } = await hookOfProgram(
    'packages:\n  - apps/*\n',
    "complete -W 'shop-theirs x-theirs' pnpm npm yarn",
  );
  const lines = [
    'pnpm -F shop-↹',
    'pnpm -F ./apps/site dev x↹',
    'pnpm -r x↹',
    'npm -w shop-↹',
    'yarn workspace shop-↹',
  ];
  for (const line of lines) expect(await completed(line), line).toMatch(/-theirs$/);
});

test.each([
  'catalog:\n  a: 1\npackages:\n  # ours\n  - \'apps/*\' # all\n\n  - "!apps/old"\nother:\n  - libs/*\n',
  "packages:\r\n- '**'\r\n- '!**/old/**'",
  'ours: &ours\n  - apps/site\npackages: *ours\n',
  "packages:\n  - 'apps/!(old)'\n",
])('it offers no package for %j, until the tabwright command adds the libraries', async (yaml) => {
  const { sandbox, before, kiln, completed } = await hookOfProgram(yaml);
  expect([await completed('pnpm -F sh↹'), await completed('pnpm kiln x↹')]).toEqual(['sh', 'x-kiln']);
  expect(sandbox.run('tabwright', ['install', '.', '--shell', 'bash']).status).toBe(0);
  expect(kiln('install')).toBe(0);
  expect(await completed('pnpm -F shop-↹')).toBe('shop-site');
  expect(await completed("pnpm -F '*-site' dev x↹")).toBe('x-kiln');

  expect(sandbox.run('tabwright', ['uninstall', '.']).status).toBe(0);
  expect(Object.keys(sandbox.snapshot()).filter((path) => !(path in before) && path.includes('launchers'))).toEqual([]);
});

test('in a second project, a user who has never had tabwright is not told of it', async () => {
  const { sandbox, session } = await hookOfProgram('');
  rmSync(sandbox.path('bin/tabwright'));
  makeProject(sandbox, sandbox.path('second'));
  await session.run('cd ../second');
  const [, advised] = /`npx (.*)`/.exec((await session.menu('npx kiln ', ['Run'])).text);
  await session.enter('npx lathe --x↹↹');
  expect(session.terminal.raw).not.toContain('tabwright');
  const [name, ...words] = advised.split(' ');
  const options = { cwd: sandbox.path('second'), env: { COMPLETE_SHELL: 'bash' } };
  expect(sandbox.run(sandbox.path('second/node_modules/.bin', name), words, options).status).toBe(0);
  expect(await session.enter('npx kiln x↹')).toEqual(['kiln', 'x-kiln']);
});
