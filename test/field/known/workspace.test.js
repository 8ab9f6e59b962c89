// The published Angular and Nx, in one workspace with several projects.
import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { builderFlags } from '../../../src/cli/known/builder-flags.ts';
import { ProjectFiles } from '../../../src/projects/lines/project-files.ts';
import { installedProject } from './project.js';

const target = (builder, ...names) => ({
  builder: `@angular/build:${builder}`,
  configurations: Object.fromEntries(names.map((name) => [name, {}])),
});
const angularProject = (name, architect) => ({ projectType: 'application', root: `projects/${name}`, architect });
const ANGULAR = {
  shop: angularProject('shop', {
    build: target('application', 'production', 'staging'),
    serve: target('dev-server', 'development'),
    test: target('unit-test'),
  }),
  admin: angularProject('admin', { build: target('application', 'intranet'), serve: target('dev-server') }),
  widgets: angularProject('widgets', { build: target('ng-packagr', 'strict') }),
};

const FILES = {
  'angular.json': { version: 1, projects: ANGULAR },
  'nx.json': { plugins: ['./infer.js'] },
  'infer.js': `exports.createNodes = exports.createNodesV2 = ['**/guide.md', (files) => files.map((file) =>
    [file, { projects: { [require('path').dirname(file)]: { targets: { proofread: { command: 'true' } } } } }])];`,
  'apps/portal/guide.md': '',
  'apps/portal/project.json': {
    name: 'portal',
    targets: {
      build: { executor: '@angular/build:application', configurations: { production: {}, canary: {} } },
      serve: { executor: '@angular/build:dev-server' },
    },
  },
  'libs/shared/ui/project.json': {
    name: 'shared-ui',
    targets: { build: { command: 'true', configurations: { cdn: {} } }, lint: { command: 'true' } },
  },
  'packages/sdk/package.json': { name: '@shop/sdk', scripts: { build: 'true', typecheck: 'true' } },
  'packages/cli/package.json': {
    name: 'cli',
    scripts: { pack: 'true', secret: 'true' },
    nx: { includedScripts: ['pack'] },
  },
};

let project;
const completed = async (line) => (await project.session.enter(line)).at(-1);
beforeAll(async () => {
  project = await installedProject(['@angular/cli', 'nx'], FILES);
});
afterAll(() => project?.remove());

test('the install reads both, and writes nothing in the workspace', () => {
  expect(project.report).toMatch(/complete:\n +ng, nx\n/);
  expect(readdirSync(project.sandbox.cwd).filter((name) => name.startsWith('.'))).toEqual([]);
});

test.each([
  ['npx ng build ad↹', 'admin'],
  ['npx ng serve wi↹', 'wi'],
  ['npx ng build --base-h↹', '--base-href'],
  ['npx ng serve --port 80 --op↹', '--open'],
  ['npx ng build -c intr↹', 'intranet'],
  ['npx ng build shop -c st↹', 'staging'],
  ['npx ng b widgets --configuration=st↹', '--configuration=strict'],
  ['npx ng build shop -c production,st↹', 'production,staging'],
  ['npx ng build shop --output-hashing bu↹', 'bundles'],
  ['npx ng build widgets --base-h↹', '--base-h'],
  ['npx ng test --cover↹', '--coverage'],
  ['npx ng g c --project wi↹', 'widgets'],
  ['npx ng run admin:build:i↹', 'admin:build:intranet'],
  ['npx nx run-m↹', 'run-many'],
  ['npx nx typech↹', 'typecheck'],
  ['npx nx build sh↹', 'shared-ui'],
  ['npx nx serve sh↹', 'sh'],
  ['npx nx build portal -c c↹', 'canary'],
  ['npx nx serve portal --por↹', '--port'],
  ['npx nx build portal --skip-n↹', '--skip-nx-cache'],
  ['npx nx run portal:build:c↹', 'portal:build:canary'],
  ['npx nx run-many -t build li↹', 'lint'],
  ['npx nx run-many -t build -p po↹', 'portal'],
  ['npx nx affected --target=type↹', '--target=typecheck'],
  ['npx nx affected --exclude=portal,sh↹', '--exclude=portal,shared-ui'],
  ['npx nx affected --unc↹', '--uncommitted'],
  ['npx nx show project @↹', '@shop/sdk'],
  ['npx nx graph --focus po↹', 'portal'],
])('%s', async (line, word) => {
  expect(await completed(line)).toBe(word);
});

test('a new project shows at the next TAB', async () => {
  const kiosk = angularProject('kiosk', { lint: target('dev-server', 'offline') });
  project.write('angular.json', { version: 1, projects: { ...ANGULAR, kiosk } });
  expect(await completed('npx ng lint --hm↹')).toBe('--hmr');
  expect(await completed('npx ng run kiosk:lint:o↹')).toBe('kiosk:lint:offline');
  project.write('apps/blog/project.json', { name: 'blog', targets: { publish: { command: 'true' } } });
  expect(await completed('npx nx pub↹')).toBe('publish');
  expect(await completed('npx nx publish bl↹')).toBe('blog');
});

test.each(
  Object.entries(ANGULAR).flatMap(([name, { architect }]) =>
    name === 'admin' ? [] : Object.keys(architect).map((verb) => [verb, name]),
  ),
)('the flags from the schema are those of `ng %s %s --help`', (verb, name) => {
  const shown = project.tool('ng', verb, name, '--help').match(/(?<=^ {2}(?:-\w, | {4}))--[\w-]+/gm);
  const flags = builderFlags(ANGULAR[name].architect[verb].builder, project.sandbox.cwd, new ProjectFiles());
  const ours = ['--help', '--configuration', ...flags.map(({ names }) => names.at(-1))];
  expect(ours.sort()).toEqual(shown.sort());
});

test('odd names and a broken file leave the other projects alone', async () => {
  const odd = { name: '--x\ty <z>', targets: { build: { configurations: { a: {} } }, '* --y': {}, lint: 7 } };
  project.write('apps/odd/project.json', odd);
  project.write('apps/broken/project.json', '{ "name": ');
  project.sandbox.run('tabwright', ['install', '--shell', 'zsh', '--force']);
  expect(await completed('npx nx build portal -c c↹')).toBe('canary');
  for (const name of ['odd', 'broken']) rmSync(join(project.sandbox.cwd, 'apps', name), { recursive: true });
});

test('the targets are those that Nx has: the declared ones, and once it has run, those of its plug-ins', () => {
  const request = [
    '--relay-completion',
    '--known-values',
    'nx',
    'run <project:target:configuration>',
    project.sandbox.cwd,
  ];
  const ours = () =>
    project.sandbox
      .run('tabwright', request)
      .stdout.match(/^[^:\t\n]+:[^:\t\n]+(?=\t|$)/gm)
      .sort();
  const before = ours();
  const { nodes } = JSON.parse(project.tool('nx', 'graph', '--print')).graph;
  const real = Object.values(nodes)
    .flatMap(({ name, data }) => Object.keys(data.targets).map((key) => `${name}:${key}`))
    .sort();
  expect(ours()).toEqual(real);
  expect(real.filter((task) => !/:(proofread|nx-release-publish)$/.test(task))).toEqual(before);
  expect(real).toContain('portal:proofread');
});
