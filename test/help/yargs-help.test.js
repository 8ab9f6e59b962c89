import { renderHelp } from 'tabwright';
import { enhance, extend, toSpec } from 'tabwright/yargs';
import { describe, expect, test } from 'vitest';
import { YARGSES } from '../support/versions.js';

const output = (cli, line = '--help') =>
  new Promise((resolve) => cli.parse(line, (_error, _argv, text) => resolve(text)));
const headings = (page) => page.match(/^[A-Z].*/gm);

describe.each(YARGSES)('%s', async (framework) => {
  const { default: yargs } = await import(framework);
  const create = () => enhance(yargs([]).scriptName('app').locale('en').version(false), { completion: false });

  test('an option with no type needs a value only where something says so', async () => {
    const cli = create()
      .option('verbose')
      .options({ dry: { default: false }, mode: { choices: ['a'] }, out: {} });
    extend(cli, { '--out': { placeholder: 'dir' } });
    expect((await output(cli)).match(/--\w+ [<[]\w+./g)).toEqual([
      '--verbose [value]',
      '--dry [value]',
      '--mode <mode>',
      '--out <dir>',
    ]);
  });

  test('a variable is named where one sets the option', async () => {
    const cli = create()
      .env('APP')
      .options({ logLevel: {}, 'db.host-name': {}, baseURL: {}, apiURL: { alias: 'api' } });
    expect((await output(cli)).match(/APP_\w+/g)).toEqual(['APP_LOG_LEVEL', 'APP_DB__HOST_NAME', 'APP_API']);
    expect(await output(create().env('APP').option('no-color', { type: 'boolean' }))).not.toContain('APP_');
    expect(await output(create().env(true).option('port'))).toContain('(env: PORT)');
  });

  test('one line states the rule for variables, with its exceptions', async () => {
    const options = { port: {}, host: {}, 'dry-run': {}, baseURL: {}, apiURL: { alias: 'api' } };
    const cli = create().env('APP').options(options).command('go', 'Go');
    for (const line of ['--help', 'go --help']) {
      const page = (await output(cli, line)).replace(/\s+/g, ' ');
      expect(page.match(/\(env: \w+\)/g)).toEqual(['(env: APP_API)']);
      expect(page).toContain('`APP_DRY_RUN` sets `--dry-run`, and so on. No variable sets `--baseURL`.');
    }
  });

  test('a default that is a function is not shown as a value', async () => {
    const makeId = () => 'a1';
    const cli = create().options({ id: { default: makeId }, at: { default: () => 1 }, to: { default: 'make-id' } });
    expect((await output(cli)).match(/(?<=default: )[^)]+/g)).toEqual(['<make-id>', '<generated-value>', 'make-id']);
  });

  test('an array that takes one value at a time says that it repeats', async () => {
    const page = (settings) =>
      output(create().parserConfiguration(settings).option('tag', { type: 'string', array: true }));
    expect(await page({ 'greedy-arrays': false })).toMatch(/--tag <tag> +\(repeatable\)/);
    expect(await page({})).toMatch(/--tag <tag…>\n/);
    expect(await page({ 'greedy-arrays': false, 'duplicate-arguments-array': false })).not.toContain('repeatable');
  });

  test('an operand that only `positional` declares is listed', async () => {
    const cli = create().command('url', '', (url) => url.positional('port', { describe: 'The port', default: ',' }));
    expect(await output(cli, 'url --help')).toMatch(/\[port\] +The port \(default: ","\)/);
  });

  test('a command that names its subcommand as an operand has one usage line', async () => {
    const cli = create().command('remote <command>', '', (remote) => remote.command('add', 'Add'));
    expect(await output(cli, 'remote --help')).toContain('Usage: app remote [options] <command>\n\n');
  });

  test('an error names only a flag that shows help', async () => {
    const strict = () => create().strict().showHelpOnFail(false);
    expect(await output(strict().help(false).option('h', { type: 'boolean' }), '--wrong')).not.toContain('Run');
    expect(await output(strict().help('h'), '--wrong')).toContain('Run `app -h`');
  });

  test("groups keep yargs's order and all their members", async () => {
    const cli = create()
      .options({ a: {}, b: {}, c: {} })
      .group('help', 'Options:')
      .group(['c', 'b'], 'First:')
      .group(['a', 'only'], 'Second:');
    const page = await output(cli);
    expect(headings(page)).toEqual(['Usage: app [options]', 'Options', 'First', 'Second']);
    expect(page.match(/(?<= )--?\w+/g)).toEqual(['--help', '-c', '-b', '-a', '--only']);
  });

  test('a relation between flags is on their rows, also in a subcommand', async () => {
    const cli = create().options({
      user: { implies: ['pass', 'port', '--no-anon'], conflicts: 'l' },
      pass: {},
      port: { default: 22 },
      anon: {},
      local: { alias: 'l' },
    });
    cli.command('go', 'Go');
    const pages = [
      await output(cli),
      await output(cli, 'go --help'),
      renderHelp(await toSpec(cli), { command: ['go'] }),
    ];
    for (const page of pages) {
      expect(page).toMatch(/--user \S+ +\(needs --pass\) \(conflicts with --local, --anon\)\n/);
      expect(page.match(/--(anon|local) \S+ +\(conflicts with --user\)/g)).toHaveLength(2);
    }
  });

  test('`env` in a builder leaves the global options where they are', async () => {
    const cli = create().version('version', 'Print it', '1.0').option('loud', { type: 'boolean' });
    cli.command('go', 'Go', (go) => go.env('APP').option('road'));
    expect((await output(cli, 'go --help')).match(/(?<=^ +)--\w+|^\w.*ptions$/gm)).toEqual([
      ...['Options', '--road'],
      ...['Global options', '--loud', '--help', '--version'],
    ]);
  });

  test('`--help` and `--version` alone get no section', async () => {
    const page = await output(create().version('1.0').command('go', 'Go', { road: {} }), 'go --help');
    expect(page).toMatch(/\nOptions\n +--road.*\n +--help.*\n +--version.*$/);
  });

  test('`wrap` sets the width, whenever it is called, and `help.width` wins', async () => {
    const widest = async (cli, line) =>
      Math.max(...(await output(cli.usage('word '.repeat(60)), line)).split('\n').map(({ length }) => length));
    expect(await widest(create())).toBe(79);
    expect(await widest(create().wrap(50))).toBe(49);
    expect(await widest(create().wrap(50), '--help=all')).toBeLessThanOrEqual(50);
    expect(await widest(enhance(yargs([]).wrap(130)))).toBe(129);
    expect(await widest(enhance(create().wrap(130), { help: { width: 60 } }))).toBe(59);
  });

  test("the author's hint after an error takes the place of ours", async () => {
    const cli = enhance(yargs([]).scriptName('app').locale('en').strict().showHelpOnFail(false, 'Ask Ann'));
    expect(await output(cli, '--wrong')).toBe('error: Unknown argument: wrong\n\nUsage: app [options]\n\nAsk Ann');
  });

  test('`recommendCommands` names the unknown word', async () => {
    const cli = create().command('deploy', '').recommendCommands().showHelpOnFail(false);
    expect(await output(cli, 'deplyo')).toMatch(/^error: Unknown command: deplyo\n {2}Did you mean `deploy`\?\n/);
  });

  test('a group of global options has one heading', async () => {
    const cli = create().option('loud').group(['loud', 'help'], 'Global Options:');
    cli.command('sub', '', (sub) => sub.option('own').option('far', { group: 'Global Options:' }));
    const page = await output(cli, 'sub --help');
    expect(page.match(/global options/gi)).toHaveLength(1);
    expect(page).toMatch(/--own.*Global options.*--far/s);
  });

  test('an empty default is left out, and none has two pairs of parentheses', async () => {
    const page = await output(
      create().options({ a: { type: 'array', default: [] }, b: { defaultDescription: '(none)' } }),
    );
    expect(page.match(/\(.*/g)).toEqual(['(default: none)']);
  });

  test.each([
    ['npx app unpack <file>', 'Usage: npx app unpack <file>\n\nOptions'],
    ['other-name <file> [more]', 'Usage: other-name <file> [more]\n\nOptions'],
    ['$0 packs folders.', 'app packs folders.\n\nUsage: app [options]\n\nOptions'],
    ['$0 packs folders', 'app packs folders\n\nUsage: app [options]\n\nOptions'],
    ['$0 - packs <folders>', 'app - packs <folders>\n\nUsage: app [options]\n\nOptions'],
    ['Usage:\n  $0 pack\n  cat x | $0 -', 'Usage: app pack\n       cat x | app -\n\nOptions'],
    ['Packs.\n\n$0 <dir>\n\nSlowly.', 'Packs.\n\nUsage: app <dir>\n\nSlowly.\n\nOptions'],
    ['$0 <dir>\n\nFor instance:\n  $0 --all', 'Usage: app <dir>\n\nFor instance:\n  app --all\n\nOptions'],
  ])('the usage text %j stays where it was put', async (text, expected) => {
    expect(await output(create().usage(text))).toContain(`app\n${expected.startsWith('Usage') ? '\n' : ''}${expected}`);
  });

  test('only an example that is a command gets a prompt, and a comment gets one mark', async () => {
    const cli = create()
      .example('$0 run .', '# Run here')
      .example('ls | $0')
      .example('See the manual for more.')
      .example('$0 reads stdin too.');
    expect(await output(cli)).toMatch(
      / {2}# Run here\n {2}\$ app run \.\n\n {2}\$ ls \| app\n\n {2}See the manual for more\.\n\n {2}app reads stdin too\.$/,
    );
  });

  test.each([
    ['Next.js v16.5.2', 'app v16.5.2'],
    ['Version 1.66.1', 'app 1.66.1'],
    ['app/2.0.0-rc.1', 'app 2.0.0-rc.1'],
    ['nightly', 'app nightly'],
    ['show the version', 'app'],
  ])('the version %j gives the title %j', async (version, title) => {
    expect((await output(create().version(version))).split('\n')[0]).toBe(title);
  });
});
