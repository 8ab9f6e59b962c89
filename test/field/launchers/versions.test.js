import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeManifest } from '../../launchers/project.js';
import { closing } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { findTool, ROOT } from '../../support/tools.js';
import { LAUNCHER_FILES, realSandbox } from './real.js';

// Each line is typed with `--mode st<TAB>` after it. TAB must make that `staging` exactly where the real launcher
// gives the flag to the command `serve` of the tool.

const TOOL = `#!/usr/bin/env node
const { Command, Option } = require(${JSON.stringify(join(ROOT, 'node_modules/commander'))});
const program = new Command('lathe');
program.command('serve').addOption(new Option('--mode <m>').choices(['staging'])).action(({ mode }) => console.log('mode=' + mode));
program.command('other').allowUnknownOption().allowExcessArguments().action(() => {});
program.parse();
`;

const PNPM = [
  'dev',
  'dev --',
  'run dev',
  'lathe serve',
  'exec lathe serve',
  'chain',
  'nested',
  'deploy',
  'server',
  'rebuild',
]
  .concat(['-F web web', '-F web dev', '-F @shop/* run web', '-F ./packages/web web', '-r web', '-C packages/web web'])
  .concat(['-F web exec lathe serve', '-rF web web', '-Fweb web', '--prefix packages/web web', 'wrapped'])
  .concat(['-r check', '-r --include-workspace-root check', '-F web --include-workspace-root check']);
const YARN = ['dev', 'dev --', 'run dev', 'lathe serve', 'exec lathe serve', 'exec lathe serve --', 'check', 'chain']
  .concat(['workspace @shop/web web', 'workspace @shop/web web --', 'workspace @shop/web dev', 'workspace web web'])
  .concat(['--cwd packages/web web', 'web:serve', 'run web:serve']);

const CASES = [
  [
    'npm',
    'npm',
    undefined,
    ['run dev', 'run dev --', 'exec -- lathe serve', 'run chain --', 'run nested --', 'run lathe serve --'].concat([
      'run web -w @shop/web --',
      '-w packages/web run web --',
      'run dev -w packages/web --',
      'run web -w web --',
      'run web -sw @shop/web --',
      'run check -w @shop/web --include-workspace-root --if-present --',
      'restart --',
      'exec --no -- lathe@1.0.0 serve',
    ]),
  ],
  ['pnpm 10', 'pnpm', 'pnpm@10.34.10', PNPM],
  [
    'pnpm 12',
    'pnpm',
    'pnpm@12.30.1',
    [...PNPM, '--env-file /dev/null dev', '--store-dir store dev', '--registry http://localhost dev'],
  ],
  ['yarn 1', 'yarn', undefined, YARN],
  ['yarn 4', 'yarn', undefined, [...YARN, 'workspaces foreach -A run web']],
  [
    'bun',
    'bun',
    undefined,
    ['dev', 'dev --', 'run dev', 'lathe serve', 'x lathe serve', 'check', 'chain', '--cwd=packages/web web'].concat([
      '--filter @shop/web web',
      '--filter web web',
      'run --filter ./packages/web web',
      '--filter @shop/web dev',
      '-F @shop/web build',
      '-F @shop/web build --',
      '--filter=@shop/web build',
      '-F@shop/web web',
      '-F @shop/web run web',
      '--cwd packages/web build',
      'run --parallel dev',
      'lint',
    ]),
  ],
];

function makeWorkspace(sandbox, launcher, packageManager) {
  const serving = Object.fromEntries(
    ['dev', 'check', 'deploy', 'server', 'rebuild', 'restart', 'lint'].map((name) => [name, 'lathe serve']),
  );
  const nested = launcher === 'npm' ? 'npm run dev --' : `${launcher} dev`;
  writeManifest(sandbox, sandbox.cwd, {
    name: 'shop',
    private: true,
    packageManager,
    workspaces: ['packages/*'],
    scripts: { ...serving, chain: 'lathe other && lathe serve', nested, wrapped: 'nice -- lathe serve' },
    devDependencies: { lathe: 'file:./lathe' },
  });
  writeManifest(sandbox, join(sandbox.cwd, 'packages/web'), {
    name: '@shop/web',
    version: '1.0.0',
    scripts: { web: 'lathe serve', 'web:serve': 'lathe serve', build: 'lathe serve', dev: 'lathe other' },
    devDependencies: { lathe: 'file:../../lathe' },
  });
  writeManifest(sandbox, join(sandbox.cwd, 'lathe'), { name: 'lathe', version: '1.0.0', bin: 'cli.js' });
  sandbox.write(join(sandbox.cwd, 'lathe/cli.js'), TOOL, 0o755);
  if (launcher === 'pnpm') sandbox.write(join(sandbox.cwd, 'pnpm-workspace.yaml'), "packages:\n  - 'packages/*'\n");
}

test.each(CASES)(
  'TAB completes a flag exactly where %s passes it on',
  { timeout: 400_000 },
  async (version, launcher, packageManager, lines) => {
    const sandbox = realSandbox();
    const real = LAUNCHER_FILES[version] ?? findTool(launcher);
    const log = sandbox.path('typed');
    rmSync(join(sandbox.bin, launcher), { force: true });
    sandbox.write(`bin/${launcher}`, `#!/bin/sh\necho "$*" >>'${log}'\nexec '${real}' "$@"\n`, 0o755);
    // With a `packageManager`, pnpm would ask the registry about its own version.
    Object.assign(sandbox.env, {
      npm_config_manage_package_manager_versions: 'false',
      pnpm_config_pm_on_fail: 'ignore',
    });
    if (version === 'yarn 4') {
      delete sandbox.env.YARN_DISABLE_SELF_UPDATE_CHECK;
      Object.assign(sandbox.env, {
        YARN_ENABLE_NETWORK: '0',
        YARN_ENABLE_TELEMETRY: '0',
        YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
        YARN_NODE_LINKER: 'node-modules',
      });
    }
    makeWorkspace(sandbox, launcher, packageManager);
    const offline = ['yarn 4', 'bun'].includes(version) ? [] : ['--offline'];
    expect(sandbox.run(launcher, ['install', ...offline])).toMatchObject({ status: 0 });
    prepareHome(sandbox, 'bash', 'set -f');
    expect(sandbox.run('tabwright', ['install', '--shell', 'bash']).stdout).toMatch(/completes?:\n.*lathe/);
    const session = await closing(openSession(sandbox, 'bash'));

    const [completed, passedOn] = [[], []];
    for (const line of lines) {
      rmSync(log);
      const output = await session.run(`${launcher} ${line} --mode st↹`);
      const isCompleted = readFileSync(log, 'utf8').split('\n')[0].endsWith('staging');
      const received = isCompleted ? output : sandbox.run(launcher, `${line} --mode staging`.split(' ')).stdout;
      if (isCompleted) completed.push(line);
      if (received.includes('mode=staging')) passedOn.push(line);
    }
    expect(completed).toEqual(passedOn);
    expect(completed.length).toBeGreaterThan(lines.length / 2);
  },
);
