import { mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { ROOT } from '../support/tools.js';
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
  for (const line of [
    /only file names:\n +broken {2}It failed.*no licence\n/,
    /2 of 3 tools complete:\n +kiln, lathe\n/,
  ])
    expect(stdout).toMatch(line);
  expect(stdout).toContain('Not installed yet: absent');
  expect([status, takeRuns(sandbox)]).toEqual([0, ['kiln', 'lathe']]);
  expect(readFileSync(data('projects'), 'utf8')).toBe(`tabwright projects 1\nbash\t${project}\n`);
});

/** A tool that notes its runs, as those of `addTool` do, and then runs `code`. */
function noting(sandbox, name, code) {
  return `#!/usr/bin/env node\nrequire('node:fs').appendFileSync(${JSON.stringify(sandbox.path('runs'))}, '${name}\\n');\n${code}`;
}

test('a second install reads only the tools that have changed, and --force reads all', () => {
  const { sandbox, tabwright, project } = setUp();
  const first = tabwright(['install']).stdout;
  takeRuns(sandbox);
  const toolLines = (text) => /tools complete:\n.*/s.exec(text)[0];
  expect([toolLines(tabwright(['install']).stdout), takeRuns(sandbox)]).toEqual([toolLines(first), []]);
  addTool(sandbox, project, 'lathe', { word: 'newer' });
  addTool(sandbox, project, 'loom');
  writeManifest(sandbox, project, { devDependencies: { kiln: '1', lathe: '2', loom: '1' } });
  expect([tabwright(['install']).status, takeRuns(sandbox)]).toEqual([0, ['lathe', 'loom']]);
  expect([tabwright(['install', '--force']).status, takeRuns(sandbox)]).toEqual([0, ['kiln', 'lathe', 'loom']]);
});

test('a second shell starts no tool, by an install or by a TAB, until the tool changes', async () => {
  const { sandbox, tabwright, project } = setUp();
  addPackage(sandbox, project, 'mute', noting(sandbox, 'mute', ''));
  writeManifest(sandbox, project, { devDependencies: { kiln: '1', lathe: '1', mute: '1' } });
  const toolLines = (shell) => /tools complete:\n.*retry/s.exec(tabwright(['install', '--shell', shell]).stdout)[0];
  const first = toolLines('fish');
  takeRuns(sandbox);
  expect([toolLines('zsh'), takeRuns(sandbox)]).toEqual([first, []]);
  prepareHome(sandbox, 'bash');
  tabwright(['install', '.']);
  const session = await closing(openSession(sandbox, 'bash'));
  expect([await session.enter('npx lathe x↹'), takeRuns(sandbox)]).toEqual([['lathe', 'x-lathe'], []]);
  expect((await session.enter('npx kiln serve --branch m↹')).at(-1)).toBe('mainline');
  addTool(sandbox, project, 'lathe', { word: 'newer' });
  takeRuns(sandbox);
  // A tool that has failed is tried again after any change to the project.
  expect([tabwright(['install']).status, takeRuns(sandbox)]).toEqual([0, ['lathe', 'mute']]);
});

test('a global program is not read again for a second shell, but is for the same one', () => {
  const { sandbox, tabwright, project } = setUp();
  symlinkSync(join(project, 'node_modules/lathe/cli.js'), join(sandbox.bin, 'lathe'));
  const runs = (shell) => [tabwright(['install', 'lathe', '--shell', shell]).status, takeRuns(sandbox).length];
  expect([...runs('bash'), ...runs('zsh'), ...runs('zsh')]).toEqual([0, 1, 0, 0, 0, 1]);
  expect(tabwright(['install', 'lathe']).stdout).toContain('after `npx`: tabwright install node_modules/.bin/lathe');
});

test('a program on PATH in another folder’s node_modules is global', () => {
  const { sandbox, tabwright } = setUp();
  makeProject(sandbox, sandbox.path('global'));
  sandbox.env.PATH += `:${sandbox.path('global/node_modules/.bin')}`;
  expect(tabwright(['install', 'lathe']).stdout).toContain('TAB completes lathe in bash');
  expect(tabwright(['list']).stdout).not.toContain('Projects');
});

test('a named tool keeps its extras through an upgrade, and its uninstall gives back every byte', async () => {
  const { sandbox, tabwright, project } = setUp();
  prepareHome(sandbox, 'bash');
  const before = sandbox.snapshot();
  const extras = sandbox.write('extras.json', JSON.stringify({ 'serve --branch': { choices: ['trunk'] } }));
  expect(tabwright(['install', 'lathe', '--dry-run']).status).toBe(0);
  expect(sandbox.snapshot()).toEqual(before);
  const { stdout } = tabwright(['install', 'lathe', '--extras', extras]);
  expect(stdout).toMatch(/^✓ TAB completes lathe, for \S+work, in bash\.\n[^!]*Then try: npx lathe <TAB>\n$/);
  const session = await closing(openSession(sandbox, 'bash'));
  const completed = async (line) => (await session.enter(line)).at(-1);
  expect(await completed('pnpm dev --branch t↹')).toBe('trunk');
  await session.menu('./node_modules/.bin/lathe ', ['x-lathe']);
  addTool(sandbox, project, 'lathe', { word: 'newer' });
  expect([await completed('npx lathe x↹'), await completed('pnpm dev --branch t↹')]).toEqual(['x-newer', 'trunk']);
  expect(tabwright(['uninstall', 'lathe']).status).toBe(0);
  expect(sandbox.snapshot()).toEqual(before);
});

test('a slow tool holds back neither the hook nor the tools after it', () => {
  const { sandbox, tabwright, project } = setUp();
  // These wait until the last tool has been started.
  const waits = `const wait = setInterval(() => {
    if (!require('node:fs').existsSync(${JSON.stringify(sandbox.path('done'))})) return;
    clearInterval(wait);
    console.log('Usage: x [options]\\n\\nOptions:\\n  --hot   Hot\\n  --cold  Cold');
  }, 50);`;
  const slow = ['a', 'b', 'c', 'd'];
  for (const name of slow) addPackage(sandbox, project, name, `#!/usr/bin/env node\n${waits}`);
  addPackage(sandbox, project, 'z', `#!/bin/sh\n: > '${sandbox.path('done')}'\nprintf 'Usage: z\\n  --up  Up\\n'`);
  writeManifest(sandbox, project, { dependencies: Object.fromEntries([...slow, 'z'].map((name) => [name, '1'])) });
  const { stdout } = tabwright(['install']);
  expect(stdout).toMatch(/^✓ TAB completes.*5 tools complete:\n +a, b, c, d, z\n/s);
});

test('the report says what is missing, and leaves out a second executable that has no help', () => {
  const { sandbox, tabwright, project } = setUp();
  const page = 'Usage: shelf <command>\n\nCommands:\n  load   Load it\n  empty  Empty it\n';
  addPackage(sandbox, project, 'shelf', `#!/usr/bin/env node\nconsole.log(${JSON.stringify(page)})`);
  addPackage(sandbox, project, 'lathe-server', '#!/usr/bin/env node\n');
  writeManifest(sandbox, join(project, 'node_modules/lathe'), { bin: { lathe: 'cli.js', 'lathe-server': 'cli.js' } });
  writeManifest(sandbox, project, { dependencies: { shelf: '1', lathe: '1' } });
  const { stdout } = tabwright(['install']);
  expect(stdout).toMatch(/completes in part:\n +shelf +No flags were found for load, empty.\n/);
  expect(stdout).toMatch(/completes:\n +lathe\n/);
  expect(stdout).not.toContain('lathe-server');
});

test('a tool that cannot be read completes files, and is not started again until it changes', async () => {
  const { sandbox, tabwright, project } = setUp();
  addPackage(sandbox, project, 'mute', noting(sandbox, 'mute', ''));
  prepareHome(sandbox, 'bash');
  tabwright(['install', '.']);
  const session = await closing(openSession(sandbox, 'bash'));
  expect([await session.enter('npx mute src/no↹'), takeRuns(sandbox)]).toEqual([['mute', 'src/notes.txt'], ['mute']]);
  // A loader's own record of a failure lasts a minute; deleting it is as if that minute had passed.
  await session.run('rm -f ~/.cache/tabwright/*/*/failed');
  expect([await session.enter('npx mute src/no↹'), takeRuns(sandbox)]).toEqual([['mute', 'src/notes.txt'], []]);
  addTool(sandbox, project, 'mute');
  expect(await session.enter('npx mute x↹')).toEqual(['mute', 'x-mute']);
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
  expect(listed).toMatch(/second +bash, fish \(all tools\)\n.*work +bash \(all tools\)\n$/);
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
  expect(launched('status').stdout).toMatch(/^✓ bash +installed, current, loaded/);
  const hook = data('launchers/bash/hook.bash');
  sandbox.write(hook, `${sandbox.read(hook)}# older\n`);
  expect(launched('status').stdout).toContain('npx kiln completion install bash');
  launched('uninstall');
  expect(sandbox.snapshot()).toEqual({});
  expect(sandbox.run('kiln', ['completion', 'install', '--dry-run'], { env: { PATH } }).stdout).toContain(
    'completions/kiln',
  );
});

test.each([
  ['a later format stays', /launchers 2, version [\d.]+/, 'launchers 3, version 0.0.1', true],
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

test('a tool that hands over to another script is not read again in a new shell', async () => {
  const { sandbox, tabwright, project } = setUp();
  // This is how the wrapper of a native program looks too: it is not the file that answers.
  addPackage(sandbox, project, 'outer', '#!/bin/sh\nexec node "$(dirname "$0")/../lathe/cli.js" "$@"\n');
  writeManifest(sandbox, project, { devDependencies: { outer: '1' } });
  prepareHome(sandbox, 'bash');
  expect([tabwright(['install']).status, takeRuns(sandbox)]).toEqual([0, ['lathe']]);
  const session = await closing(openSession(sandbox, 'bash'));
  expect([await session.enter('npx outer x↹'), takeRuns(sandbox)]).toEqual([['outer', 'x-lathe'], []]);
});

test('under Plug’n’Play, install does not claim that tools complete', () => {
  const { sandbox, tabwright, project } = setUp();
  rmSync(join(project, 'node_modules'), { recursive: true });
  sandbox.write(join(project, '.pnp.cjs'), '');
  expect(tabwright(['install']).stdout).toMatch(/TAB completes the names of scripts.*tools do not complete/s);
});

test('a tool that is stopped from writing is reported in plain words', () => {
  const { sandbox, tabwright, project } = setUp();
  const code = `new (require(${JSON.stringify(join(ROOT, 'node_modules/commander'))}).Command)();
if (require('node:fs').existsSync('package.json')) require('node:fs').openSync('written', 'w');`;
  addPackage(sandbox, project, 'eager', `#!/usr/bin/env node\n${code}`);
  writeManifest(sandbox, project, { devDependencies: { eager: '1' } });
  expect(tabwright(['install']).stdout).toMatch(/only file names:\n +eager .*began to work instead of showing help/);
});
