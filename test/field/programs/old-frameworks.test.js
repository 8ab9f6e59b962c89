import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { beforeAll, expect, test } from 'vitest';
import { commandAt, flagsOf, withTabwright } from '../../cli/command.js';
import { installPackages } from '../../support/packages.js';

let modules;
beforeAll(() => {
  modules = installPackages('test/field/programs');
});

const WORK = "require('node:fs').writeFileSync('worked', '')";

function read(framework, source, form) {
  const { sandbox, tabwright } = withTabwright();
  const script = sandbox.write(
    'app.js',
    `const library = require('${join(modules, framework)}');\n${source}\n${WORK};`,
  );
  sandbox.write('app-remote', '#!/bin/sh\necho "Usage: remote [--prune]"', 0o755);
  if (form === 'bundled')
    buildSync({
      entryPoints: [script],
      outfile: script,
      allowOverwrite: true,
      bundle: true,
      minify: true,
      platform: 'node',
      logLevel: 'silent',
    });
  const { stdout, stderr } = tabwright('spec', script);
  expect(sandbox.snapshot(sandbox.cwd)).toEqual({});
  expect(tabwright('spec', sandbox.write('saved.json', stdout)).stderr).toBe('');
  return { spec: JSON.parse(stdout), stderr };
}

const COMMANDER = `const cli = new library.Command('app').version('1.2.3').option('-c, --config <file>', 'Settings', 'app.json');
  cli.command('go <where> [more...]').alias('g').description('Go somewhere')
    .option('--via [road]', 'The road').option('--no-rest', 'Do not stop').option('--via [road]', 'Again')
    .on('--help', () => console.log('Drive safely.')).action(() => ${WORK});
  cli.command('secret', null, { noHelp: true }).action(() => ${WORK});
  cli.command('remote', 'Another executable');
  cli.parse(process.argv);`;

test.each([
  ...['2.9', '2', '3', '4', '5', '6', '7', '8'].map((version) => [`commander${version}`, 'plain']),
  ['commander2', 'bundled'],
  ['commander8', 'bundled'],
])('%s, %s', (framework, form) => {
  const { spec, stderr } = read(framework, COMMANDER, form);
  expect(stderr).toBe('');
  expect(spec).toMatchObject({ name: 'app', version: '1.2.3' });
  expect(spec.flags[1]).toMatchObject({ names: ['-c', '--config'], takes: 1, placeholder: 'file', inherited: true });
  expect(spec.commands.map(({ name, hidden }) => (hidden ? `(${name})` : name))).toEqual([
    'go',
    '(secret)',
    'remote',
    'help',
  ]);
  expect(commandAt(spec, 'go')).toMatchObject({
    aliases: ['g'],
    description: 'Go somewhere',
    epilog: 'Drive safely.',
    args: [
      { name: 'where', required: true },
      { name: 'more', variadic: true },
    ],
    flags: [{ names: ['--via'], takes: 'optional' }, { names: ['--no-rest'], takes: 0 }, { names: ['-h', '--help'] }],
  });
  expect(flagsOf(commandAt(spec, 'remote'))).toEqual(['--prune']);
});

const YARGS = `library.scriptName('app').version('1.2.3').option('config', { alias: 'c', type: 'string' })
  .option('local', { type: 'boolean', global: false })
  .command(['go <where>', 'g'], 'Go somewhere', (go) => go.positional('where', { choices: ['home'] })
    .option('via', { choices: ['road', 'rail'] }).example('$0 go home', 'Leave')
    .command('far', 'Further', { days: { type: 'number' } }, () => ${WORK}).argv, () => ${WORK})
  .command('bad', 'Fails', () => process.exit(2))
  .command('stay', 'Stay', () => library.option('long', { type: 'boolean' }), () => ${WORK})
  .argv;`;

test.each(['yargs15', 'yargs16'].flatMap((framework) => ['plain', 'bundled'].map((form) => [framework, form])))(
  '%s, %s',
  (framework, form) => {
    const { spec, stderr } = read(framework, YARGS, form);
    expect(stderr).toMatch(/^warning: "app bad" may lack flags\..*process\.exit\(2\)\n$/);
    expect(spec).toMatchObject({ name: 'app', version: '1.2.3' });
    expect(flagsOf(spec).sort()).toEqual(['--config', '--help', '--local', '--version', '-c']);
    expect(commandAt(spec, 'go')).toMatchObject({
      aliases: ['g'],
      args: [{ name: 'where', choices: ['home'] }],
      flags: [{ names: ['--via'], choices: ['road', 'rail'] }],
      examples: [{ command: 'app go home' }],
    });
    expect([flagsOf(commandAt(spec, 'go', 'far')), flagsOf(commandAt(spec, 'stay'))]).toEqual([['--days'], ['--long']]);
  },
);
