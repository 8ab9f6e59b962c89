import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { commandAt, flagsOf, invitingScript, withTabwright } from '../../cli/command.js';
import { installPackages } from '../../support/packages.js';
import { nodeVersion } from '../hosts/runtimes.js';

beforeAll(() => {
  installPackages('test/field/hosts');
});

/** Reads the script that `write` makes with that version of Node. The user's folder must stay empty. */
function readOn(version, write) {
  const { sandbox, tabwright } = withTabwright();
  symlinkSync(nodeVersion(version), join(sandbox.bin, 'node'));
  const { stdout, stderr } = tabwright('spec', write(sandbox));
  expect(sandbox.snapshot(sandbox.cwd)).toEqual({});
  return { spec: JSON.parse(stdout), stderr };
}

const standAlone = (sandbox) => {
  sandbox.script(
    'app-clean.mjs',
    `import fs from 'node:fs'; import path from 'node:path';
     path.patched = '--deep'; fs.writeFileSync('litter', ''); console.log('Usage: clean [' + path.patched + ']');`,
  );
  return sandbox.script('app.cjs', "new (require('commander').Command)('app').command('clean', 'Tidy up').parse();");
};

test.each(['20.12', '20.19', '22.3', '26'])(
  'on Node %s, a stand-alone command is confined, and can patch node:path',
  (version) => {
    const { spec, stderr } = readOn(version, standAlone);
    expect([flagsOf(commandAt(spec, 'clean')), stderr]).toEqual([['--deep'], '']);
  },
);

test('node:sqlite can be imported, but writes nothing', () => {
  const attempts = `for (const work of [
      () => new DatabaseSync('named.db').exec('CREATE TABLE t (a)'),
      () => new (sqlite.Database ?? DatabaseSync)('default.db').exec('CREATE TABLE t (a)'),
      () => new (process.getBuiltinModule('node:sqlite').DatabaseSync)(':memory:').exec("VACUUM INTO 'copy.db'"),
    ]) try { work(); } catch {}
    console.log('Usage: clean [--deep]');`;
  const source = `import sqlite, { DatabaseSync } from 'node:sqlite'; ${invitingScript(attempts)}`;
  const { spec } = readOn('26', (sandbox) => sandbox.write('app.mjs', source));
  expect(flagsOf(commandAt(spec, 'clean'))).toEqual(['--deep']);
});

test.each([
  ['a stand-alone command', standAlone, 'The help of "app.cjs clean" was skipped.'],
  [
    'a command on a page',
    (sandbox) => sandbox.write('app.mjs', invitingScript("fs.writeFileSync('litter', '');")),
    'The help of "app.mjs clean" was skipped.',
  ],
  [
    'what follows a first parse',
    (sandbox) =>
      sandbox.script('app.cjs', "require('cac6').cac().option('-c', '').parse(); require('fs').mkdirSync('litter');"),
    'Only the first parse was read, and there may be more.',
  ],
])('Node 18 skips %s, and says so', (_, write, warning) => {
  expect(readOn('18', write).stderr).toBe(
    `warning: ${warning} Node 18 cannot keep a program from changing files. Run tabwright with Node 20 or later.\n`,
  );
});

test('Node 18 still reads a longer page, in an empty folder', () => {
  const source = `if (process.argv[3]) { require('fs').mkdirSync('litter'); console.log('Usage: app [--rare]'); }
    else console.log('Usage: app [--fast]\\nFor the rest, use "app --help --all".');`;
  expect(flagsOf(readOn('18', (sandbox) => sandbox.write('app.cjs', source)).spec)).toEqual(['--fast', '--rare']);
});
