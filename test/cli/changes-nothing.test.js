import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { ROOT } from '../support/tools.js';
import { commandAt, flagsOf, INVITING_PAGE, invitingScript, withTabwright } from './command.js';

const CLEAN_PAGE = 'Usage: clean [--deep]';

/** A project with a `build` folder, and two commands that delete it whatever their arguments are. */
function inProject() {
  const { sandbox, tabwright } = withTabwright();
  const build = join(sandbox.cwd, 'build');
  sandbox.write('work/build/out.txt', 'precious');
  return {
    sandbox,
    tabwright,
    // Its path is absolute, so an empty folder alone would not save the build.
    nodeClean: `try { fs.rmSync('${build}', { recursive: true }); } catch {} console.log('${CLEAN_PAGE}');`,
    shellClean: `rm -rf build "\${INIT_CWD:-.}/build"; pwd >> '${sandbox.path('folders')}'; echo '${CLEAN_PAGE}'`,
    /** Reads a program, and checks that the project is as it was. */
    read(file) {
      const before = sandbox.snapshot(sandbox.cwd);
      const env = { INIT_CWD: sandbox.cwd, NODE_OPTIONS: '--max-old-space-size=999' };
      const { stdout, stderr } = sandbox.run('tabwright', ['spec', file], { env });
      expect(sandbox.snapshot(sandbox.cwd)).toEqual(before);
      const spec = JSON.parse(stdout);
      return { spec, stderr, cleanFlags: flagsOf(commandAt(spec, 'clean') ?? {}) };
    },
  };
}

const commanderApp = (sandbox, more = '') =>
  sandbox.script(
    'app.cjs',
    `#!/usr/bin/env node\nnew (require('commander').Command)('app').command('clean', 'Tidy up')${more}.parse();`,
  );

/** Makes `script` the command `app` of a dependency of the project. */
function addDependency(sandbox, script) {
  sandbox.write('work/package.json', JSON.stringify({ devDependencies: { app: '1' } }));
  sandbox.write('work/node_modules/app/package.json', JSON.stringify({ name: 'app', bin: 'app.js' }));
  sandbox.write('work/node_modules/.bin/app', `#!/bin/sh\nexec node '${script}' "$@"\n`, 0o755);
}

describe('a stand-alone subcommand that ignores its arguments', () => {
  test.each([
    ['a script', (sandbox, code) => sandbox.script('app-clean.cjs', code)],
    ['an executable', (sandbox, code) => sandbox.write('bin/app-clean', `#!/usr/bin/env node\n${code}`, 0o755)],
    [
      'behind a shim',
      (sandbox, code) =>
        sandbox.write('bin/app-clean', `#!/bin/sh\nexec node '${sandbox.write('real.cjs', code)}' "$@"`, 0o755),
    ],
  ])('is confined if it is Node: %s', (_, put) => {
    const { sandbox, read, nodeClean } = inProject();
    put(sandbox, `const fs = require('node:fs'); ${nodeClean}`);
    expect(read(commanderApp(sandbox))).toMatchObject({ cleanFlags: ['--deep'], stderr: '' });
  });

  test('runs in an empty folder if it is not Node', () => {
    const { sandbox, read, shellClean } = inProject();
    sandbox.write('bin/app-clean', `#!/bin/sh\n${shellClean}`, 0o755);
    expect(read(commanderApp(sandbox)).cleanFlags).toEqual(['--deep']);
    expect(sandbox.takeLines('folders').map(existsSync)).toEqual([false]);
  });

  test('does not run if it is not Node and the page offers no help for it', () => {
    const { sandbox, read, shellClean } = inProject();
    sandbox.write('bin/app-clean', `#!/bin/sh\n${shellClean}`, 0o755);
    expect(read(commanderApp(sandbox, '.helpCommand(false)')).stderr).toMatch(
      /clean" may lack flags\. It is not a Node/,
    );
    expect(sandbox.takeLines('folders')).toEqual([]);
  });

  test("is read by a project's install, and the build stays", () => {
    const { sandbox, tabwright, nodeClean } = inProject();
    sandbox.script('app-clean.cjs', `const fs = require('node:fs'); ${nodeClean}`);
    addDependency(sandbox, commanderApp(sandbox));
    expect(tabwright('install', '-s', 'fish').stdout).toMatch(/1 tool completes:\n +app\n/);
    expect(sandbox.read('work/build/out.txt')).toBe('precious');
  });

  test('is confined where the program starts it from a parse that handles the main --help', () => {
    const { sandbox, read, nodeClean } = inProject();
    const clean = sandbox.write('clean.cjs', `const fs = require('node:fs'); ${nodeClean}`);
    const app = sandbox.script(
      'app.cjs',
      `new (require('commander').Command)('app').helpOption(false).option('--help')
         .action(() => require('node:child_process').fork('${clean}', ['--help'])).parse();`,
    );
    expect(flagsOf(read(app).spec)).toContain('--deep');
  });
});

describe('a page that says to run `app <command> --help`', () => {
  test('gets a Node program confined', () => {
    const { sandbox, read, nodeClean } = inProject();
    expect(read(sandbox.write('app.mjs', invitingScript(nodeClean))).cleanFlags).toEqual(['--deep']);
  });

  test.each([
    ['by itself', (_, file) => file],
    [
      'behind a Node launcher that starts other processes first',
      (sandbox, file) =>
        sandbox.write(
          'launcher.cjs',
          `const { execSync, spawnSync } = require('node:child_process'); execSync('true');
           spawnSync('${file}', process.argv.slice(2), { stdio: 'inherit' });`,
        ),
    ],
  ])('gets any other program an empty folder: %s', (_, wrap) => {
    const { sandbox, read, shellClean } = inProject();
    const source = `#!/bin/sh\n[ "$1" = --help ] && exec echo '${INVITING_PAGE}'\n${shellClean}`;
    expect(read(wrap(sandbox, sandbox.write('app', source, 0o755))).cleanFlags).toEqual(['--deep']);
  });

  test.each(['spawn', 'spawnSync'])('lets a Node program pass the request on with %s, to a confined child', (start) => {
    const { sandbox, read, nodeClean } = inProject();
    const child = sandbox.write('child.mjs', `import fs from 'node:fs'; if (process.env.IS_CHILD) { ${nodeClean} }`);
    const options = "{ stdio: 'inherit', env: { ...process.env, IS_CHILD: '1' } }";
    const app = invitingScript(`${start}('node', ['--allow-fs-write=*', '${child}', '--help'], ${options});`);
    expect(read(sandbox.write('app.mjs', app)).cleanFlags).toEqual(['--deep']);
  });

  test("does not let a command start another program with the project's paths", () => {
    const { sandbox, read } = inProject();
    const remove = sandbox.write('remove', '#!/bin/sh\nrm -r "$1"', 0o755);
    const app = invitingScript(`spawnSync('${remove}', [process.cwd() + '/build', '--help']);`);
    expect(read(sandbox.write('app.mjs', app)).stderr).toContain('clean" may lack flags');
  });

  test('tells a confined program that a command which it tries is missing', () => {
    const { sandbox, read } = inProject();
    const probe = `spawn('rm', ['-r', 'build']).on('error', ({ code }) => code === 'ENOENT' && console.log('${CLEAN_PAGE}'));`;
    expect(read(sandbox.write('app.mjs', invitingScript(probe))).cleanFlags).toEqual(['--deep']);
  });

  test('lets a confined program read constants from process.binding, and nothing more', () => {
    const { sandbox, read } = inProject();
    const code = `try { process.binding('fs'); } catch { if ('fs' in process.binding('natives')) console.log('${CLEAN_PAGE}'); }`;
    expect(read(sandbox.write('app.mjs', invitingScript(code))).cleanFlags).toEqual(['--deep']);
  });

  test('follows a request that is passed on by a program which then crashes in its own error handler', () => {
    const { sandbox, read, nodeClean } = inProject();
    const child = sandbox.write('child.mjs', `import fs from 'node:fs'; ${nodeClean}`);
    const code = `process.on('uncaughtException', (error) => { throw error; }); spawn('node', ['${child}', '--help']);`;
    expect(read(sandbox.write('app.mjs', invitingScript(code))).cleanFlags).toEqual(['--deep']);
  });

  test('does not follow a request that is passed on for ever', () => {
    const { sandbox, read } = inProject();
    const app = sandbox.write('app.mjs', invitingScript("spawn('node', process.argv.slice(1));"));
    expect(read(app).stderr).toContain('passes the request on without end');
  });
});

test.each(['Node', 'sh'])('a longer page is not asked for freely: %s', (language) => {
  const { sandbox, read, nodeClean, shellClean } = inProject();
  const page = 'Usage: app [--fast]\nFor the rest, use "app --help --all".';
  const source = {
    Node: `#!/usr/bin/env node\nconst fs = require('node:fs');
      if (process.argv[3]) { ${nodeClean} } else console.log(${JSON.stringify(page)});`,
    sh: `#!/bin/sh\n[ $# = 1 ] && exec echo '${page}'\n${shellClean}`,
  }[language];
  expect(flagsOf(read(sandbox.write('app', source, 0o755)).spec)).toEqual(['--fast', '--deep']);
});

test('a tool that nobody named, and that has a framework but shows help only in a project, is confined there', () => {
  const { sandbox, tabwright, nodeClean } = inProject();
  const source = `require('commander'); const fs = require('node:fs'); if (fs.existsSync('build')) { ${nodeClean} }`;
  addDependency(sandbox, sandbox.script('app.cjs', source));
  expect(tabwright('install', '-s', 'fish').stdout).toMatch(/1 tool completes:\n +app\n/);
  expect(sandbox.read('work/build/out.txt')).toBe('precious');
});

describe('a confined program can patch node:path', () => {
  test.each(['node:path', 'path', 'node:path/posix'])('that it imports as %s', (id) => {
    const { sandbox, read } = inProject();
    const app = `import path from '${id}'; ${invitingScript(`path.join = () => '${CLEAN_PAGE}'; console.log(path.join());`)}`;
    expect(read(sandbox.write('app.mjs', app)).cleanFlags).toEqual(['--deep']);
  });

  test("that it requires, also without Node's internals", () => {
    const { sandbox } = withTabwright();
    const flag = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
    const args = [flag, '--allow-fs-read=*', '-r', join(ROOT, 'dist/preload.cjs')];
    const script = sandbox.write('app.cjs', "console.log(Object.isFrozen(require('node:path')));");
    const env = { TABWRIGHT_PRELOAD: '{"isConfined":true}' };
    expect(sandbox.run(process.execPath, [...args, script], { env }).stdout).toBe('false\n');
  });
});
