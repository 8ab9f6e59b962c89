import { mkdirSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';
import { openSession, prepareHome } from '../support/session.js';
import { addCommands, addPackage, addTool, writeManifest } from './project.js';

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
  ['dotenv -e .env -- lathe', 'x-lathe'],
  ['vault run -- cross-env A=b npx lathe', 'x-lathe'],
  ['c8 lathe', 'x-lathe'],
  ['nyc --all --reporter lcov cross-env A=b lathe', 'x-lathe'],
  ['c8 --exclude lathe lathe', 'x-lathe'],
  ['timeout 60 nice -n 5 npx lathe', 'x-lathe'],
  ['node --inspect node_modules/.bin/lathe', 'x-lathe'],
  ['node lathe', 'x'],
  ['c8 ./run.sh lathe', 'x'],
  ['rimraf lathe', 'x'],
  ['dotenv -- absent lathe', 'x'],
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
  ['a byte order mark', '\ufeffpackages:\n  - apps/site\n'],
  ['an indented document', '---\n  packages:\n    - apps/site\n'],
  ['an anchor', 'ours: &ours\n  - apps/site\npackages: *ours\n'],
  ['braces around a slash', "packages: ['{apps/s*,docs}']"],
  ['a range', "packages: ['apps/[p-z]*']"],
  ['an extended glob', "packages: ['apps/!(old)']"],
  ['an exclusion that wins over a later entry', "packages: ['apps/*', '!apps/old/**', 'apps/old']"],
])('pnpm-workspace.yaml is read as %s', async (_, yaml) => {
  const others = { 'apps/old': { name: 'shop-old' }, 'libs/ui': { name: 'shop-ui' } };
  await enter({ '.': {}, 'pnpm-workspace.yaml': yaml, 'apps/site': { name: 'shop-site' }, ...others });
  expect(await completed('pnpm -F sh↹')).toBe('shop-site');
});

test.each(['packages: [apps/*', 'packages: apps/*'])(
  'with the unreadable `%s`, TAB offers no package',
  async (yaml) => {
    await enter({ '.': { name: 'shop', scripts: { dev: 'lathe' } }, 'pnpm-workspace.yaml': yaml });
    const words = [await completed('pnpm -F sh↹'), await completed('pnpm -r bu↹'), await completed('pnpm dev x↹')];
    expect(words).toEqual(['sh', 'bu', 'x-lathe']);
  },
);

test('for npm, a later entry takes an exclusion back', async () => {
  await enter({ '.': { workspaces: ['apps/*', '!apps/old', 'apps/old'] }, 'apps/old': { name: 'shop-old' } });
  expect(await completed('npm -w sh↹')).toBe('shop-old');
});

test('an exclusion holds whatever other entries follow it', async () => {
  const workspaces = ['packages/*', '!packages/old', 'apps/*', 'tools'];
  await enter({ '.': { workspaces }, 'packages/old': { name: 'shop-old' }, 'packages/ui': { name: 'shop-ui' } });
  expect([await completed('npm -w sh↹'), await completed('yarn workspace sh↹')]).toEqual(['shop-ui', 'shop-ui']);
});

test.each([
  ['c8 node --experimental-vm-modules ./node_modules/loom/cli.js', 'x-loom'],
  ['node node_modules/loom/other.js', 'x'],
  ['c8 report', 'x-html'],
  ['c8 --all absent', 'x'],
])('with c8 installed, the words after `%s` go to the right program', async (go, word) => {
  const project = await enter({ '.': { scripts: { go } } });
  addTool(sandbox, project, 'loom');
  const spec = "program.command('x-own'); program.command('report').command('x-html');";
  addPackage(
    sandbox,
    project,
    'c8',
    sandbox.read(join(project, 'node_modules/loom/cli.js')).replace("program.command('x-loom');", spec),
  );
  expect(await completed('pnpm go x↹')).toBe(word);
});

test('a launcher’s subcommands complete, with their flags and values', async () => {
  const web = { name: 'web', scripts: { build: 'lathe' }, dependencies: { react: '19' } };
  await enter({
    '.': { packageManager: 'yarn@4.1.0', workspaces: ['apps/*'], dependencies: { turbo: '2' } },
    'apps/web': web,
    'apps/api': { name: 'api', scripts: { bundle: 'lathe serve' } },
  });
  const lines = {
    'yarn workspaces fore↹': 'foreach',
    'yarn workspaces foreach --inte↹': '--interlaced',
    'yarn workspaces foreach -Ap -j 2 r↹': 'run',
    'yarn workspaces foreach -A --include w↹': 'web',
    'yarn workspaces foreach -A --include "w*" run bu↹': 'build',
    'yarn workspaces foreach -A --exclude web bu↹': 'bundle',
    'yarn workspaces foreach -A run build x↹': 'x-lathe',
    'yarn workspaces focus api w↹': 'web',
    'yarn why rea↹': 'react',
    'yarn up react tu↹': 'turbo',
    'yarn remove rea↹': 'rea',
    'yarn npm pub↹': 'publish',
    'yarn npm publish --tag next --access re↹': 'restricted',
    'yarn npm audit --exclude w↹': 'w',
    'yarn npm tag rem↹': 'remove',
    'yarn workspace web version mi↹': 'minor',
    'yarn install --mode=sk↹': '--mode=skip-build',
    'pnpm store pr↹': 'prune',
    'pnpm store add pr↹': 'pr',
    'pnpm config constructor g↹': 'g',
    'npm cache v↹': 'verify',
    'npm ci --omit d↹': 'dev',
    'bun pm cache r↹': 'rm',
  };
  for (const [line, word] of Object.entries(lines)) expect.soft(await completed(line), line).toBe(word);
});

test('a search that meets too many folders is given up, and they are not watched', async () => {
  const project = await enter({
    '.': { name: 'shop' },
    'pnpm-workspace.yaml': "packages: ['**']",
    a: { name: 'site' },
  });
  expect(await completed('pnpm -F si↹')).toBe('site');
  for (let index = 0; index < 1100; index++) mkdirSync(join(project, `crowd/${index}`), { recursive: true });
  expect([await completed('pnpm -F si↹'), await completed('pnpm -F sh↹')]).toEqual(['si', 'sh']);
  expect(sandbox.run('grep', ['-rl', '/crowd/', join(sandbox.home, '.cache')]).stdout).toBe('');
});

test('each launcher’s own rules decide what a word is', async () => {
  await enter({
    '.': {
      packageManager: 'yarn@4.1.0',
      workspaces: ['apps/*'],
      scripts: {
        '.hidden': '',
        '// a note': '',
        'do-root': '',
        restart: 'lathe',
        lint: 'lathe',
        "it's a": '',
        "it's big": '',
      },
    },
    'apps/a': { name: 'a', scripts: { build: 'lathe', 'one:go': 'lathe', 'two:go': '' } },
    'apps/b': { name: 'b', scripts: { 'two:go': '' } },
    'node_modules/@shop/cli': { bin: { lathe: 'cli.js' } },
  });
  for (const [line, word] of [
    ['bun -F a build x↹', 'x-lathe'],
    ['bun -F a bu↹', 'build'],
    ['bun --filter=a build x↹', 'x'],
    ['bun -Fa on↹', 'one:go'],
    ['bun run --parallel lint do↹', 'do-root'],
    ['bun run --parallel lint x↹', 'x'],
    ['bun lint x↹', 'x-lathe'],
    ['bun lis↹', 'list'],
    ['bun compi↹', 'compile'],
    ['npm pat↹', 'patch'],
    ['pnpm -rF a on↹', 'one:go'],
    ['pnpm -Fa run do↹', 'do'],
    ['pnpm --prefix apps/a on↹', 'one:go'],
    ['pnpm -r run do-↹', 'do-'],
    ['pnpm -r --include-workspace-root run do-↹', 'do-root'],
    ['npm run -w a --include-workspace-root do↹', 'do-root'],
    ['npm restart -- x↹', 'x-lathe'],
    ['pnpm run .h↹', '.h'],
    ['npm run .h↹', '.hidden'],
    ['npm run //\\ ↹', '// '],
    ['npm run it↹b↹', "it's big"],
    ['yarn on↹', 'one:go'],
    ['yarn one:go x↹', 'x-lathe'],
    ['yarn tw↹', 'tw'],
    ['yarn install --immutable-↹', '--immutable-cache'],
    ['npx @shop/cli@next x↹', 'x-lathe'],
    ['npx absent@latest x↹', 'x'],
    ['pnpm exec lathe@latest x↹', 'x'],
  ])
    expect.soft(await completed(line), line).toBe(word);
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
