import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { addCommands, addPackage, addTool, makeProject, takeRuns, writeManifest } from './project.js';

function setUp() {
  const sandbox = sandboxForTest();
  sandbox.env.COMPLETE_SHELL = 'bash';
  addCommands(sandbox);
  makeProject(sandbox);
  const data = (path) => join(sandbox.home, '.local/share/tabwright', path);
  const tabwright = (args, cwd = sandbox.cwd) => sandbox.run('tabwright', args, { cwd });
  return { sandbox, data, tabwright, project: sandbox.cwd };
}

test('install reads the direct dependencies of a package and its workspace, and says why any does not complete', () => {
  const { sandbox, data, tabwright, project } = setUp();
  addTool(sandbox, project, 'indirect');
  addPackage(sandbox, project, 'broken', '#!/usr/bin/env node\nthrow new Error("no licence")');
  writeManifest(sandbox, join(project, 'packages/web'), { dependencies: { broken: '1', absent: '1' } });
  const { status, stdout } = tabwright(['install'], join(project, 'packages/web'));
  expect(stdout).toMatch(/broken {2}does not complete.*no licence\n {2}kiln {4}completes\n {2}lathe {3}completes\n/);
  expect(stdout).toContain('Not installed yet: absent');
  expect([status, takeRuns(sandbox)]).toEqual([0, ['kiln', 'lathe']]);
  expect(readFileSync(data('projects'), 'utf8')).toBe(`tabwright projects 1\nbash\t${project}\n`);
});

test('the last uninstall gives back every byte, and a dry run changes and runs nothing', () => {
  const { sandbox, tabwright, project } = setUp();
  const second = sandbox.path('second');
  mkdirSync(second);
  sandbox.write(join(sandbox.home, '.bashrc'), 'no final newline');
  const before = sandbox.snapshot();
  expect(tabwright(['install', '--dry-run']).stdout).toMatch(/Would read kiln, lathe.*Nothing was changed/s);
  expect([sandbox.snapshot(), takeRuns(sandbox)]).toEqual([before, []]);

  tabwright(['install']);
  tabwright(['install', second]);
  tabwright(['install', second, '--shell', 'fish']);
  const listed = tabwright(['list']).stdout;
  expect(listed.match(/all tools/g)).toHaveLength(3);
  expect(listed).not.toContain('tabwright-projects');
  const installed = sandbox.snapshot();
  tabwright(['uninstall', '--dry-run']);
  expect(sandbox.snapshot()).toEqual(installed);

  tabwright(['uninstall']);
  expect(tabwright(['list']).stdout).not.toContain(project);
  expect(sandbox.snapshot()['.bashrc']).toBe(installed['.bashrc']);
  rmSync(second, { recursive: true });
  expect(tabwright(['uninstall', second]).status).toBe(0);
  expect(sandbox.snapshot()).toEqual(before);
});

test('a folder allows the projects below it without running them, and a command of its name comes first', () => {
  const { sandbox, tabwright, project } = setUp();
  mkdirSync(join(project, 'lathe'));
  expect(tabwright(['install', sandbox.root]).status).toBe(0);
  expect(takeRuns(sandbox)).toEqual([]);
  expect(tabwright(['uninstall']).stdout).toContain(`stays allowed, as a part of ${sandbox.root}`);
  expect(tabwright(['install', 'lathe', '--dry-run']).stdout).toContain('completions/lathe');
  expect(tabwright(['install', './lathe', '--dry-run']).stdout).toContain('Would update');
  expect(tabwright(['uninstall', 'lathe']).stdout).toBe('No bash completion for lathe is installed.\n');
});

test('a program that a launcher runs installs for its project, and one that is typed by name as before', () => {
  const { sandbox, data, project } = setUp();
  const PATH = `${project}/node_modules/.bin:${sandbox.env.PATH}`;
  const launched = (verb) => sandbox.run('kiln', ['completion', verb], { env: { PATH, npm_config_user_agent: 'npm' } });
  expect(launched('install').stdout).toContain('TAB completes npx kiln');
  expect(readFileSync(data('projects'), 'utf8')).toContain(`bash\t${project}\tkiln\t--generate-shell-completion\n`);
  expect(launched('status').stdout).toMatch(/^bash +installed, current, loaded/);
  launched('uninstall');
  expect(sandbox.snapshot()).toEqual({});
  expect(sandbox.run('kiln', ['completion', 'install', '--dry-run'], { env: { PATH } }).stdout).toContain(
    'completions/kiln',
  );
});

test.each([
  ['a later format stays', /launchers 1, version [\d.]+/, 'launchers 2, version 0.0.1', true],
  ['a later version stays', /version [\d.]+/, 'version 10.0.0', true],
  ['an earlier version is replaced', /version [\d.]+/, 'version 0.0.1', false],
])('the hook of %s', (_, ours, theirs, stays) => {
  const { sandbox, data, tabwright } = setUp();
  tabwright(['install', 'src']);
  const files = ['hook.bash', 'complete.bash'].map((name) => data(`launchers/bash/${name}`));
  const read = () => files.map((file) => readFileSync(file, 'utf8'));
  const original = read();
  const changed = original.map((text) => text.replace(ours, theirs));
  for (const [index, file] of files.entries()) sandbox.write(file, changed[index]);
  expect(tabwright(['install', 'packages']).status).toBe(0);
  expect(read()).toEqual(stays ? changed : original);
  expect(readFileSync(data('projects'), 'utf8')).toMatch(/src\n.*packages\n$/);
});

test('a start-up file that ends before the hook is reported', () => {
  const { sandbox, tabwright } = setUp();
  sandbox.write(join(sandbox.home, '.bashrc'), 'return\n');
  expect(tabwright(['install', 'src']).stdout).toContain('A new shell does not load it');
});

test('bad input is refused with its cause, and nothing is changed', () => {
  const { sandbox, data, tabwright, project } = setUp();
  writeManifest(sandbox, sandbox.home, {});
  sandbox.write(join(project, 'src/package.json'), '{');
  mkdirSync(join(project, 'a\tb'));
  const expectRefusal = (cause, ...command) => {
    const before = sandbox.snapshot();
    expect(tabwright(...command)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
    expect(sandbox.snapshot()).toEqual(before);
  };
  expectRefusal('is in no project', ['install'], sandbox.home);
  expectRefusal('package.json is not valid JSON', ['install'], join(project, 'src'));
  expectRefusal('control character', ['install', 'a\tb']);
  expectRefusal('cannot be completed in nushell', ['install', '--shell', 'nu']);
  sandbox.write(data('projects'), 'tabwright projects 2\n');
  expectRefusal('written by a newer Tabwright', ['install']);
});
