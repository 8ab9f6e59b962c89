import { cpSync, existsSync, readFileSync, symlinkSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../../support/per-test.js';
import { isMissing, ROOT } from '../../support/tools.js';

const HOST = `import { Command } from 'commander';
import { enhance } from 'tabwright/commander';
enhance(new Command('app')).option('--mode <mode>', 'How').parse();`;

/** Copies what a clone would have, so that nothing here rebuilds the dist/ that other tests are using. */
function cleanCopy(sandbox) {
  const { stdout } = sandbox.run('git', ['-c', `safe.directory=${ROOT}`, 'ls-files', '-co', '--exclude-standard'], {
    cwd: ROOT,
  });
  const files = stdout
    .trim()
    .split('\n')
    .filter((file) => existsSync(join(ROOT, file)));
  for (const file of files) cpSync(join(ROOT, file), sandbox.path('clone', file));
  return sandbox.path('clone');
}

function expectNpmInstalls(sandbox, packages) {
  // npm reads the real settings, to reach its registry, and writes only to the sandbox.
  const settings = { npm_config_userconfig: process.env.npm_config_userconfig ?? join(homedir(), '.npmrc') };
  const env = { ...process.env, ...settings, HOME: sandbox.home, npm_config_cache: sandbox.path('npm-cache') };
  const npm = sandbox.run('npm', ['install', '--allow-git=all', ...packages], { env });
  expect(npm.status, npm.stderr).toBe(0);
}

function packTarball(sandbox) {
  const clone = cleanCopy(sandbox);
  symlinkSync(join(ROOT, 'node_modules'), join(clone, 'node_modules'));
  return join(clone, sandbox.run('npm', ['pack', '--silent'], { cwd: clone }).stdout.trim().split('\n').at(-1));
}

function expectInstalls(sandbox, source) {
  expectNpmInstalls(sandbox, [source, join(ROOT, 'node_modules/commander')]);
  const host = sandbox.write('work/host.mjs', HOST);
  expect(sandbox.node(host, ['--help']).stdout).toMatch(/^Options\n +--mode <mode> +How/m);
  expect(sandbox.node(host, ['completion', 'zsh']).stdout).toMatch(/^#compdef app/);
  expect(sandbox.run('node_modules/.bin/tabwright', ['show', host]).stdout).toContain('--mode <mode>');
}

describe.skipIf(isMissing('git'))('into an empty project', () => {
  test('the packed tarball installs, runs and has types that work with the newest @types/node', () => {
    const sandbox = sandboxForTest();
    sandbox.write('work/package.json', '{}');
    expectInstalls(sandbox, packTarball(sandbox));
    expect(readFileSync(sandbox.path('work/node_modules/tabwright/dist/THIRD-PARTY-NOTICES'), 'utf8')).toMatch(
      /^chalk 5/m,
    );

    expectNpmInstalls(sandbox, ['@types/node@latest']);
    for (const name of ['yargs', 'cac', '@types/yargs'])
      symlinkSync(join(ROOT, 'node_modules', name), sandbox.path('work/node_modules', name));
    cpSync(join(ROOT, 'test/fixtures/typed-host.mts'), sandbox.path('work/typed.mts'));
    const options = ['--noEmit', '--strict', '--module', 'nodenext', '--types', 'node', 'typed.mts'];
    expect(sandbox.node(join(ROOT, 'node_modules/typescript/bin/tsc'), options)).toMatchObject({
      status: 0,
      stdout: '',
    });
  });

  test('a git URL installs and runs', { timeout: 300_000 }, () => {
    const sandbox = sandboxForTest();
    sandbox.write('work/package.json', '{}');
    const cwd = cleanCopy(sandbox);
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
    for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'All']])
      sandbox.run('git', args, { cwd });
    expectInstalls(sandbox, `git+file://${cwd}`);
  });
});

test.skipIf(isMissing('git'))('the tarball installs beside marked 12 and yargs 16', () => {
  const sandbox = sandboxForTest();
  sandbox.write('work/package.json', '{}');
  expectNpmInstalls(sandbox, ['--save-dev', 'marked@12.0.2', 'yargs@16.2.0']);
  expectInstalls(sandbox, packTarball(sandbox));
});
