import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { withTabwright } from './command.js';

const HELP = "console.log('Usage: tool [--fast]');";
const LITTER = "require('node:fs').mkdtempSync(require('node:os').tmpdir() + '/litter-');";
const PATIENT = { timeout: 60_000 };

/** Starts a detached process with an empty environment, and writes down its id. It ends by itself in the end. */
const daemon = (file) => `const { pid } = require('node:child_process')
  .spawn('/bin/sleep', ['200'], { detached: true, stdio: 'ignore', env: {} }).on('spawn', function () { this.unref(); });
  require('node:fs').writeFileSync('${file}.new', String(pid)); require('node:fs').renameSync('${file}.new', '${file}');`;

/** A process that has ended may wait for ever to be collected. */
function isRunning(sandbox, pid) {
  const { stdout } = sandbox.run('/bin/sh', [
    '-c',
    `cat /proc/${pid}/stat 2>/dev/null || ps -o pid=,comm=,stat= -p ${pid}`,
  ]);
  return stdout !== '' && !/[) ] ?Z/.test(stdout);
}

const hasEnded = (sandbox, file) =>
  expect.poll(() => isRunning(sandbox, readFileSync(file, 'utf8').trim()), PATIENT).toBe(false);

test('what the program started is ended, also if it detached, and nothing else', async () => {
  const { sandbox, tabwright } = withTabwright();
  const bystander = spawn('/bin/sleep', ['200'], { env: sandbox.env, stdio: 'ignore' });
  onTestFinished(() => bystander.kill());
  const [direct, orphan] = [sandbox.path('direct'), sandbox.path('orphan')];
  const inner = sandbox.write('inner.cjs', daemon(orphan));
  const tool = sandbox.write(
    'tool.cjs',
    `${daemon(direct)} require('node:child_process').execSync('node ${inner}'); ${HELP}`,
  );
  expect(tabwright('spec', tool).status).toBe(0);
  await hasEnded(sandbox, direct);
  await hasEnded(sandbox, orphan);
  expect(isRunning(sandbox, bystander.pid)).toBe(true);
});

test('Ctrl-C ends the program and its daemon too, and leaves no file', async () => {
  const { sandbox } = withTabwright();
  const [pidFile, TMPDIR] = [sandbox.path('pid'), sandbox.path('tmp')];
  mkdirSync(TMPDIR);
  const tool = sandbox.write('tool.cjs', `${LITTER} ${daemon(pidFile)} setTimeout(() => {}, 200_000);`);
  const reader = spawn('tabwright', ['spec', tool, '--timeout', '200'], {
    env: { ...sandbox.env, TMPDIR },
    stdio: 'ignore',
  });
  await expect.poll(() => existsSync(pidFile), PATIENT).toBe(true);
  reader.kill('SIGINT');
  expect(await once(reader, 'exit')).toEqual([null, 'SIGINT']);
  await hasEnded(sandbox, pidFile);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test.each([
  ['it answers', "echo 'Usage: tool [--fast]'", '60', /^$/],
  ['it times out', 'exec sleep 200', '2', /^[^\n]*did not answer --help within 2 seconds[^\n]*\nA spec file[^\n]*\n$/],
])("a program's temporary files are removed, and no stack trace is printed, when %s", (_, ending, seconds, message) => {
  const { sandbox } = withTabwright();
  const TMPDIR = sandbox.path('tmp');
  mkdirSync(TMPDIR);
  const tool = sandbox.write('tool', `#!/bin/sh\ntouch "$TMPDIR/a" "$TEMP/b" "$TMP/c" || exit\n${ending}`, 0o755);
  const env = { TMPDIR, TEMP: TMPDIR, TMP: TMPDIR };
  expect(sandbox.run('tabwright', ['spec', tool, '--timeout', seconds], { env }).stderr).toMatch(message);
  expect(readdirSync(TMPDIR)).toEqual([]);
});

test('package managers are offline, and update checks and telemetry are off', () => {
  const { sandbox } = withTabwright();
  const script =
    '#!/bin/sh\necho "Usage: tool [--npm-$(npm config get offline)] [--quiet-$NO_UPDATE_NOTIFIER$DO_NOT_TRACK]"';
  const env = { NPM_CONFIG_OFFLINE: 'false' };
  const { stdout } = sandbox.run('tabwright', ['spec', sandbox.write('tool', script, 0o755)], { env });
  expect(JSON.parse(stdout).flags.flatMap(({ names }) => names)).toEqual(['--npm-true', '--quiet-11']);
});

test('a global tool is installed from an empty folder, which is removed', () => {
  const { sandbox, tabwright } = withTabwright();
  const log = sandbox.path('folder');
  sandbox.write('bin/tool', `#!/bin/sh\npwd > ${log}; touch litter; echo 'Usage: tool [--fast]'`, 0o755);
  expect(tabwright('install', 'tool', '-s', 'nushell').status).toBe(0);
  expect(existsSync(readFileSync(log, 'utf8').trim())).toBe(false);
  expect(sandbox.snapshot(sandbox.cwd)).toEqual({});
});

test("a project's tool that takes --help for an operand changes nothing in the project", () => {
  const { sandbox, tabwright } = withTabwright();
  sandbox.write('work/package.json', JSON.stringify({ devDependencies: { hooks: '1' } }));
  sandbox.write('work/node_modules/hooks/package.json', JSON.stringify({ name: 'hooks', bin: 'bin.js' }));
  const source = "require('node:fs').mkdirSync(process.argv[2]);";
  sandbox.write('work/node_modules/.bin/hooks', `#!/usr/bin/env node\n${source}`, 0o755);
  expect(tabwright('install', '-s', 'fish').stdout).toMatch(/only file names:\n +hooks .* Its --help prints nothing/);
  expect(readdirSync(sandbox.cwd).sort()).toEqual(['node_modules', 'package.json']);
});
