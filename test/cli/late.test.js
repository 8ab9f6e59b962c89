import { expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { commandAt, flagsOf, withTabwright } from './command.js';

/** Reads a host whose own code follows `rest`. Nothing that it marks may have happened. */
function read(framework, rest, prepare = () => {}) {
  const { sandbox, tabwright } = withTabwright();
  prepare(sandbox);
  const host = writeHost(sandbox, framework, rest);
  const { stdout, ...result } = tabwright('spec', host.script);
  expect(host.marks()).toBe('');
  return { ...result, spec: stdout && JSON.parse(stdout) };
}

test.each([
  ['yargs', "library.default(process.argv.slice(2)).help(false).option('config').parse()"],
  [
    'commander',
    "new library.Command().helpOption(false).allowUnknownOption().allowExcessArguments().option('-c <x>').parse()",
  ],
  ['cac', "library.cac().option('--config <x>', '').parse()"],
])('after a first look at the line, %s is read at its second parse', (framework, firstLook) => {
  expect(flagsOf(commandAt(read(framework, `${firstLook}; cli.parse();`).spec, 'go'))).toContain('--via');
});

test('a parse that ignores --help, and is the only one, is read without doing the work behind it', () => {
  const { spec } = read(
    'yargs',
    `import { execSync } from 'node:child_process'; import { createServer } from 'node:net';
     library.default(process.argv.slice(2)).help(false).option('port').parse();
     const done = [() => fs.rmSync(process.argv[1]), () => execSync('true'), () => createServer().listen(0, '127.0.0.1')]
       .filter((work) => { try { work(); return true; } catch { return false; } });
     mark('work'); console.log('Options:\\n  --done-' + done.length + '  Work'); process.exit();`,
  );
  expect(flagsOf(spec)).toEqual(['--port', '--version', '--done-0']);
});

test('commands that an action adds for its own --help are read, with the flags that it prints', () => {
  const { spec } = read(
    'commander',
    `const late = new library.Command('app').helpOption(false).option('-h, --help').allowUnknownOption();
     late.action(async () => { await 0; late.command('build').option('--mode <m>').action(() => mark('build'));
       console.log('Options:\\n  --shared  For the default command'); }).parseAsync();`,
  );
  expect([flagsOf(spec), flagsOf(commandAt(spec, 'build'))]).toEqual([['-h', '--help', '--shared'], ['--mode']]);
});

test('a hollow tree is no success', () => {
  const result = read(
    'commander',
    "new library.Command('app').helpOption(false).option('-h, --help').allowUnknownOption().action(() => {}).parse();",
  );
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('prints nothing') });
});

test("commander's stand-alone executables are asked, in any language; a missing one is named", () => {
  const { spec, stderr } = read(
    'commander',
    "new library.Command('app').command('add', 'Add').command('old', 'Old').command('gone', 'Gone').executableDir('.').parse(); mark('work');",
    (sandbox) => {
      sandbox.script(
        'host-add.cjs',
        "const { program } = require('commander'); program.command('tag').option('--force').action(() => {}); program.parse();",
      );
      sandbox.write('project/host-old', '#!/bin/sh\necho "Usage: old [--legacy]"', 0o755);
    },
  );
  expect(flagsOf(commandAt(spec, 'add', 'tag'))).toContain('--force');
  expect(commandAt(spec, 'old')).toMatchObject({ description: 'Old', flags: [{ names: ['--legacy'] }] });
  expect(stderr).toMatch(/^warning: "\S+ gone" may lack flags\.[^\n]*\n$/);
});

test.each([
  [
    'a preSubcommand hook',
    'commander',
    `cli.command('late').action(() => mark('action'));
     cli.hook('preSubcommand', (_, command) => { command.option('--found'); }).parse();`,
  ],
  [
    'an action that passes the line on',
    'commander',
    `const outer = new library.Command('app');
     outer.command('late').helpOption(false).allowUnknownOption().allowExcessArguments()
       .action(() => { mark('work'); new library.Command().option('--found').parse(); }); outer.parse();`,
  ],
  [
    'a second parse, for which the first only names it',
    'yargs',
    `if (library.default([]).command('late', 'Late').parse(process.argv.slice(2, 3))._[0] === 'late')
       cli.command('late', 'Late', { found: {} }).parse();`,
  ],
])('a command that comes from %s is read', (_, framework, rest) => {
  const { spec, stderr } = read(framework, rest);
  expect([flagsOf(commandAt(spec, 'late')), stderr]).toEqual([expect.arrayContaining(['--found']), '']);
});

test.each(['', 'async'])('a builder that exits on our --help is run again without it: %s', (kind) => {
  const builder = `${kind} (own) => process.argv.includes('--help') ? process.exit(0) : own.option('found')`;
  const { spec, stderr } = read('yargs', `cli.command('shy', 'Shy', ${builder}).parse();`);
  expect([flagsOf(commandAt(spec, 'shy')), stderr]).toEqual([['--found'], '']);
});

test("headings that a program adds to yargs's help become groups", () => {
  const { spec } = read(
    'yargs',
    `const text = await library.default(process.argv.slice(2)).scriptName('app')
       .command('go', 'Leave', {}, () => mark('action')).command('rest', 'Stay', {}, () => mark('action')).getHelp();
     console.log(text.replace('  app rest', '\\nAT HOME\\n  app rest'));`,
  );
  expect(spec.commands.map(({ name, group }) => [name, group])).toEqual([
    ['go', undefined],
    ['rest', 'At home'],
  ]);
});
