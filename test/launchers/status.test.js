import { appendFileSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { isMissing, ROOT, WALKERS } from '../support/tools.js';
import { addCommands, addPackage, addTool, EAGER, takeRuns, writeManifest } from './project.js';

const BIN = join(ROOT, 'dist/bin.cjs');

/** A user whose project `~/shop` has the tool `lathe`, and completes in `shell`. */
function setUp(shell = 'bash') {
  const sandbox = sandboxForTest();
  sandbox.env.COMPLETE_SHELL = shell;
  sandbox.cwd = join(sandbox.home, 'shop');
  addCommands(sandbox);
  addTool(sandbox, sandbox.cwd, 'lathe');
  writeManifest(sandbox, sandbox.cwd, { devDependencies: { lathe: '1' } });
  prepareHome(sandbox, shell);
  expect(sandbox.node(BIN, ['install']).status).toBe(0);
  return sandbox;
}

/** Makes the stand-in for npm do what the real one would, if it gets these words. */
function npmDoes(sandbox, words, command) {
  sandbox.write('bin/npm', `#!/bin/sh\n[ "$*" = '${words}' ] && ${command}\n`, 0o755);
}

const home = (sandbox, path) => join(sandbox.home, path);
const HOOK = '.local/share/tabwright/launchers/bash';

/** How something breaks, the exit status, and the command that `status` must then advise. */
const FAULTS = {
  'the start-up block is lost': [(sandbox) => prepareHome(sandbox, 'bash'), 1, 'tabwright install'],
  'the block has been emptied': [
    (sandbox) =>
      sandbox.write(home(sandbox, '.bashrc'), sandbox.read(home(sandbox, '.bashrc')).replace(/^if .*\n/m, '')),
    1,
    'tabwright install',
  ],
  'a file of the hook is gone': [(sandbox) => rmSync(home(sandbox, `${HOOK}/lines.cjs`)), 1, 'tabwright install'],
  'the hook is old': [(sandbox) => appendFileSync(home(sandbox, `${HOOK}/hook.bash`), '#\n'), 0, 'tabwright install'],
  'the block is lost, seen from outside the project': [
    (sandbox) => {
      prepareHome(sandbox, 'bash');
      return sandbox.root;
    },
    1,
    'tabwright install ~/shop',
  ],
  'tabwright has left PATH': [
    (sandbox) => {
      rmSync(sandbox.path('bin/tabwright'));
      npmDoes(sandbox, 'install -g tabwright', `ln -s '${BIN}' '${sandbox.bin}/tabwright'`);
    },
    1,
    'npm install -g tabwright',
  ],
  'nothing is installed': [(sandbox) => sandbox.node(BIN, ['uninstall']), 1, 'tabwright install'],
  'only another project is allowed': [
    (sandbox) => {
      sandbox.node(BIN, ['install', sandbox.path('work')]);
      sandbox.node(BIN, ['uninstall']);
    },
    1,
    'tabwright install',
  ],
  'only one tool is allowed': [
    (sandbox) => {
      sandbox.node(BIN, ['uninstall']);
      sandbox.node(BIN, ['install', 'lathe']);
    },
    0,
    'tabwright install',
  ],
  'the dependencies are not installed': [
    (sandbox) => {
      renameSync(join(sandbox.cwd, 'node_modules'), sandbox.path('modules'));
      npmDoes(sandbox, 'install', `mv '${sandbox.path('modules')}' node_modules`);
    },
    0,
    'npm install',
  ],
  'a tool has changed': [(sandbox) => addTool(sandbox, sandbox.cwd, 'lathe'), 0, 'tabwright install'],
  'a tool lacks a module': [
    (sandbox) => {
      const source = sandbox.read(join(sandbox.cwd, 'node_modules/lathe/cli.js'));
      addPackage(sandbox, sandbox.cwd, 'lathe', source.replace('\n', "\nrequire('left-pad');"));
      npmDoes(sandbox, 'install', ': > node_modules/left-pad.js');
      sandbox.node(BIN, ['install']);
    },
    0,
    'npm install; tabwright install --force',
  ],
  'a tool has timed out': [
    (sandbox) => {
      rmSync(home(sandbox, '.cache'), { recursive: true });
      sandbox.node(BIN, ['install', '--timeout', '0.001']);
    },
    0,
    'tabwright install --timeout 60',
  ],
  'a tool needs more than confinement allows': [
    (sandbox) => {
      addPackage(sandbox, sandbox.cwd, 'lathe', EAGER);
      sandbox.node(BIN, ['install']);
    },
    0,
    'tabwright install lathe',
  ],
  'a program’s block is lost': [
    (sandbox) => {
      const before = sandbox.read(home(sandbox, '.bashrc'));
      symlinkSync(join(sandbox.cwd, 'node_modules/lathe/cli.js'), join(sandbox.bin, 'mill'));
      sandbox.node(BIN, ['install', 'mill']);
      sandbox.write(home(sandbox, '.bashrc'), before);
    },
    1,
    'tabwright install mill',
  ],
  'a program is gone': [
    (sandbox) => {
      symlinkSync(join(sandbox.cwd, 'node_modules/lathe/cli.js'), join(sandbox.bin, 'mill'));
      sandbox.node(BIN, ['install', 'mill']);
      rmSync(join(sandbox.bin, 'mill'));
    },
    0,
    'tabwright uninstall mill',
  ],
};

/** Faults that no command can mend. */
const BY_HAND = {
  'the start-up file returns early': (sandbox) =>
    sandbox.write(home(sandbox, '.bashrc'), `return\n${sandbox.read(home(sandbox, '.bashrc'))}`),
  'package.json is damaged': (sandbox) => sandbox.write(join(sandbox.cwd, 'package.json'), ''),
  'the list of projects is damaged': (sandbox) => sandbox.write(home(sandbox, '.local/share/tabwright/projects'), 'x'),
  'the cache is a file': (sandbox) => {
    rmSync(home(sandbox, '.cache'), { recursive: true });
    sandbox.write(home(sandbox, '.cache'), '');
  },
};

test.each(Object.keys(FAULTS))('where %s, the remedy works', async (name) => {
  const [damage, status, remedy] = FAULTS[name];
  const sandbox = setUp();
  const cwd = [damage(sandbox)].find((folder) => folder === sandbox.root) ?? sandbox.cwd;
  const [before] = [sandbox.snapshot(), takeRuns(sandbox)];
  const report = sandbox.node(BIN, ['status'], { cwd });
  expect([report.status, sandbox.snapshot(), takeRuns(sandbox)]).toEqual([status, before, []]);
  expect(report.stdout).toContain(`: ${remedy}\n`);

  expect(sandbox.run('bash', ['-c', remedy], { cwd }).status).toBe(0);
  expect(sandbox.node(BIN, ['doctor'])).toMatchObject({ status: 0, stdout: expect.not.stringMatching(/^[✗!-] /m) });
  const session = await closing(openSession(sandbox, 'bash'));
  expect(await session.enter('npx lathe x↹')).toEqual(['lathe', 'x-lathe']);
});

test.each([
  ['the start-up file returns early', /^✗ Hook +A new shell does not load it/],
  ['package.json is damaged', /✗ Project +~\/shop\/package.json is not valid JSON/],
  ['the list of projects is damaged', /^✗ Records +~\S+projects does not begin with/],
  ['the cache is a file', /^✗ Hook +Tables cannot be cached/],
])('where %s, status says so', (name, expected) => {
  const sandbox = setUp();
  BY_HAND[name](sandbox);
  expect(sandbox.node(BIN, ['status'])).toMatchObject({ status: 1, stdout: expect.stringMatching(expected) });
});

test('a workspace file that cannot be read is named', () => {
  const sandbox = setUp();
  sandbox.write(join(sandbox.cwd, 'pnpm-workspace.yaml'), 'packages: [a');
  expect(sandbox.node(BIN, ['status']).stdout).toMatch(/! Project +TAB offers no packages.*pnpm-workspace.yaml/);
});

test.each(sampleOf(WALKERS).filter((shell) => !isMissing(shell)))(
  'in %s, status and list notice a lost hook',
  (shell) => {
    const sandbox = setUp(shell);
    const run = (verb) => sandbox.node(BIN, [verb]);
    expect([run('status').status, run('list').stdout.includes('!')]).toEqual([0, false]);
    if (shell === 'fish') rmSync(home(sandbox, '.config/fish/conf.d'), { recursive: true });
    else prepareHome(sandbox, shell);
    expect(run('status')).toMatchObject({ status: 1, stdout: expect.stringContaining('To put it back') });
    expect(run('list').stdout).toContain(`tabwright status --shell ${shell}`);
  },
);

test('list notices that tabwright has left PATH', () => {
  const sandbox = setUp();
  rmSync(sandbox.path('bin/tabwright'));
  expect(sandbox.node(BIN, ['list']).stdout).toContain('! tabwright is not on your PATH');
});
