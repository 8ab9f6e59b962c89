import { complete, renderHelp } from 'tabwright';
import { enhance, extend, toSpec } from 'tabwright/cac';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { CACS } from '../support/versions.js';

const values = async (cli, ...words) =>
  (await complete(await toSpec(cli), words, { cwd: '/nonexistent' })).map(({ value }) => value);

afterEach(() => vi.restoreAllMocks());

describe.each(CACS)('%s', async (framework) => {
  const { cac } = await import(framework);

  function help(cli, ...args) {
    const print = vi
      .spyOn(console, framework === 'cac6' ? 'log' : 'info')
      .mockImplementation(() => {})
      .mockClear();
    cli.parse(['node', 'app', ...args, '--help']);
    expect(print).toHaveBeenCalledOnce();
    return print.mock.calls[0][0];
  }

  test('flags are spelled as declared', async () => {
    const cli = cac('app')
      .option('--out-dir, -o <dir>', '')
      .option('--logLevel <l>', '')
      .option('--no-open', '')
      .option('--env.* [v]', '');
    expect(await values(cli, '-')).toEqual(['--out-dir', '-o', '--logLevel', '--no-open', '--env.']);
    expect(await values(cli, '--outDir', 'x', '--env.a', 'b', '--')).toEqual(['--logLevel', '--no-open', '--env.']);
  });

  test('a default command with no name is the program itself', async () => {
    const cli = enhance(cac('app')).help().version('1.2.3');
    extend(
      cli
        .command('[...files]', 'Check files')
        .option('--fix', 'Fix them')
        .example((name) => `${name} a.js`),
      { '<files>': { choices: ['a.js'] } },
    );
    cli.command('init', 'Start');
    expect(await values(cli, 'b.js', 'a')).toEqual(['a.js']);
    expect(await values(cli, 'init', '--f')).toEqual([]);
    expect(help(cli)).toMatch(
      /^app 1\.2\.3\nCheck files\n.*app \[options\] \[files…\].*init +Start.*--fix +Fix them.*--version.*\$ app a\.js\n\nSee `app <command> --help`[^\n]*$/s,
    );
    expect(help(cli, 'init')).not.toMatch(/--fix|--version/);
  });

  test('a default command with aliases goes by the first', async () => {
    const cli = enhance(cac('app')).help().version('1');
    cli.command('[root]', 'Serve').alias('serve').alias('dev').option('--port <port>', 'The port');
    expect(await values(cli, 'de')).toEqual(['dev']);
    expect(await values(cli, '--')).toEqual(['--port', '--help', '--version']);
    expect(help(cli)).toMatch(
      /serve \[root\] +Serve \(aliases: dev\) \(default\).*--port <port> +The port.*--version/s,
    );
    expect(help(cli, 'dev')).toMatch(/^Usage: app serve/m);
  });

  test('a TAB and help read only the commands that are typed', () => {
    const host = writeHost(
      sandboxForTest(),
      framework,
      `cli.command('other').example(() => mark('read'));
       cli.command('ride').alias('r').option('--fast', '').option('--bike <kind>', '');
       extend(enhance(cli), { 'ride --bike': { complete: ['road'] } }).parse();`,
    );
    // Only a reader that knows the command's switch sees that the next word is a command, not a value.
    expect(host.ask(['--fast', 'r', '--bike']).stdout).toBe('road\n');
    expect(host.run(['ride', '--help']).stdout).toContain('--bike <kind>');
    expect(host.marks()).toBe('');
    host.run(['other', '--help']);
    expect(host.marks()).toBe('read');
  });

  test("the host's help callback adds, changes and removes sections", () => {
    const cli = enhance(cac('app')).option('--x', 'An x').example('app now');
    cli.help((sections) => {
      sections[0].body = 'MY BANNER';
      return [
        ...sections.filter(({ title }) => title !== 'Examples'),
        { title: 'Links', body: '  https://example.com/' },
      ];
    });
    const text = help(cli);
    expect(text).toMatch(/^MY BANNER\n\nUsage: .*^Options\n +--x +An x.*^Links\n {2}https:\/\/example.com\//ms);
    expect(text).not.toContain('app now');
  });

  test('rows that the callback removes are gone, also from a page made of the spec, and still complete', async () => {
    const cli = enhance(cac('app')).option('--env.name <name>', 'Nested').option('--fast', 'Fast');
    cli.command('run', 'Run').option('--pool.size <n>', 'Nested');
    cli.command('debug <what>', 'Internal');
    cli.help((sections) => {
      for (const section of sections) section.body = section.body.replace(/\n.*Internal|.*Nested.*\n/g, '');
      sections.push({ title: 'Seen on', body: `  ${cli.matchedCommand?.name ?? 'the first page'}` });
    });
    const spec = await toSpec(cli);
    for (const command of [[], ['run']]) {
      const page = help(cli, ...command);
      expect(page).toMatch(/^ +--fast +Fast\n/m);
      expect(page).not.toMatch(/Nested|Internal/);
      expect(page).toContain(`Seen on\n  ${command[0] ?? 'the first page'}`);
      expect(renderHelp(spec, { command }).trimEnd()).toBe(page);
    }
    expect(await values(cli, 'run', '--po')).toEqual(['--pool.size']);
  });

  test('a callback that prints a page of its own and exits has no effect on a spec', async () => {
    const spec = await toSpec(cac('app').help(() => process.exit(0)));
    expect(renderHelp(spec)).toContain('--help');
  });

  test('placeholders are shown as declared', () => {
    const declarations = ['--size <w> <h>', '--files <...f>', '--env.* <v>', '--to <host>[:port]'];
    const cli = enhance(cac('app')).help();
    for (const declaration of declarations) cli.option(declaration, 'X');
    expect(help(cli).match(/--.*?(?= +X$)/gm)).toEqual(declarations);
  });

  test('the first page says that each command has help, and lists the commands that run', async () => {
    const cli = enhance(cac('app')).help();
    cli.command('build', 'Old').alias('legacy').option('--old', '');
    cli.command('test', 'Overridden');
    cli.command('build', 'New').option('--new', '');
    cli.command('test', 'Test');
    expect(help(cli)).toMatch(
      /legacy +Old\n +build +New\n +test +Test\n.*\n\nOptions\n.*\n\nSee `app <command> --help`/,
    );
    expect(help(enhance(cli, { help: { formats: false } }))).toMatch(/Test\n.*\n\nRun `app <command> --help`/);
    expect(await values(cli, 'build', '--')).toEqual(['--new', '--help']);
  });

  test('an example in prose is printed as written', () => {
    const cli = enhance(cac('app')).help().example('  To start over:\n    app reset --hard').example('app go');
    expect(help(cli)).toMatch(/Examples\n {2}To start over:\n {4}app reset --hard\n {2}\$ app go$/m);
  });
});
