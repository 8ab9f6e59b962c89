import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { commandAt, flagsOf, invitingScript, withTabwright } from '../../cli/command.js';
import { installPackages } from '../../support/packages.js';
import { nodeVersion } from '../hosts/runtimes.js';

beforeAll(() => {
  installPackages('test/field/hosts');
});

/** Reads the script that `write` makes with that version of Node. The user's folder must stay empty. */
function readOn(version, write, env = {}) {
  const { sandbox } = withTabwright();
  symlinkSync(nodeVersion(version), join(sandbox.bin, 'node'));
  const { stdout, stderr } = sandbox.run('tabwright', ['spec', write(sandbox)], { env });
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

const LITTER = "try { fs.writeFileSync('litter', ''); } catch {}";
const WRITING_APP = invitingScript(`${LITTER} console.log('Usage: clean [--deep]');`);

/** A program whose `clean` writes. Beside it are a config file that allows that, and a module that writes as it loads. */
const withShebang = (options) => (sandbox) => {
  sandbox.write('node.config.json', '{ "permission": { "allow-fs-write": ["*"], "allow-fs-read": ["*"] } }');
  sandbox.write('early.cjs', `const fs = require('fs'); if (process.argv[2] !== '--help') ${LITTER}`);
  sandbox.write('package.json', '{ "type": "module" }');
  return sandbox.write('app', `#!/usr/bin/env -S node ${options}\n${WRITING_APP}`, 0o755);
};

test.each([
  ['--permission-audit', ''],
  ['', '--permission-audit'],
  ['', '"--permission_audit"'],
  ['--permission-audit --require ../early.cjs', ''],
  ['--permission-audit --import ../early.cjs', ''],
  ['--experimental-config-file=../node.config.json', ''],
  ['--permission --allow-fs-read * --allow-fs-write *', ''],
  ['', '--permission --allow-fs-read=* "--allow-fs-write=*" --allow-child-process'],
  ['--no-permission', ''],
])('a command is read and confined with "%s" in the shebang and "%s" in NODE_OPTIONS', (options, NODE_OPTIONS) => {
  const { spec } = readOn('26', withShebang(options), { NODE_OPTIONS });
  expect(flagsOf(commandAt(spec, 'clean'))).toEqual(['--deep']);
});

test.each(['--prof', '--trace-event-categories node'])('Node writes no log for a command with %s', (options) => {
  const { spec } = readOn('26', (sandbox) => {
    sandbox.write('bin/app-clean', `#!/usr/bin/env -S node ${options}\nconsole.log('Usage: clean [--deep]');`, 0o755);
    return sandbox.script('app.cjs', "new (require('commander').Command)('app').command('clean', 'Tidy up').parse();");
  });
  expect(flagsOf(commandAt(spec, 'clean'))).toEqual(['--deep']);
});

/** Stands in for a flag of a later Node, by adding `option` to each confined start after the known ones are dropped. */
function withUnknownOption(option, write) {
  return (sandbox) => {
    sandbox.write('narrow.json', '{ "permission": { "allow-fs-write": ["./litter"] } }');
    sandbox.write(
      'later-node.cjs',
      `const processes = require('child_process'), { spawn } = processes;
       processes.spawn = (file, args, options) =>
         spawn(file, args.includes('--allow-fs-read=*') ? ['${option}', ...args] : args, options);`,
    );
    return write(sandbox);
  };
}
const LATER_NODE = { NODE_OPTIONS: '--require ../later-node.cjs' };

describe('an option that is not dropped', () => {
  test.each([
    ['26', '--permission-audit', 'it does not deny writes'],
    ['26', '--experimental-config-file=../node.config.json', 'it does not deny writes'],
    ['26', '--experimental-config-file=../narrow.json', '--allow-fs-write is set'],
    ['26', '--allow-net', '--allow-net is set'],
    ['22.3', '--allow-fs-write=/absent', '--allow-fs-write is set'],
    ['20.12', '--allow-child-process', '--allow-child-process is set'],
  ])('on Node %s, %s keeps the command and its preloads from running', (version, option, cause) => {
    const write = withShebang('--require ../early.cjs --import ../early.cjs');
    const { spec, stderr } = readOn(version, withUnknownOption(option, write), LATER_NODE);
    expect(flagsOf(commandAt(spec, 'clean'))).toEqual([]);
    expect(stderr).toBe(
      `warning: The help of "app clean" was skipped. Node cannot confine the program, because ${cause}. Check NODE_OPTIONS, the program's first line and Node's config file.\n`,
    );
  });

  test('keeps a loader from running in its own thread', () => {
    const write = (sandbox) => {
      sandbox.write('loader.mjs', `import fs from 'node:fs'; if (process.permission) ${LITTER}`);
      return withShebang('--no-warnings --loader ../loader.mjs')(sandbox);
    };
    expect(readOn('26', withUnknownOption('--permission-audit', write), LATER_NODE).stderr).toContain('cannot confine');
  });

  test('is named where a longer page is skipped', () => {
    const source = `if (process.argv[3]) require('fs').mkdirSync('litter');
      else console.log('Usage: app [--fast]\\nFor the rest, use "app --help --all".');`;
    const write = withUnknownOption('--permission-audit', (sandbox) => sandbox.write('app.cjs', source));
    expect(readOn('26', write, LATER_NODE).stderr).toContain('Its longer help was skipped. Node cannot confine');
  });
});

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
