import { mkdirSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';
import { openSession, prepareHome } from '../support/session.js';
import { addCommands, addTool, writeManifest } from './project.js';

// How a project's files decide a line. The decision is the same in every shell, so these tests use bash alone.

let sandbox;
let session;
let count = 0;
const completed = async (line) => (await session.enter(line)).at(-1);

beforeAll(async () => {
  sandbox = new Sandbox();
  addCommands(sandbox);
  addTool(sandbox, sandbox.cwd, 'lathe');
  prepareHome(sandbox, 'bash');
  expect(sandbox.run('tabwright', ['install', '.', '--shell', 'bash']).status).toBe(0);
  session = await openSession(sandbox, 'bash');
});
afterAll(async () => {
  await session?.close();
  sandbox.remove();
});

/** Enters a new project below the allowed folder. An object is a package.json, by its folder. */
async function enter(files, parent = sandbox.cwd) {
  const project = join(parent, `project-${++count}`);
  for (const [path, content] of Object.entries(files)) {
    if (typeof content === 'string') sandbox.write(join(project, path), content, 0o755);
    else writeManifest(sandbox, join(project, path), content);
  }
  await session.run(`cd '${project}'`);
  return project;
}

test.each([
  ['lathe serve; lathe', 'x-lathe'],
  ['test -d "a && b" || NODE_ENV=test lathe', 'x-lathe'],
  ['echo $(a | b) 2>&1 && ./node_modules/.bin/lathe', 'x-lathe'],
  ['npx --no-install lathe', 'x-lathe'],
  ['lathe && echo done', 'x'],
  ['lathe # && lathe', 'x'],
  ['echo "a && lathe"', 'x'],
  ['echo $(a && lathe)', 'x'],
  ['lathe &', 'x'],
  ['npm run go --', 'x'],
])('the words after the script `%s` go to its last command', async (go, word) => {
  await enter({ '.': { scripts: { go } } });
  expect(await completed('npm run go -- x↹')).toBe(word);
});

test.each([
  [
    'a list with comments',
    'catalog:\n  a: 1\npackages:\n  # ours\n  - \'apps/*\' # all\n\n  - "!apps/old"\nother:\n  - libs/*\n',
  ],
  ['brackets', "packages: ['./apps/**/', '!**/old']\n"],
  ['CRLF and braces', 'packages:\r\n- apps/{site,none}\r\n'],
])('pnpm-workspace.yaml is read as %s', async (_, yaml) => {
  const others = { 'apps/old': { name: 'shop-old' }, 'libs/ui': { name: 'shop-ui' } };
  await enter({ '.': {}, 'pnpm-workspace.yaml': yaml, 'apps/site': { name: 'shop-site' }, ...others });
  expect(await completed('pnpm -F sh↹')).toBe('shop-site');
});

test('selectors choose whose scripts are offered', async () => {
  await enter({
    '.': { workspaces: { packages: ['apps/*'] }, scripts: { 'do-root': '' } },
    'apps/a': { name: '@shop/a', scripts: { 'do-a': '', same: 'lathe', mixed: 'lathe' } },
    'apps/b': { name: '@shop/b', scripts: { 'do-b': '', same: 'lathe', mixed: 'lathe serve' } },
  });
  for (const [line, word] of [
    ["pnpm -F '!@shop/a' run do-b↹", 'do-b'],
    ["pnpm -F '@shop/*' -F '!b' do-↹", 'do-a'],
    ['pnpm -F b... do-↹', 'do-b'],
    ['pnpm -C apps/a -w do-↹', 'do-root'],
    ['pnpm -F a ad↹', 'add'],
    ['pnpm -F a lat↹', 'lat'],
    ['pnpm -F a exec lat↹', 'lathe'],
    ['pnpm -r same x↹', 'x-lathe'],
    ['pnpm -r mixed x↹', 'x'],
    ['npm install left-pad -w @shop/b↹', '@shop/b'],
  ])
    expect(await completed(line), line).toBe(word);
});

test.each([
  [{ '.': { packageManager: 'pnpm@12.1.0+sha512.0' } }, 'pnpm deploy', true],
  [{ 'node_modules/.modules.yaml': 'packageManager: pnpm@11.0.0\n' }, 'pnpm deploy', true],
  [{ 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" }, 'pnpm deploy', false],
  [{ 'pnpm-lock.yaml': "lockfileVersion: '9.0'\n" }, 'pn check', true],
  [{}, 'pn check', false],
  [{ '.': { packageManager: 'yarn@4.1.0' } }, 'yarn check', true],
  [{ 'yarn.lock': '# yarn lockfile v1\n' }, 'yarn check', false],
])('with %j, `%s` runs the script: %s', async (files, line, isScript) => {
  await enter({ ...files, '.': { ...files['.'], scripts: { deploy: 'lathe', check: 'lathe' } } });
  expect(await completed(`${line} x↹`)).toBe(isScript ? 'x-lathe' : 'x');
});

test('a package that comes or goes, and an older package.json that is put back, are noticed', async () => {
  const project = await enter({
    '.': { workspaces: ['apps/*'], scripts: { newer: '' } },
    old: { scripts: { nether: '' } },
  });
  expect([await completed('npm -w si↹'), await completed('npm run ne↹')]).toEqual(['si', 'newer']);
  mkdirSync(join(project, 'apps/site'), { recursive: true });
  expect(await completed('npm -w si↹')).toBe('si');
  writeManifest(sandbox, join(project, 'apps/site'), { name: 'site' });
  expect(await completed('npm -w si↹')).toBe('site');
  rmSync(join(project, 'apps/site'), { recursive: true });
  expect(await completed('npm -w si↹')).toBe('si');
  utimesSync(join(project, 'old/package.json'), 1000, 1000);
  renameSync(join(project, 'old/package.json'), join(project, 'package.json'));
  expect(await completed('npm run ne↹')).toBe('nether');
});

test.each(['{', '[]', '{"scripts": 3, "workspaces": [1], "dependencies": "x", "devEngines": 4}'])(
  'with the package.json `%s`, the launcher’s commands still complete',
  async (text) => {
    await enter({ 'package.json': text });
    expect(await completed('pnpm outd↹')).toBe('outdated');
  },
);

test('a project that is not allowed is read as data, and its text stays text', async () => {
  const scripts = { 'a$(touch x)': 'echo \u001b]0;title\u0007 `touch x`', about: '', 'a\nb': '' };
  const project = await enter({ '.': { scripts }, 'bin/node': '#!/bin/sh\ntouch x\n' }, sandbox.path('foreign'));
  await session.run('PATH=bin:$PATH');
  expect(await completed('npm run ab↹')).toBe('about');
  expect((await session.menu('npm run a', ['about', 'touch'])).text).toContain('echo  ]0;title');
  await session.run('PATH=${PATH#bin:}');
  expect(Object.keys(sandbox.snapshot(project)).filter((path) => path.endsWith('x'))).toEqual([]);
});

test('the words that a launcher passes on are not saved', async () => {
  await enter({ '.': {} });
  await completed('npx --yes lathe serve --branch s3cret --po↹');
  const cache = JSON.stringify(sandbox.snapshot(join(sandbox.home, '.cache')));
  const saved = sandbox.run('grep', ['-rl', 's3cret', join(sandbox.home, '.cache')]).stdout;
  expect([cache.includes('bash-lines'), saved]).toEqual([true, '']);
});
