import { closeSync, existsSync, openSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';

const CREATE = {
  commander: "import { Command } from 'commander'; const cli = new Command('app');",
  yargs: "import yargs from 'yargs'; const cli = yargs(process.argv.slice(2)).scriptName('app');",
  cac: "import { cac } from 'cac'; const cli = cac('app');",
};

/** Writes a program, and returns a function that runs it. With PLAIN in the environment, it is not enhanced. */
function program(framework, declarations, parse = 'cli.parse();') {
  const sandbox = sandboxForTest();
  const script = sandbox.script(
    'app.mjs',
    `import { enhance, extend } from 'tabwright/${framework}'; ${CREATE[framework]}
    const show = (...given) => console.log('GOT', JSON.stringify(given[0]));
    ${declarations}; if (!process.env.PLAIN) enhance(cli); ${parse}`,
  );
  return (line, options) => sandbox.node(script, line.split(' '), options);
}

const OWN_HELP = "(s) => void s.helpOption(false).option('--help <t>')";

test.each([
  ['yargs', 'x', "cli.command('say <text>', '', {}, show)", `cli.parse('say "try gcc --help=warnings first"');`],
  ['yargs', 'help list', "cli.command('list', '').command('$0', '', {}, show)"],
  ['yargs', 'exec gcc --help=warnings', "cli.command('exec', '', (exec) => exec.help(false), show)"],
  ['yargs', '--help=json', "cli.help(false).option('help', { type: 'boolean' }).command('$0', '', {}, show)"],
  ['yargs', '--print-completion', "cli.command('$0', '', { 'print-completion': { type: 'boolean' } }, show)"],
  ['commander', 'deploy --help=json', "cli.command('list'); cli.on('command:*', show)"],
  ['commander', 'completion', "cli.command('list'); cli.on('command:*', show)"],
  ['commander', 's --help=foo', `cli.command('s').action(show); cli.hook('preSubcommand', (_, s) => (${OWN_HELP})(s))`],
  [
    'commander',
    's --help=foo',
    `const own = ${OWN_HELP}; const s = cli.command('s').action(show);
    extend(s, { '': { define: async (copy) => own(copy) } }); cli.hook('preSubcommand', () => own(s))`,
  ],
  ['cac', 'help build', "cli.option('--help', '').command('build')", 'show(cli.parse().args);'],
  ['cac', 'help build', "cli.help().command('build'); cli.addEventListener('command:*', () => show('any'))"],
  ['cac', 'completion', "cli.help().command('run'); cli.command('[...filters]').action(show)"],
  ['cac', 'completion notes', "cli.help().command('run'); cli.command('[...filters]').action(show)"],
  ['cac', '--print-completion', "cli.command('').option('--print-completion', '').action(show)"],
])("%s: `%s` is the program's, after %s", (framework, line, declarations, parse) => {
  const run = program(framework, declarations, parse);
  const plain = run(line, { env: { PLAIN: '1' } });
  expect(plain.stdout).toContain('GOT');
  expect(run(line)).toEqual(plain);
});

test('beside a default command with operands, `completion` is ours before a shell or `--help`', () => {
  const run = program('cac', "cli.help().command('run'); cli.command('[...filters]').action(show)");
  expect(run('completion fish').stdout).toContain('complete -c app');
  expect(run('completion --help').stdout).toContain('app completion <command>');
});

test('a command that the author has named is never an operand, so an old script’s request runs nothing', () => {
  const declared =
    "cli.help().command('[...filters]').action(show); enhance(cli, { completion: { command: 'complete' } })";
  const run = program('cac', declared);
  for (const line of ['complete', 'complete -- --rep']) expect(run(line)).toMatchObject({ status: 1, stdout: '' });
});

test("yargs's own switch is known under another text, and as an alias", () => {
  for (const declared of ["help('help', 'Tell me')", "help('h').alias('h', 'help')"])
    expect(JSON.parse(program('yargs', `cli.${declared}`)('--help=json').stdout).name).toBe('app');
});

describe('help does not end a program that has turned exiting off', () => {
  const END = "console.log('AFTER'); process.exitCode = 3;";
  const GO = "cli.command('go', 'Travel')";

  test.each([
    ['yargs', '--grep help', GO, "cli.exitProcess(false).parse(['help', 'go'], (_, __, text) => console.log(text));"],
    ['yargs', 'help go', GO, 'cli.parse(process.argv.slice(2), (_, __, text) => console.log(text));'],
    ['yargs', 'go --help=json', GO, 'cli.exitProcess(false).parse();'],
    [
      'commander',
      'go --help=json',
      "cli.exitOverride().command('go').description('Travel')",
      'try { cli.parse(); } catch {}',
    ],
    [
      'commander',
      'x',
      "cli.exitOverride().command('go').description('Travel')",
      "process.argv.splice(2, 1, '--help=json'); try { cli.parse(); } catch {}",
    ],
    ['cac', '--channel help', `cli.help(); ${GO}`, "cli.parse(['node', 'app', 'help', 'go']);"],
    ['cac', 'x', `cli.help(); ${GO}`, "process.argv.splice(2, 1, '--help=json'); cli.parse();"],
  ])('%s, started with `%s`', (framework, line, declarations, parse) => {
    const run = program(framework, declarations, `${parse} ${END}`);
    expect(run(line)).toEqual({ status: 3, stdout: expect.stringMatching(/Travel.*AFTER\n$/s), stderr: '' });
  });

  test('nor does `completion`, where the word is the value of a flag', () => {
    const run = program('yargs', GO, `cli.parse(['completion'], () => {}); ${END}`);
    expect(run('--grep completion')).toEqual({ status: 3, stdout: 'AFTER\n', stderr: '' });
  });
});

test.each(['commander', 'yargs', 'cac'])("%s: a host that has loaded Jest's matchers is as any other", (framework) => {
  const sandbox = sandboxForTest();
  const rest = "globalThis[Symbol.for('$$jest-matchers-object')] = {}; enhance(cli).parse(); mark('work');";
  const host = writeHost(sandbox, framework, rest);
  expect(host.ask(['go', '--v']).stdout).toContain('--via\n');
  expect(host.run(['completion', 'install', 'fish']).status).toBe(0);
  expect(Object.keys(sandbox.snapshot())).toContain('.config/fish/completions/app.fish');
  expect(host.marks()).toBe('');
});

describe.each(['completion install bash', 'completion bash', '--help=json', 'bad --help=json'])('`%s`', (line) => {
  test.each([
    ['throws in a callback', "setTimeout(() => { throw new Error('No config'); })", /No config/],
    ['never settles', '{}', /^error: The builder of the command "bad" did not finish\.\n$/],
  ])('fails with the cause, if a yargs builder %s', (_, body, cause) => {
    const run = program('yargs', `cli.command('bad', '', () => new Promise(() => ${body}))`, 'await cli.parseAsync();');
    expect(run(line)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(cause) });
  });
});

describe.each([
  ['yargs', 'completion bash', ''],
  ['cac', '--help=json', 'cli.help()'],
  ['yargs', '--help=json', 'cli.exitProcess(false)'],
])('%s: `%s` %s', (framework, line, declarations) => {
  test.skipIf(!existsSync('/dev/full'))('fails on a full disk', () => {
    const full = openSync('/dev/full', 'w');
    const result = program(framework, declarations)(line, { stdio: ['ignore', full, 'pipe'] });
    closeSync(full);
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('no space left on device') });
  });
});

test('a closed pipe is no error', () => {
  const sandbox = sandboxForTest();
  const { script } = writeHost(sandbox, 'commander', 'enhance(cli).parse();');
  const line = `{ node ${script} completion bash; echo $? >&2; } | true`;
  expect(sandbox.run('sh', ['-c', line]).stderr).toBe('0\n');
});

test.each([
  ['yargs', "cli.env('APP').option('api-key', { default: key })"],
  ['yargs', "cli.env('APP').command('$0 [api-key]', '', (root) => root.positional('api-key', { default: key }))"],
  ['yargs', "cli.env('APP').option('api-key', { array: true, default: key.split(',') })"],
  ['commander', "cli.addOption(cli.createOption('--api-key <key>').env('APP_API_KEY').default(key))"],
  [
    'cac',
    "extend(cli.help().option('--api-key <key>', '', { default: key }), { '--api-key': { env: 'APP_API_KEY' } })",
  ],
])("%s: a default that equals its own variable's value is not shown, after %s", (framework, declarations) => {
  const run = program(framework, `const key = process.env.APP_API_KEY ?? 'usual'; ${declarations}`);
  for (const line of ['--help', '--help=json', '--help=man', '--help=markdown']) {
    expect(run(line).stdout).toContain('usual');
    expect(run(line, { env: { APP_API_KEY: 'hunter2,b' } }).stdout).toMatch(/^(?!.*hunter2).*api.{1,2}key/s);
  }
});

test('a request stays one after the host has added a word to it', () => {
  const declared =
    "cli.command('unset').option('--stage <name>').option('--force').action(show); process.argv.push('--force')";
  const run = program('commander', declared);
  expect(run('unset --st --generate-shell-completion').stdout).toBe('--stage\n');
  expect(run('unset --stage --generate-shell-completion').stdout).not.toContain('GOT');
  expect(run('unset --stage --generate-shell-completion --force').stdout).toContain('GOT');
});
