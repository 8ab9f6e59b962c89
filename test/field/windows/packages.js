import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { ROOT } from '../../support/tools.js';
import { HOME } from './wine.js';

export const GLOBAL_BIN = `${HOME}\\AppData\\Roaming\\npm`;
const NPM = "node 'C:\\Program Files\\nodejs\\node_modules\\npm\\bin\\npm-cli.js'";

/** The start of a command's script, as `Sandbox.command` has it: it logs each request, and records any other run. */
export const RECORDER = `#!/usr/bin/env node
const fs = require('node:fs');
const args = process.argv.slice(2);
if (args[0] === '--generate-shell-completion') fs.appendFileSync('C:/requests', args[1] + '\\n');
else if (!/^(completion|--help|--.*-completion)$/.test(args[0]) || process.env.RECORD_ALL) {
  fs.writeFileSync('C:/received', ['app', ...args, ''].join('\\0'));
  process.exit();
}
`;

function tarball(windows, name) {
  const file = windows.path(`packages/${name}.tgz`);
  expect(windows.run('tar', ['-czf', file, '-C', windows.path('packages'), name]).status).toBe(0);
  return windows.spell(file);
}

/** A package whose command is `cli.cjs`, and the path of its tarball. */
export function pack(windows, name, version, files) {
  const manifest = JSON.stringify({ name, version, type: 'module', bin: 'cli.cjs' });
  for (const [file, text] of Object.entries({ 'package.json': manifest, ...files })) {
    windows.write(`packages/${name}-${version}/${file}`, text);
  }
  return tarball(windows, `${name}-${version}`);
}

export const fixture = (name) => readFileSync(join(ROOT, 'test/fixtures', name), 'utf8');

/** Tabwright and commander, which the other global packages then find beside them. */
export function packLibraries(windows) {
  for (const name of ['package.json', 'dist']) {
    cpSync(join(ROOT, name), windows.path('packages/tabwright', name), { recursive: true });
  }
  cpSync(join(ROOT, 'node_modules/commander'), windows.path('packages/commander'), { recursive: true });
  return [tarball(windows, 'tabwright'), tarball(windows, 'commander')];
}

/** With the real npm, which writes the real shims. */
export async function installGlobally(session, tarballs) {
  const options = `--global --prefix '${GLOBAL_BIN}' --ignore-scripts --loglevel=error`;
  expect(await session.run(`${NPM} install ${options} ${tarballs.join(' ')}`)).toMatch(/(added|changed) \d+ package/);
}
