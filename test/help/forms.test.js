import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv';
import { describe, expect, test } from 'vitest';
import { firstOf, sampleOf } from '../support/matrix.js';
import { plain } from '../support/screen.js';
import { isMissing, ROOT } from '../support/tools.js';
import { formsHost, TOPICS } from './forms-host.js';

const BIN = join(ROOT, 'dist/bin.cjs');
const isSpec = new Ajv().compile(JSON.parse(readFileSync(join(ROOT, 'dist/spec.schema.json'), 'utf8')));
const flagNames = ({ flags }) => flags.flatMap(({ names }) => names);
const terms = (results) => results.match(/^app.*?(?= {2}|$)/gm);
const KNOWN = 'Known here: all, search:<words>, json, markdown, man, environment.';

describe.each(sampleOf(['commander9', 'commander', 'yargs17', 'yargs', 'cac6', 'cac']))('%s', (framework) => {
  test('JSON is a spec of the command, with the flags that it inherits', () => {
    const { run, marks, nested, sandbox } = formsHost(framework);
    const [root, below] = ['--help=json', `${nested} --help=json`].map((line) => run(line, { APP_TOKEN: 'hunter2' }));
    for (const { status, stdout, stderr } of [root, below]) {
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      expect(isSpec(JSON.parse(stdout)), JSON.stringify(isSpec.errors)).toBe(true);
      expect(stdout).not.toMatch(/secret|covert|Unseen|hunter2/);
    }
    expect(JSON.parse(root.stdout)).toMatchObject({ name: 'app', topics: TOPICS });
    expect(flagNames(JSON.parse(root.stdout).commands[0])).toContain('--road');
    expect(flagNames(JSON.parse(below.stdout))).toEqual(expect.arrayContaining(['--fetch', '--must', '--help']));
    const shown = sandbox.node(BIN, ['show', sandbox.write('saved.json', below.stdout)]);
    expect(shown.stdout).toContain(`Usage: app ${nested} `);
    expect(run(`help --json ${nested}`)).toEqual(below);
    expect(marks()).toBe('');
  });

  test('`all` has every page, and a shared flag once', () => {
    const { run, marks } = formsHost(framework);
    const { stdout } = run('--help=all');
    expect(stdout).toMatch(/^app go\n.*--road.*^app remote\n.*--fetch.*^Help topics\n.*quarry/ms);
    expect(stdout.match(/Needed everywhere/g)).toHaveLength(1);
    expect(stdout).not.toContain('Unseen');
    expect(marks()).toBe('');
  });

  test('`help` takes a path or a topic', () => {
    const { run, marks, nested } = formsHost(framework);
    const page = run(`help ${nested.replace(/\w+$/, 'a')}`);
    expect(page).toMatchObject({ status: 0, stdout: expect.stringContaining(`Usage: app ${nested} `) });
    expect(page.stdout).toContain('--fetch');
    expect(run('help environment').stdout).toMatch(/^environment\n {2}Variables that app reads\n\n.*quarry/);
    // commander 9 runs its `preSubcommand` hook for its own `help` command.
    expect(marks()).toBe(framework === 'commander9' ? 'hook' : '');
  });
});

describe.each(firstOf(['commander', 'yargs', 'cac']))('%s', (framework) => {
  test('a search lists the best match first, with its path, and marks it', () => {
    const { run, nested } = formsHost(framework);
    const { stdout } = run('--help=search:ROAD');
    expect(terms(stdout)).toEqual([expect.stringMatching(/^app go --road <\w+>$/), 'app go']);
    expect(stdout).toContain('Travel by «road»');
    expect(terms(run(['--help=search:remote now']).stdout)).toEqual([`app ${nested} --fetch`]);
    expect(run('--help=search:quarry').stdout).toMatch(/^app --help=environment +Variables.*\n +….*«quarry»/);
    expect(run('--help=search:ravel').stdout).toContain('«Travel» by road');
    expect(terms(run('--help=search:needed').stdout)).toHaveLength(1);
    const colored = run('--help=search:road', { FORCE_COLOR: '1' }).stdout;
    expect(colored.match(/\u001b\[7mroad\u001b\[27m/g)).toHaveLength(stdout.match(/road/g).length);
    expect(plain(colored)).toBe(stdout.replace(/[«»]/g, ''));
  });

  test('a search that finds nothing says so', () => {
    const { run } = formsHost(framework);
    const nothing = (name, words) => ({
      status: 1,
      stdout: '',
      stderr: `Nothing in the help of \`${name}\` matches "${words}".\n`,
    });
    expect(run('--help=search:unseen')).toEqual(nothing('app', 'unseen'));
    expect(run('--help=search:.*(')).toEqual(nothing('app', '.*('));
    expect(run('go --help=search:fetch')).toEqual(nothing('app go', 'fetch'));
    expect(run('--help=search:')).toMatchObject({ status: 1, stderr: expect.stringContaining('Give the words') });
  });

  test('the manuals have the commands below, and the topics', () => {
    const { run, sandbox } = formsHost(framework);
    expect(run('--help=markdown').stdout).toMatch(/^# app.*^### environment\n.*\*\*quarry\*\*.*^## app go/ms);
    expect(run('remote --help=markdown').stdout).toMatch(/^# app remote\n(?!.*app go).*--fetch/s);
    const man = run('--help=man').stdout;
    expect(man).toMatch(/^\.TH "APP".*quarry.*APP GO/s);
    if (!isMissing('mandoc')) expect(sandbox.run('mandoc', ['-Tlint'], { input: man }).stdout).toBe('');
  });

  test("the root's page lists the topics and names the forms", () => {
    const { run } = formsHost(framework);
    const { stdout } = run('--help');
    expect(stdout).toMatch(/^Help topics\n {2}environment +Variables that app reads$/m);
    expect(stdout).toContain(
      '\n\nSee `app <command> --help`, or `app --help=all` for every command.\nRun `app --help=<topic>` to read a topic.\n',
    );
    expect(run('--help=all').stdout).toMatch(
      /`--help=search:<words>`,\s`--help=json`,\s`--help=markdown`,\s`--help=man`\n$/,
    );
    expect(run('go --help').stdout).not.toMatch(/Help topics|--help=/);
    expect(run('go --help=environment').stdout).toContain('quarry');
  });

  test('an unknown form or command is an error, and nothing runs', () => {
    const { run, marks } = formsHost(framework);
    // Below commander's `preSubcommand` hook, only a known form is ours.
    expect(run(`${framework === 'commander' ? '' : 'go '}--must x --help=jsno`)).toEqual({
      status: 1,
      stdout: '',
      stderr: `error: There is no help named "jsno". ${KNOWN}\n  Did you mean \`--help=json\`?\n`,
    });
    expect(run('--help=constructor').stderr).toContain(KNOWN);
    expect(run('help --json og')).toEqual({
      status: 1,
      stdout: '',
      stderr: 'error: `app` has no command "og".\n  Did you mean `go`?\n',
    });
    expect(marks()).toBe('');
  });

  test('the forms need no completion, and can be turned off', () => {
    expect(formsHost(framework, { options: { completion: false } }).run('--help=json').stdout).toMatch(/^\{/);
    const [off, native] = [{ formats: false }, false].map((help) => formsHost(framework, { options: { help } }));
    expect(off.run('go --must x --help=json').stdout).not.toContain('specVersion');
    expect(off.run('go --must x --help=json').status).toBe(native.run('go --must x --help=json').status);
    expect(off.run('--help').stdout).not.toContain('--help=');
    expect(off.run('--help=j --generate-shell-completion').stdout).toBe('');
  });

  test('after `--`, the words are operands', () => {
    const { run } = formsHost(framework, { more: "cli.commands[0]?.argument?.('[rest...]');" });
    expect(run('go --must x -- --help=json').stdout).toContain('RAN action');
  });

  test('a normal run and plain help load no code for the forms or the pager', () => {
    const more = `const { cache } = (await import('node:module')).createRequire(import.meta.url);
      process.on('exit', () => fs.writeSync(2, Object.keys(cache).join()));`;
    const { run } = formsHost(framework, { options: { help: { topics: TOPICS, pager: true } }, more });
    for (const line of ['go --must x', '--help', 'go --help'])
      expect(run(line).stderr).not.toMatch(/forms|pager|markdown/);
    expect(run('--help=json').stderr).toMatch(/^(?!.*markdown).*forms/);
  });

  test('`tabwright show` gives the same forms', () => {
    const { run, sandbox, script } = formsHost(framework);
    for (const line of ['remote --help=json', '--help=all', '--help=search:road', '--help=environment', '--help=x']) {
      expect(sandbox.node(BIN, ['show', script, ...line.split(' ')])).toEqual(run(line));
    }
  });
});

test('with no program named, `tabwright show --help=json` describes `show`', () => {
  const { sandbox } = formsHost('commander');
  expect(JSON.parse(sandbox.node(BIN, ['show', '--help=json']).stdout).name).toBe('show');
});

describe("a line that is the host's own", () => {
  const PRINT = "(...given) => console.log('GOT', JSON.stringify(given.slice(0, 2)))";

  test.each([
    [
      'commander',
      "cli.command('doc').helpOption(false).option('--help <topic>').action(({ help }) => console.log('GOT', help));",
    ],
    [
      'yargs',
      "cli.command('doc', '', (doc) => doc.help(false).option('help', { type: 'string' }), ({ help }) => console.log('GOT', help));",
    ],
    [
      'cac',
      "cli.showHelpOnExit = false; cli.globalCommand.options.shift(); cli.command('doc').option('--help <topic>', '').action(({ help }) => console.log('GOT', help));",
    ],
  ])('%s: its `--help <value>` wins', (framework, more) => {
    expect(formsHost(framework, { more }).run('doc --must x --help=json').stdout).toContain('GOT json');
  });

  describe.each([
    ['an async builder', 'async (doc) => { await pause(); return declare(doc); }'],
    ['a builder that returns a promise', '(doc) => pause().then(() => declare(doc))'],
  ])('yargs, with %s', (_, builder) => {
    const withCommand = (name) => `const pause = () => new Promise((resolve) => setTimeout(resolve, 10));
      const declare = (doc) => doc.help(false).option('help', { type: 'string' });
      cli.command('${name}', '', ${builder}, ({ help, words }) => console.log('GOT', help ?? words.join(' ')));
      queueMicrotask(() => console.log('MEANWHILE'));`;

    test.each([
      ['doc', 'doc --must x --help=json', 'GOT json'],
      ['doc', 'doc --must x --help=unheard-of', 'GOT unheard-of'],
      ['$0 <words..>', 'help environment --must x', 'GOT help environment'],
    ])('`%s` gets `%s`, and nothing that the host prints is lost', (name, line, expected) => {
      const { status, stdout, stderr } = formsHost('yargs', { more: withCommand(name) }).run(line);
      expect([status, stderr]).toEqual([0, '']);
      expect(stdout.match(/^(MEANWHILE|GOT.*)$/gm)).toEqual(['MEANWHILE', expected]);
    });
  });

  test('commander: where a `define` may yet declare `--help`, only a known form is ours', () => {
    const more = `const declare = (doc) => doc.helpOption(false).option('--help <topic>');
      const doc = cli.command('doc').action(({ help }) => console.log('GOT', help));
      cli.hook('preSubcommand', () => void declare(doc));
      cli.command('late');
      extend(cli, {
        doc: { define: async (copy) => void declare(copy) },
        late: { define: async (copy) => void copy.option('--slow') },
      });`;
    const { run } = formsHost('commander', { more, parse: "await cli.parseAsync(); console.log('AFTER');" });
    expect(run('doc --must x --help=me').stdout).toMatch(/GOT me\nAFTER\n$/);
    expect(flagNames(JSON.parse(run('late --help=json').stdout))).toContain('--slow');
  });

  test.each([
    ['commander', "cli.command('help').argument('[topic]').action((topic) => console.log('GOT', topic));"],
    ['yargs', "cli.command('help <topic>', '', {}, ({ topic }) => console.log('GOT', topic));"],
    ['cac', "cli.command('help <topic>').action((topic) => console.log('GOT', topic));"],
    ['yargs', "cli.command('$0 <words..>', '', {}, ({ words }) => console.log('GOT', words[1]));"],
    ['cac', "cli.command('[...words]').action((words) => console.log('GOT', words[1]));"],
  ])('%s: `help` as its command or operand wins', (framework, more) => {
    expect(formsHost(framework, { more }).run('help environment --must x').stdout).toContain('GOT environment');
  });

  test("commander: a flag's value, and words that are passed on", () => {
    const more = `cli.command('wrap').allowUnknownOption().argument('[words...]').action(${PRINT});`;
    const { run } = formsHost('commander', { more });
    expect(run('go --must --help=json').stdout).toContain('RAN action');
    expect(run('--must x wrap gcc --help=all').stdout).toContain('GOT [["gcc","--help=all"]');
    expect(run('--must x wrap --help=warnings').stdout).toContain('GOT [["--help=warnings"]');
    expect(JSON.parse(run('wrap --help=json').stdout).name).toBe('wrap');
  });

  test('yargs: `--help=true` and `--help=false`', () => {
    const { run } = formsHost('yargs');
    expect(run('go --must x --help=false').stdout).toContain('RAN action');
    expect(run('go --must x --help=true').stdout).toMatch(/^Options$/m);
  });
});

test.each([
  ['an async builder', 'async (late) => { console.log("NOISE"); await pause(); return late.option("slow"); }'],
  ['a builder that returns a promise', '(late) => (console.log("NOISE"), pause().then(() => late.option("slow")))'],
  ['a builder that prints', '(late) => (console.log("NOISE"), late.option("slow"))'],
])('yargs: only JSON is printed for %s', (_, builder) => {
  const more = `const pause = () => new Promise((resolve) => setTimeout(resolve, 10)); cli.command('late', '', ${builder});`;
  const { run } = formsHost('yargs', { more });
  for (const line of ['late --help=json', 'help --json late']) {
    const { status, stdout } = run(line);
    expect([status, flagNames(JSON.parse(stdout))]).toEqual([0, expect.arrayContaining(['--slow'])]);
  }
});

test('yargs: a builder that fails is a warning on standard error', () => {
  const { run } = formsHost('yargs', { more: "cli.command('bad', '', () => { throw new Error('No config'); });" });
  const { status, stdout, stderr } = run('--help=json');
  expect([status, JSON.parse(stdout).name]).toEqual([0, 'app']);
  expect(stderr).toMatch(/^warning: "app bad" may lack flags.*No config/);
  expect(run('go --help=json').stderr).toBe('');
});

test('commander: a default command does not stand in for the root, and a misspelt command is an error', () => {
  const { run } = formsHost('commander', { more: "cli.command('serve', { isDefault: true });" });
  expect(
    ['--help=json', 'serve --help=json', 'remote help --json add'].map((line) => JSON.parse(run(line).stdout).name),
  ).toEqual(['app', 'serve', 'add']);
  expect(run('remote ad --help=json').stderr).toBe('error: `app remote` has no command "ad".\n  Did you mean `add`?\n');
});

test('a program that passes the words to its parser itself gets the answer there, and goes on', async () => {
  const { default: yargs } = await import('yargs');
  const { enhance } = await import('tabwright/yargs');
  const cli = enhance(yargs([]).scriptName('app').command('go', 'Travel'));
  const text = await new Promise((resolve) => cli.parse('go --help=json', (_error, _argv, output) => resolve(output)));
  expect(JSON.parse(text).description).toBe('Travel');
});
