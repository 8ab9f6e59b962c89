import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { takeRuns, writeManifest } from '../../launchers/project.js';
import { closing } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { ROOT } from '../../support/tools.js';
import { LAUNCHER_FILES, realSandbox, runLauncher, VERSIONS } from './real.js';

// Each launcher links a tool in a way of its own, and changes that way from time to time.

/** A stand-in for vite, which is a known tool. Returns the path of its tarball. */
function packVite(sandbox) {
  writeManifest(sandbox, sandbox.path('package'), { name: 'vite', version: '1.0.0', bin: { vite: 'bin/it is.js' } });
  const source = `#!/usr/bin/env node
try { require('node:fs').appendFileSync(${JSON.stringify(sandbox.path('runs'))}, 'vite\\n'); } catch {}
new (require(${JSON.stringify(join(ROOT, 'node_modules/commander'))}).Command)('vite').option('--mode <m>').option('--more').parse();`;
  sandbox.write('package/bin/it is.js', source, 0o755);
  expect(sandbox.run('tar', ['-czf', "Ann's.tgz", 'package'], { cwd: sandbox.root }).status).toBe(0);
  return sandbox.path("Ann's.tgz");
}

test.each(VERSIONS)('a known tool that %s has installed has its values', async (version) => {
  const sandbox = realSandbox();
  writeManifest(sandbox, sandbox.cwd, { name: 'shop', devDependencies: { vite: `file:${packVite(sandbox)}` } });
  sandbox.write('work/.env.staging', '');
  const offline = ['yarn 4', 'bun'].includes(version) ? [] : ['--offline'];
  expect(runLauncher(sandbox, version, ['install', ...offline])).toMatchObject({ status: 0 });
  prepareHome(sandbox, 'bash');
  expect(sandbox.run('tabwright', ['install', '--shell', 'bash']).stdout).toMatch(/completes:\n +vite\n/);
  takeRuns(sandbox);
  const session = await closing(openSession(sandbox, 'bash'));
  expect((await session.menu('npx vite --mode ', ['staging'])).text).toContain('production');
  expect(takeRuns(sandbox)).toEqual([]);
});

test.each(VERSIONS.filter((version) => version.startsWith('pnpm')))(
  'a global program of %s is not started in a new shell',
  async (version) => {
    const sandbox = realSandbox();
    const PNPM_HOME = join(sandbox.home, 'pnpm');
    Object.assign(sandbox.env, { PNPM_HOME, PATH: `${PNPM_HOME}:${PNPM_HOME}/bin:${sandbox.env.PATH}` });
    expect(runLauncher(sandbox, version, ['add', '-g', '--offline', packVite(sandbox)])).toMatchObject({ status: 0 });
    prepareHome(sandbox, 'bash');
    expect(sandbox.run('tabwright', ['install', 'vite', '--shell', 'bash']).status).toBe(0);
    expect(takeRuns(sandbox)).toEqual(['vite']);
    const session = await closing(openSession(sandbox, 'bash'));
    await session.menu('vite --mo', ['--mode', '--more']);
    expect(takeRuns(sandbox)).toEqual([]);
  },
);

test('under Plug’n’Play, TAB gives the reason, and the remedy of status makes the tools complete', async () => {
  const sandbox = realSandbox();
  writeManifest(sandbox, sandbox.cwd, { name: 'shop', devDependencies: { vite: `file:${packVite(sandbox)}` } });
  delete sandbox.env.YARN_DISABLE_SELF_UPDATE_CHECK;
  Object.assign(sandbox.env, { YARN_ENABLE_NETWORK: '0', YARN_ENABLE_TELEMETRY: '0', COMPLETE_SHELL: 'bash' });
  rmSync(sandbox.path('bin/yarn'));
  symlinkSync(LAUNCHER_FILES['yarn 4'], sandbox.path('bin/yarn'));
  expect(sandbox.run('yarn', ['install']).status).toBe(0);
  prepareHome(sandbox, 'bash');
  sandbox.run('tabwright', ['install']);
  const session = await closing(openSession(sandbox, 'bash'));
  await session.menu('yarn vite --mo', ["Plug'n'Play"]);
  const [, remedy] = /✗ Project .*: (.*)/.exec(sandbox.run('tabwright', ['status']).stdout);
  expect(sandbox.run('sh', ['-c', remedy]).status).toBe(0);
  await session.menu('yarn vite --mo', ['--mode', '--more']);
  expect(sandbox.run('tabwright', ['status'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('1 tool completes'),
  });
});
