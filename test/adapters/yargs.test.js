import { complete } from 'tabwright';
import { enhance, extend, toSpec } from 'tabwright/yargs';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { YARGSES } from '../support/versions.js';

const values = async (cli, ...words) =>
  (await complete(await toSpec(cli), words, { cwd: '/nonexistent' })).map(({ value }) => value);
const output = (cli, line) => new Promise((resolve) => cli.parse(line, (_error, _argv, text) => resolve(text)));

describe.each(YARGSES)('%s', async (framework) => {
  const { default: yargs } = await import(framework);
  const create = () => yargs([]).scriptName('app').locale('en').version(false);

  test('reads nested, async and object builders, and those that end in .argv or use the outer instance', async () => {
    const cli = create();
    cli.command('object', '', { one: {} });
    cli.command('async', '', async (inner) =>
      (await Promise.resolve(inner)).command('deep', '', (deep) => deep.option('two', {})),
    );
    cli.command('argv', '', (inner) => inner.option('three', {}).command('x', '', {}, () => expect.unreachable()).argv);
    cli.command('outer', '', () => extend(cli.option('four', {}), { '--four': { choices: ['4'] } }));
    expect(await values(cli, 'object', '--o')).toEqual(['--one']);
    expect(await values(cli, 'async', 'deep', '--t')).toEqual(['--two']);
    expect(await values(cli, 'argv', '--t')).toEqual(['--three']);
    expect(await values(cli, 'outer', '--four', '')).toEqual(['4']);
    expect(await values(cli, '--')).toEqual(['--help']);
  });

  test('reading the tree leaves the instance as it was', async () => {
    const build = () =>
      create()
        .strict()
        .fail(false)
        .option('top', { default: 1, global: false })
        .command('a <x>', 'A', (inner) =>
          inner
            .option('n', { type: 'number', default: 2 })
            .strict(false)
            .parserConfiguration({ 'strip-aliased': true }),
        )
        .command('b', 'B', (inner) => inner.demandOption('y').conflicts('y', 'z').locale('en'));
    const read = enhance(build());
    await toSpec(read);
    const outcome = (cli, line) => {
      try {
        return cli.parse(line);
      } catch (error) {
        return error.message;
      }
    };
    const plain = build();
    for (const line of ['--wrong', 'b', '--top 5', 'a 1 --n 3', 'b --y 1 --z 2'])
      expect(outcome(read, line)).toEqual(outcome(plain, line));
  });

  test('describes every kind of option', async () => {
    const cli = create().env('APP').option('local', { global: false, type: 'boolean' });
    cli.command('run <file|path> [rest..]', 'Run it', (inner) =>
      inner.positional('file', { choices: ['a', 'b'], describe: 'Which' }).options({
        list: { type: 'array', group: 'Input:' },
        v: { type: 'count' },
        pair: { nargs: 2, demandOption: true },
        'dry-run': { type: 'boolean', conflicts: 'list', deprecated: 'use plan' },
        secret: { hidden: true },
      }),
    );
    cli.command('gone', false).command('old', 'Old', {}, () => {}, [], true);
    const { commands, flags } = await toSpec(cli);
    expect(flags[0]).toEqual({ names: ['--local'], type: 'boolean', takes: 0, env: 'APP_LOCAL' });
    expect(commands[0].args).toEqual([
      { name: 'file', aliases: ['path'], required: true, description: 'Which', choices: ['a', 'b'] },
      { name: 'rest', variadic: true },
    ]);
    expect(commands[0].flags).toMatchObject([
      { names: ['--list'], takes: 'many', repeatable: true, group: 'Input' },
      { names: ['-v'], takes: 0, repeatable: true },
      { names: ['--pair'], takes: 2, required: true },
      { names: ['--dry-run'], conflicts: ['list'], deprecated: 'use plan', env: 'APP_DRY_RUN' },
      { names: ['--secret'], hidden: true },
    ]);
    expect(commands.slice(1)).toMatchObject([{ hidden: true }, { deprecated: true }]);
    expect(await values(cli, 'run', '--lo')).toEqual([]);
  });

  test('a $0 command is the program itself, in TAB and in help', async () => {
    const builder = (inner) =>
      inner.positional('root', { choices: ['site'], describe: 'The root' }).option('port', { describe: 'The port' });
    const cli = enhance(create().command('$0 [root]', 'Serve it', builder).command('stop', 'Stop it'));
    expect(await values(cli, 's')).toEqual(['stop', 'site']);
    expect(await values(cli, '--p')).toEqual(['--port']);
    expect(await values(cli, 'stop', '--p')).toEqual([]);
    expect(await output(cli, '--help')).toMatch(
      /^app\nServe it\n.*app \[options\] \[root\].*The root \[site\].*stop +Stop it.*--port \[value\] +The port/s,
    );
  });

  test('a named default command lends its options to the first page', async () => {
    const cli = enhance(
      create().command(['serve [root]', '$0'], 'Serve it', (inner) =>
        inner.option('port', { describe: 'The port', demandOption: true }),
      ),
    );
    expect(await output(cli, '--help')).toMatch(/serve \[root\] +Serve it \(default\).*--port \[value\] +The port/s);
    expect(await output(cli, [])).toMatch(/--port \[value\] +The port.*error: Missing required argument: port/s);
  });

  test('help has the usage, examples and epilogs given before and after enhance', async () => {
    const cli = create().usage('Usage: $0 THING\n\nDoes things.').example('$0 a  b', 'Early  one').epilog('Early end');
    enhance(cli).example('$0 c').epilog('Late end of $0');
    cli.command('sub', 'Sub', (inner) =>
      extend(inner.example('$0 sub x', 'Inner').option('x', {}), { '-x': { placeholder: 'thing' } }),
    );
    const text = await output(cli, '--help');
    expect(text).toMatch(
      /Does things\.\n\nUsage: app THING\n.*# Early {2}one\n {2}\$ app a {2}b\n\n {2}\$ app c\n\nEarly end\nLate end of app\n\nSee `app <command> --help`.*$/s,
    );
    const inner = await output(cli, 'sub help');
    expect(inner).toMatch(/-x <thing>.*\$ app sub x$/s);
    expect(inner).not.toContain('Early');
    expect(await output(cli, '--help')).toBe(text);
  });

  test('getHelp works before a parse, and in an async handler after one', async () => {
    expect(await enhance(create()).getHelp()).toMatch(/^Options$/m);
    const cli = enhance(create());
    const later = await new Promise((resolve) => {
      cli.command(
        'sub',
        'Sub',
        (inner) => inner.example('$0 sub now'),
        () => void setTimeout(() => resolve(cli.getHelp())),
      );
      cli.parse('sub');
    });
    expect(later).toMatch(/^Usage: app sub .*\$ app sub now/ms);
  });

  test("help uses yargs's translations, and shows hidden options on request", async () => {
    const cli = enhance(
      create()
        .locale('de')
        .option('x', { default: 1 })
        .option('y', { demandOption: true })
        .option('secret', { hidden: true })
        .showHidden(),
    );
    const text = await output(cli, '--help');
    expect(text).toMatch(/^Optionen\n.*\(Standard: 1\)\n.*\(erforderlich\).*Hilfe anzeigen/ms);
    expect(text).not.toContain('--secret');
    expect(await output(cli, '--help --show-hidden')).toContain('--secret');
    cli.locale('en');
  });

  test("a usage error names the nearest word; the host's handler is left alone", async () => {
    const cli = enhance(
      create()
        .strict()
        .showHelpOnFail(false)
        .option('mode', { choices: ['prod'] }),
    );
    expect(await output(cli, '--mdoe x')).toBe(
      'error: Unknown argument: mdoe\n  Did you mean `--mode`?\n\nUsage: app [options]\nRun `app --help` for more information.',
    );
    expect(await output(cli, '--mode prd')).toContain('Did you mean `prod`?');
    const seen = [];
    expect(
      await output(
        cli.fail((message) => seen.push(message)),
        '--mdoe x',
      ),
    ).toBe('');
    expect(seen).toEqual(['Unknown argument: mdoe']);
  });

  test('a TAB runs only the builders on the typed path, and waits for async ones', () => {
    const host = writeHost(
      sandboxForTest(),
      framework,
      `cli.command('a', '', async (a) => { mark('a'); await new Promise((r) => setTimeout(r, 10)); a.option('name', {}).command('in', '', (inner) => { mark('in'); inner.option('deep', {}); }); });
       cli.command('b', '', () => mark('b'));
       enhance(cli); try { cli.parse(); } catch {} mark('work');`,
    );
    expect(host.ask(['a', '--name', 'b', 'in', '--d']).stdout).toBe('--deep\n');
    expect(host.marks()).toBe('a in');
  });

  test('commandDir works inside a builder', () => {
    const sandbox = sandboxForTest();
    sandbox.script(
      'commands/add.js',
      "module.exports = { command: 'add', describe: 'Add', builder: { force: {} }, handler() {} };",
    );
    const host = writeHost(
      sandbox,
      framework,
      "enhance(cli.command('remote', '', (inner) => inner.commandDir('commands'))).parse();",
      { format: 'cjs' },
    );
    expect(host.ask(['remote', 'add', '--f']).stdout).toBe('--force\n');
  });

  test("a host's own .completion() and its installed scripts keep working", () => {
    const [plain, enhanced] = ['', 'enhance(cli);'].map((line) =>
      writeHost(sandboxForTest(), framework, `${line} cli.completion().parse();`),
    );
    const args = ['--get-yargs-completions', 'app', 'g'];
    expect(enhanced.run(args)).toEqual(plain.run(args));
    expect(enhanced.run(args).stdout).toContain('go');
    expect(enhanced.run(['completion']).stdout).toContain('_app_yargs_completions');
  });
});

test.each([
  [
    'the singleton',
    'cjs',
    "const yargs = require('yargs17'); const { enhance } = require('tabwright/yargs'); enhance(yargs);",
    'yargs.argv',
  ],
  [
    'the instance behind the singleton',
    'cjs',
    "const yargs = require('yargs17'); require('tabwright/yargs').enhance(yargs.strict());",
    'yargs.parse()',
  ],
  [
    'a namespace around the singleton',
    'cjs',
    "const yargs = require('yargs17'); require('tabwright/yargs').enhance({ default: yargs });",
    'yargs.parseSync()',
  ],
])('yargs 17 works through %s', (_, format, start, parse) => {
  const sandbox = sandboxForTest();
  const source = `${start} yargs.command('go', 'Go', () => yargs.option('via', {})).command('stay', 'Stay'); ${parse}; console.log('work');`;
  const script = sandbox.script(`host.${format}`, source);
  expect(sandbox.node(script, ['go', '--vi', '--generate-shell-completion']).stdout).toBe('--via\n');
  expect(sandbox.node(script, ['completion', 'bash']).stdout.match(/(?<!off )--via\t/g)).toHaveLength(1);
  expect(sandbox.node(script, ['go', '--help']).stdout).toMatch(/^Usage: host go .*--via/ms);
});
