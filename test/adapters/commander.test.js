import { symlinkSync } from 'node:fs';
import { complete } from 'tabwright';
import { enhance, extend, toSpec } from 'tabwright/commander';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { COMMANDERS } from '../support/versions.js';

const values = async (program, ...words) =>
  (await complete(await toSpec(program), words, { cwd: import.meta.dirname })).map(({ value }) => value);

describe.each(COMMANDERS)('%s', async (framework) => {
  const { Command, Option } = await import(framework);

  /** An enhanced program whose output is caught. */
  function create(options) {
    const output = { out: '', err: '' };
    const program = new Command('app').exitOverride().configureOutput({
      writeOut: (text) => (output.out += text),
      writeErr: (text) => (output.err += text),
    });
    enhance(program, options);
    const run = (...args) => {
      Object.assign(output, { out: '', err: '' });
      try {
        program.parse(args, { from: 'user' });
      } catch (error) {
        return { ...output, code: error.code, exitCode: error.exitCode, message: error.message };
      }
      return output;
    };
    return { program, run, output };
  }

  test('every route gives our help, for commands added later too', () => {
    const { program, run, output } = create();
    const added = new Command('added').copyInheritedSettings(program);
    const deep = added.command('deep').action(() => {});
    program
      .addCommand(added)
      .command('late')
      .showHelpAfterError()
      .action(() => {});
    expect(run().err).toMatch(/^Usage: app \[options\] <command>/m);
    expect(run('help', 'late').out).toMatch(/^Usage: app late/m);
    expect(run('added', 'deep', '-h').out).toMatch(/^Usage: app added deep/m);
    expect(run('late', '--wrong').err).toMatch(/^error: unknown option '--wrong'\n\nUsage: app late .*\nOptions\n/s);
    expect(deep.helpInformation()).toMatch(/^Options$/m);
    deep.outputHelp();
    expect(output.out).toMatch(/^Usage: app added deep/m);
  });

  test('the list of commands still ends with help, also beside a hidden command', () => {
    const { program, run } = create();
    program.command('go');
    program.command('covert', { hidden: true });
    expect(run('--help').out).toMatch(/^ {2}go\b.*\n {2}completion .*\n {2}help /m);
  });

  test('help keeps added text once, usage overrides, presets and variables, but no secret', () => {
    const { program, run } = create();
    process.env.APP_TEST_TOKEN = 'hunter2';
    program.usage('[flags] THING').addHelpText('before', 'FIRST').addHelpText('afterAll', 'LAST');
    program.addOption(new Option('--level [n]', 'Level').preset('3').default('1', 'the lowest'));
    program
      .addOption(new Option('--token <token>', 'Token').env('APP_TEST_TOKEN'))
      .option('--no-cache', 'Skip the cache');
    const { out } = run('--help');
    delete process.env.APP_TEST_TOKEN;
    expect(out.match(/FIRST|LAST/g)).toEqual(['FIRST', 'LAST']);
    expect(out).toContain('app [flags] THING');
    expect(out).toMatch(/--level \[n\] +Level \(default: the lowest\) \(preset: 3\)/);
    expect(out).toMatch(/Token \(env: APP_TEST_TOKEN\)\n +--no-cache +Skip the cache\n/);
    expect(out).not.toContain('hunter2');
  });

  test('a usage error names the nearest word, and throws what it threw before', () => {
    const { program, run } = create();
    program
      .command('build')
      .addOption(new Option('--mode <mode>').choices(['dev', 'prod']))
      .action(() => {});
    expect(run('biuld')).toMatchObject({
      code: 'commander.unknownCommand',
      exitCode: 1,
      message: "error: unknown command 'biuld'\n(Did you mean build?)",
    });
    expect(run('biuld').err).toBe(
      "error: unknown command 'biuld'\n  Did you mean `build`?\n\nUsage: app [options] <command>\nRun `app --help` for more information.\n",
    );
    expect(run('build', '--mode', 'prd').err).toContain('Did you mean `prod`?');
  });

  test("the host's own error printer and hint stay", () => {
    const own = create();
    own.program.configureOutput({ outputError: (text, write) => write(`OWN ${text}`) });
    expect(own.run('--wrong').err).toBe("OWN error: unknown option '--wrong'\n");
    const hinted = create();
    hinted.program.showHelpAfterError('(see the manual)');
    expect(hinted.run('--wrong').err).toMatch(/app \[options\].*\n\(see the manual\)\n$/);
  });

  test('-h is brief, and says so only if it left something out', () => {
    const { program, run } = create({ completion: false });
    expect(run('-h').out).toBe(run('--help').out);
    extend(program, { '': { examples: [{ command: 'app now' }] } });
    expect(run('-h').out).toMatch(/Run `app --help` for examples\.\n$/);
    expect(run('--help').out).toMatch(/\$ app now\n$/);
    enhance(program, { help: { brief: false } });
    expect(run('-h').out).toContain('$ app now');
  });

  test('colours and links get past commander', () => {
    const host = writeHost(
      sandboxForTest(),
      framework,
      "extend(enhance(cli), { go: { link: 'https://example.com/' } }); try { cli.parse(); } catch {}",
    );
    expect(host.run(['--help'], { env: { FORCE_COLOR: '1' } }).stdout).toContain('\u001b[36mgo\u001b[39m');
    expect(host.run(['--help'], { env: { FORCE_HYPERLINK: '1' } }).stdout).toContain(
      '\u001b]8;;https://example.com/\u001b\\go',
    );
  });

  test('a default command lends its flags and operands to its parent', async () => {
    const { program } = create();
    program.command('serve', { isDefault: true }).option('--port <n>').argument('[root]');
    extend(program.commands[0], { '<root>': { complete: ['site'] } });
    expect(await values(program, '--p')).toEqual(['--port']);
    expect(await values(program, 's')).toEqual(['serve', 'site']);
    expect(await values(program, '--port', '1', 's')).toEqual(['site']);
  });

  test('in a program with only operands, TAB offers files and not our command', async () => {
    const { program } = create();
    program.argument('<file>');
    expect(await values(program, 'com')).toEqual(['commander.test.js']);
    expect(await values(program, 'completion', 'ba')).toEqual(['bash']);
  });

  test('positional options and pass-through limit where flags are offered', async () => {
    const { program } = create();
    program
      .enablePositionalOptions()
      .option('--top')
      .command('run')
      .passThroughOptions()
      .argument('[words...]')
      .option('--own');
    expect(await values(program, 'run', '--')).toEqual(['--own', '--help']);
    expect(await values(program, 'run', 'tool', '--')).toEqual([]);
  });
});

test("commander's own groups are kept, and extend's win", async () => {
  const { Command } = await import('commander');
  const program = enhance(new Command('app')).optionsGroup('Network:').option('--port <n>').option('--host <name>');
  program.command('up').helpGroup('Lifecycle:');
  extend(program, { '--host': { group: 'Network/Names' } });
  expect(program.helpInformation()).toMatch(
    /^Lifecycle\n {2}up\n.*^Network\n +--port <n>\n\n {2}Names\n +--host <name>/ms,
  );
});

test('a program with no name takes that of its bin', () => {
  const sandbox = sandboxForTest();
  const script = sandbox.script(
    'cli.cjs',
    "require('tabwright/commander').enhance(new (require('commander').Command)()).parse();",
  );
  sandbox.write('project/package.json', JSON.stringify({ bin: { published: 'cli.cjs' } }));
  symlinkSync(script, sandbox.path('bin/linked'));
  expect(sandbox.node(script, ['--help']).stdout).toMatch(/^published\n/);
  expect(sandbox.node(sandbox.path('bin/linked'), ['completion', 'fish']).stdout).toContain('complete -c linked');
});

test('a request runs no action where the host rewrites its arguments', () => {
  const host = writeHost(sandboxForTest(), 'commander', "enhance(cli).parse(['go', '--must', 'x'], { from: 'user' });");
  expect(host.run(['--generate-shell-completion', 'v1:complete:bash', ':app', ':g']).stdout).toContain(
    'go\tGo somewhere',
  );
  expect(host.marks()).toBe('');
});
