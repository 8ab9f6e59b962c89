import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';
import { formsHost } from './forms-host.js';

const GLOBALS = "cli.option('--one').option('--two').option('--three').option('--four');";

/** A commander program, published as `bin` by its package. */
function published(bin, name, rest, options = {}) {
  const sandbox = sandboxForTest();
  sandbox.write('pkg/package.json', JSON.stringify({ name: 'pkg', bin: { [bin]: 'cli.cjs' } }));
  const script = sandbox.write(
    'pkg/cli.cjs',
    `#!${process.execPath}
    const { Command } = require('${ROOT}/node_modules/commander');
    const { enhance, extend } = require('${ROOT}/dist/commander.cjs');
    const cli = new Command('${name}'); ${rest}
    enhance(cli, ${JSON.stringify(options)}).parse();`,
    0o755,
  );
  symlinkSync(script, join(sandbox.bin, bin));
  return { sandbox, run: (...args) => sandbox.run(bin, args) };
}

describe('global options', () => {
  test('more than a few are named, with the pages that have them', () => {
    const { run } = published(
      'app',
      'app',
      `${GLOBALS} cli.version('1').command('env').option('--five').command('get');`,
    );
    expect(run('env', 'get', '--help').stdout).toBe(`Usage: app env get [options]

Options
  -h, --help  display help for command

Global options: --one, --two, --three, --four, --five. See \`app --help\`, \`app
  env --help\`.
`);
  });

  test.each(['cli.configureHelp({ showGlobalOptions: true });', 'cli.helpOption(false);'])(
    'have rows after %s',
    (more) => {
      const { run } = published('app', 'app', `${GLOBALS} ${more} cli.command('go').helpOption('--help');`);
      expect(run('go', '--help').stdout).toMatch(/^Global options\n +--one\n/m);
    },
  );
});

describe('the line on completion', () => {
  const HINT = /^Run `app (.*)` to set up tab completion\.$/m;

  test.each([
    ['no commands', '', 'completion install'],
    ['only operands', "cli.argument('[file]');", 'completion install'],
    ['a `completion` of its own', "cli.command('completion');", '--install-completion'],
  ])('in a program with %s names a line that is answered', (_, rest, words) => {
    const { run } = published('app', 'app', rest);
    const { stdout } = run('--help');
    expect(HINT.exec(stdout)[1]).toBe(words);
    expect(stdout).not.toContain('Set up');
    expect(run(...words.split(' '), 'fish', '--dry-run').stdout).toContain('app.fish');
  });

  test('under a default command, the row is a line that is answered', () => {
    const { run } = published(
      'app',
      'app',
      "cli.command('go', { isDefault: true }).argument('[to]').action(console.log);",
    );
    expect(run('--help').stdout).toMatch(/^ {2}completion install +Set up/m);
    expect(run('completion', '--help').stdout).toContain('Usage: app completion [options] <shell>');
  });
});

test.each(['commander', 'yargs'])('in %s, a page beside an error advertises nothing', (framework) => {
  const more = framework === 'yargs' ? 'cli.strict();' : 'cli.showHelpAfterError();';
  const { stderr } = formsHost(framework, { more }).run('--must x --wrong');
  expect(stderr).toMatch(/^Commands$/m);
  expect(stderr).not.toContain('--help=');
});

test('`--help=all` is named only where it is answered', () => {
  const rest = `cli.command('go', { isDefault: true }).helpOption('-u, --usage').option('--deep');
    extend(cli, { 'go --deep': { advanced: true } });`;
  const { run } = published('app', 'app', rest);
  expect(run('go', '--usage').stdout).toContain('--deep');
  for (const args of [['--help'], ['go', '--usage']]) expect(run(...args).stdout).not.toContain('--help=');
});

test("hints use the bin's name", () => {
  const { run } = published('kiln', 'Kiln Tool', `${GLOBALS} cli.command('go');`);
  expect(run('--help').stdout).toContain('See `kiln <command> --help`, or `kiln --help=all`');
  expect(run('go', '--help').stdout).toContain('See `kiln --help`.');
  expect(run('go', '--wrong').stderr).toContain('Run `kiln go --help`');
  expect(run('completion', '--help').stdout).toContain('$ kiln completion install');
});

test('a plug-in is shown as it is typed, is installed as its executable, and its hints work through git', () => {
  const rest = `${GLOBALS} cli.command('prune').usage('<pod>'); extend(cli, { '': { details: 'More' } });`;
  const { sandbox, run } = published('git-tidy', 'git tidy', rest, { name: 'git-tidy' });
  const texts = [run('-h').stdout, run('prune', '-h').stdout, run('--wrong').stderr, run('prune', '--wrong').stderr];
  expect(texts[0]).toMatch(/^git tidy\n\nUsage: git tidy \[options\]/);
  for (const text of [texts[1], texts[3]]) expect(text).toContain('Usage: git tidy prune <pod>');
  const hints = [...new Set(texts.join('').match(/(?<=`)git[^`]+(?=`)/g))].map((line) =>
    line.replace('<command>', 'prune'),
  );
  expect(hints).toEqual(
    expect.arrayContaining(['git-tidy --help', 'git tidy --help=all', 'git tidy -h', 'git tidy prune --help']),
  );
  for (const [command, ...args] of hints.map((line) => line.split(' ')))
    expect(sandbox.run(command, args)).toMatchObject({ status: 0, stdout: expect.stringContaining('Usage: git tidy') });
  expect(JSON.parse(run('--help=json').stdout)).toMatchObject({ name: 'git-tidy', displayName: 'git tidy' });
  expect(run('--help=man').stdout).toMatch(/^\.TH "GIT\\-TIDY"/);
});

test.each([
  ['yargs', "cli.scriptName('git app');"],
  ['cac', "cli.name = 'git app';"],
])('%s has plug-ins too', (framework, more) => {
  const { run } = formsHost(framework, { more, options: { name: 'git-app' } });
  expect(run('go --help').stdout).toContain('Usage: git app go ');
  expect(JSON.parse(run('--help=json').stdout).name).toBe('git-app');
});
