// A program that fails only because of how it is read.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addPackage, writeManifest } from '../launchers/project.js';
import { ROOT } from '../support/tools.js';
import { commandAt, flagsOf, invitingScript, withTabwright } from './command.js';

const ADVICE = "console.error('Error: Delete your lock file.'); process.exit(1);";

function specOf(clean) {
  const { sandbox, tabwright } = withTabwright();
  const source = `import net from 'node:net'; import { Worker } from 'node:worker_threads'; ${invitingScript(clean)}`;
  const { stdout, stderr } = tabwright('spec', sandbox.write('app.mjs', source));
  return { flags: flagsOf(commandAt(JSON.parse(stdout), 'clean')), stderr };
}

test.each([
  ["process.dlopen({}, 'native.node')", 'It needs to load a native addon'],
  ["spawnSync('true')", 'It needs to start another program'],
  ["new Worker('', { eval: true })", 'It needs to start a worker'],
  ["net.connect('daemon.sock')", 'It needs to open a connection'],
  ["fs.openSync('log', 'w')", 'It began to work instead of showing help'],
])('the advice of a program that was denied %s gives way to our reason', (attempt, reason) => {
  const { stderr } = specOf(`try { ${attempt}; } catch { ${ADVICE} }`);
  expect(stderr).toContain(reason);
  expect(stderr).not.toContain('lock file');
});

test('a confined program that fails by itself is quoted', () => {
  expect(specOf("fs.mkdirSync('cache'); throw new Error('No kiln.');").stderr).toContain('Error: No kiln.');
});

test('a program that waits for a child which it may not start is ended, with that reason', () => {
  const { stderr } = specOf("spawn('daemon').on('error', () => {}); setInterval(() => fs.existsSync('ready'), 10);");
  expect(stderr).toMatch(/may lack flags\. It needs to start another program, which Tabwright did not allow\.\n$/);
});

test('a program that goes on working after such a child is waited for', () => {
  const work = `spawn('git').on('error', () => {}); const end = Date.now() + 1300;
    (function step() { for (const at = Date.now(); Date.now() < at + 20; );
      if (Date.now() < end) setTimeout(step, 1); else console.log('Usage: clean [--deep]'); })();`;
  expect(specOf(work)).toEqual({ flags: ['--deep'], stderr: '' });
});

test('a tool that needs an addon and a project is read once the user names it', () => {
  const { sandbox, tabwright } = withTabwright();
  const source = `#!/usr/bin/env node
    const { program } = require('commander');
    if (!require('fs').existsSync('package.json')) process.exit(1);
    try { process.dlopen({}, 'native.node'); } catch ({ code }) { if (code === 'ERR_DLOPEN_DISABLED') { ${ADVICE} } }
    program.option('--deep').parse();`;
  addPackage(sandbox, sandbox.cwd, 'app', source);
  symlinkSync(join(ROOT, 'node_modules/commander'), join(sandbox.cwd, 'node_modules/commander'));
  writeManifest(sandbox, sandbox.cwd, { devDependencies: { app: '1' } });
  const { stdout } = tabwright('install', '-s', 'fish');
  expect(stdout).toMatch(/app +It shows no help in an empty folder\. It needs to load a native addon/);
  expect(stdout).not.toContain('lock file');
  expect(flagsOf(JSON.parse(tabwright('spec', 'app').stdout))).toContain('--deep');
});
