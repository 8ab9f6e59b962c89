import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appendTo, completed } from '../../install/installed.js';
import { waitForTables } from '../../install/patience.js';
import { programSource } from '../../install/program.js';
import { writeHost } from '../../support/hosts.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome, sessionWith } from '../../support/session.js';
import { isMissing, ROOT, SHELLS, WALKERS } from '../../support/tools.js';

const BIN = { ship: 'cli.js', shp: 'cli.js', 'ship-node': 'node.js' };

/** A package whose two scripts both call themselves `ship`, with its commands linked into `folder`. */
function shipPackage(shell, folder = 'bin') {
  const sandbox = sandboxForTest();
  prepareHome(sandbox, shell);
  sandbox.write('ship/package.json', JSON.stringify({ name: 'ship', bin: BIN }));
  sandbox.write('ship/cli.js', programSource(sandbox, 'cli', 'ship'), 0o755);
  sandbox.write('ship/node.js', programSource(sandbox, 'node', 'ship'), 0o755);
  mkdirSync(sandbox.path(folder), { recursive: true });
  for (const [name, file] of Object.entries(BIN)) symlinkSync(sandbox.path('ship', file), sandbox.path(folder, name));
  waitForTables(sandbox);
  return sandbox;
}

function installedNames(sandbox) {
  const ledger = join(sandbox.home, '.local/share/tabwright/installed.json');
  return existsSync(ledger) ? JSON.parse(readFileSync(ledger)).installations.map(({ name }) => name) : [];
}

describe.each(SHELLS)('%s', (shell) => {
  const it = test.skipIf(isMissing(shell));

  it('one install covers the names of its script, and a second executable has its own', async () => {
    const sandbox = shipPackage(shell);
    const run = (name, verb) => sandbox.run(name, ['completion', verb, shell]);
    expect(run('shp', 'install')).toMatchObject({ status: 0, stderr: '' });
    expect(installedNames(sandbox)).toEqual(['shp', 'ship']);
    run('ship-node', 'install');
    const session = await closing(openSession(sandbox, shell));
    const words = [];
    for (const name of Object.keys(BIN)) words.push(await completed(session, `${name} x↹`));
    expect(words).toEqual(['x-cli', 'x-cli', 'x-node']);
    expect(run('shp', 'status').stdout).toMatch(/^shp\n.*installed, current.*\nship\n.*installed, current/s);
    expect(run('ship', 'uninstall').status).toBe(0);
    expect(installedNames(sandbox)).toEqual(['ship-node']);
  });

  it('a printed script completes every name', async () => {
    const sandbox = shipPackage(shell);
    const session = await closing(sessionWith(sandbox, shell, sandbox.run('ship', ['completion', shell]).stdout));
    expect([await completed(session, 'ship x↹'), await completed(session, 'shp pick y↹')]).toEqual(['x-cli', 'y-cli']);
  });
});

const LAZY = {
  bash: (bin) => `ship() { unset -f ship; PATH=${bin}:$PATH; ship "$@"; }`,
  zsh: (bin) => `ship() { unset -f ship; PATH=${bin}:$PATH; ship "$@"; }`,
  fish: (bin) => `function ship; functions -e ship; set -gx PATH ${bin} $PATH; ship $argv; end`,
  powershell: (bin) => `function global:ship { & '${bin}/ship' @args }`,
};

test.for(WALKERS)('%s: a function that loads nvm lazily uses the last table', async (shell, { skip }) => {
  skip(isMissing(shell));
  const sandbox = shipPackage(shell, 'nvm/new');
  const installFrom = (folder) => {
    const env = { PATH: `${sandbox.path(folder)}:${sandbox.env.PATH}` };
    expect(sandbox.run('ship', ['completion', 'install', shell], { env }).status).toBe(0);
  };
  for (const version of ['ancient', 'old'])
    sandbox.write(`nvm/${version}/ship`, programSource(sandbox, version, 'ship'), 0o755);
  for (const version of ['ancient', 'old', 'new']) installFrom(`nvm/${version}`);
  appendTo(sandbox, shell, LAZY[shell](sandbox.path('nvm/new')));
  const inNewShell = async (line) => completed(await closing(openSession(sandbox, shell)), line);
  expect(await inNewShell('ship x↹')).toBe('x-cli');
  expect(sandbox.takeRequests()).toEqual([]);
  expect(await inNewShell('ship pick y↹')).toBe('y-cli');
});

test('zsh autoloads a printed script for its second name', async () => {
  const sandbox = shipPackage('zsh');
  sandbox.write('vendor/_ship', sandbox.run('ship', ['completion', 'zsh']).stdout);
  appendTo(sandbox, 'zsh', `fpath=(${sandbox.path('vendor')} $fpath); autoload -Uz compinit; compinit -u`);
  expect(await completed(await closing(openSession(sandbox, 'zsh')), 'shp x↹')).toBe('x-cli');
});

test("a further name is left alone if it is another program's, or has another tool's file", () => {
  const sandbox = shipPackage('bash');
  const theirs = sandbox.write('home/.local/share/bash-completion/completions/shp', '# theirs\n');
  const blocked = sandbox.run('ship', ['completion', 'install', 'bash']);
  expect(blocked).toMatchObject({ status: 1, stdout: expect.stringMatching(/completes ship.*shp was left out/s) });
  expect(sandbox.read(theirs)).toBe('# theirs\n');
  rmSync(theirs);
  rmSync(sandbox.path('bin/shp'));
  sandbox.write('bin/shp', '#!/bin/sh\n', 0o755);
  expect(sandbox.run('ship', ['completion', 'install', 'bash']).stdout).toMatch(/shp was left out.*another program/);
  expect(installedNames(sandbox)).toEqual(['ship']);
});

describe.each([
  ['the program', (sandbox, name) => sandbox.run(name, ['completion', 'uninstall', 'bash', '--force'])],
  [
    'tabwright',
    (sandbox, name) => sandbox.node(join(ROOT, 'dist/bin.cjs'), ['uninstall', name, '-s', 'bash', '--force']),
  ],
])('a forced uninstall by %s', (_, uninstall) => {
  test.each(['ship', 'shp'])("as %s leaves the user's file of a name that was never installed", (name) => {
    const sandbox = shipPackage('bash');
    const theirs = sandbox.write('home/.local/share/bash-completion/completions/shp', '# theirs\n');
    sandbox.run('ship', ['completion', 'install', 'bash']);
    expect(uninstall(sandbox, name)).toMatchObject({ status: 0, stdout: expect.not.stringContaining('--force') });
    expect(sandbox.read(theirs)).toBe('# theirs\n');
  });

  test('removes the loaders of all names although the ledger is lost', () => {
    const sandbox = shipPackage('bash');
    sandbox.run('ship', ['completion', 'install', 'bash']);
    rmSync(sandbox.path('home/.local/share/tabwright/installed.json'));
    uninstall(sandbox, 'ship');
    expect(sandbox.snapshot(sandbox.path('home/.local/share/bash-completion/completions'))).toEqual({});
    expect(sandbox.read('home/.bashrc')).not.toContain('tabwright');
  });
});

test('an uninstall also removes a name that an upgrade has dropped', () => {
  const sandbox = shipPackage('bash');
  const before = sandbox.snapshot();
  sandbox.run('ship', ['completion', 'install', 'bash']);
  sandbox.write('ship/package.json', JSON.stringify({ name: 'ship', bin: 'cli.js' }));
  sandbox.run('ship', ['completion', 'uninstall', 'bash']);
  expect(sandbox.snapshot()).toEqual(before);
});

test('an uninstall under a new name also removes the name that it has replaced', () => {
  const sandbox = shipPackage('bash');
  const before = sandbox.snapshot();
  sandbox.run('ship', ['completion', 'install', 'bash']);
  sandbox.write('ship/package.json', JSON.stringify({ name: 'ship', bin: { ship: 'cli.js', sp: 'cli.js' } }));
  symlinkSync(sandbox.path('ship/cli.js'), sandbox.path('bin/sp'));
  sandbox.run('ship', ['completion', 'install', 'bash']);
  sandbox.run('sp', ['completion', 'uninstall', 'bash']);
  expect(sandbox.snapshot()).toEqual(before);
});

test('status finds a packaged script out of date under every name', () => {
  const sandbox = shipPackage('zsh');
  sandbox.write('vendor/_ship', sandbox.run('ship', ['completion', 'zsh']).stdout);
  appendTo(sandbox, 'zsh', `fpath=(${sandbox.path('vendor')} $fpath); autoload -Uz compinit; compinit -u`);
  const states = () => sandbox.run('ship', ['completion', 'status', 'zsh']).stdout.match(/current|out of date/g);
  expect(states()).toEqual(['current', 'current']);
  sandbox.write('ship/cli.js', programSource(sandbox, 'newer', 'ship'), 0o755);
  expect(states()).toEqual(['out of date', 'out of date']);
});

test('the tabwright command installs and uninstalls every name', () => {
  const sandbox = shipPackage('bash');
  const tabwright = (...words) => sandbox.node(join(ROOT, 'dist/bin.cjs'), [...words, '--shell', 'bash']);
  tabwright('install', 'ship-node');
  tabwright('install', 'ship');
  expect(installedNames(sandbox)).toEqual(['ship-node', 'ship', 'shp']);
  tabwright('uninstall', 'shp');
  expect(installedNames(sandbox)).toEqual(['ship-node']);
});

test('the tabwright command prints a script for every name', () => {
  const sandbox = shipPackage('zsh');
  const script = (name) => sandbox.node(join(ROOT, 'dist/bin.cjs'), ['script', name, '--shell', 'zsh']).stdout;
  expect([script('shp'), script('ship-node')].map((text) => text.split('\n')[0])).toEqual([
    '#compdef shp ship',
    '#compdef ship-node',
  ]);
});

test("a project's tool is allowed under every name", () => {
  const sandbox = shipPackage('bash', 'work/node_modules/.bin');
  sandbox.write('work/package.json', JSON.stringify({ devDependencies: { ship: '*' } }));
  const run = (verb) => sandbox.run(sandbox.path('work/node_modules/.bin/ship'), ['completion', verb, 'bash']);
  const allowed = sandbox.path('home/.local/share/tabwright/projects');
  expect(run('install').status).toBe(0);
  expect(sandbox.read(allowed)).toMatch(/\tship\t.*\tshp\t/s);
  expect(installedNames(sandbox)).toEqual(['tabwright-projects']);
  run('uninstall');
  expect(installedNames(sandbox)).toEqual([]);
});

test.each(['commander', 'yargs', 'cac'])("%s: the package's names win over the parser's", (framework) => {
  const sandbox = sandboxForTest();
  const { run } = writeHost(sandbox, framework, 'enhance(cli).parse();');
  const bin = { app: 'other.js', 'app-node': 'host.mjs', an: './host.mjs' };
  sandbox.write('project/package.json', JSON.stringify({ name: 'app', bin }));
  run(['completion', 'install', 'bash']);
  expect(installedNames(sandbox)).toEqual(['app-node', 'an']);
});
