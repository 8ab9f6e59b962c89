import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';

const FLAG = '--generate-shell-completion';

describe.each(['commander', 'yargs', 'cac'])('%s', (framework) => {
  test("a script's request is known between a wrapper's words, and those before it belong to the line", () => {
    const extras = "{ 'go --via': { complete: ({ flags }) => [`for-${flags.must}`] } }";
    const host = writeHost(sandboxForTest(), framework, `extend(enhance(cli), ${extras}); cli.parse();`);
    const request = [FLAG, 'v1:complete:bash', ':app', ':--via', ':'];
    expect(host.run(['go', '--must', 'work', ...request]).stdout).toContain('\nfor-work\t');
    expect(host.run(['go', ...request, '--must', 'work']).stdout).toContain('\nfor-undefined\t');
    expect(host.run(['go', '--must', 'work', '--', ...request]).stdout).toContain('::tabwright:1:end');
    expect(host.marks()).toBe('');
  });

  // Node cannot end the stack of a callback that async hooks follow.
  const afterInput = (predictor, parse) =>
    writeHost(
      sandboxForTest(),
      framework,
      `extend(enhance(cli), { 'go --via': { complete: ${predictor} } });
      const { AsyncLocalStorage } = await import('node:async_hooks');
      new AsyncLocalStorage().run({}, async () => {
        await fs.promises.readFile(process.argv[1]);
        try { ${parse}; mark('work'); } catch { mark('catch'); } finally { mark('finally'); }
      });`,
    );

  test('a sync predictor never unwinds the stack', () => {
    const host = afterInput("() => ['lane']", 'cli.parse()');
    expect(host.ask(['go', '--via']).stdout).toBe('lane\n');
    expect(host.marks()).toBe('');
  });

  test.skipIf(framework === 'cac')('where the stack cannot be ended, parseAsync never settles', () => {
    const host = afterInput("() => new Promise((r) => setTimeout(r, 20, ['lane']))", 'await cli.parseAsync()');
    expect(host.ask(['go', '--via']).stdout).toBe('lane\n');
    expect(host.marks()).toBe('');
  });
});

describe.each([
  [
    'commander',
    "import { Command } from 'commander'; const cli = new Command('app').argument('[files...]').action(show);",
  ],
  [
    'yargs',
    "import yargs from 'yargs'; const cli = yargs(process.argv.slice(2)).scriptName('app').command('$0 [files..]', 'Show', {}, ({ files }) => show(files));",
  ],
  ['cac', "import { cac } from 'cac'; const cli = cac('app').help(); cli.command('[...files]').action(show);"],
])('a %s program with operands and no commands', (framework, create) => {
  test('keeps the word "completion", except before a shell or a verb', () => {
    const sandbox = sandboxForTest();
    const script = sandbox.script(
      'app.mjs',
      `import { enhance } from 'tabwright/${framework}'; const show = (files) => console.log(files.join('+'));
      ${create} enhance(cli); cli.parse();`,
    );
    const run = (...args) => sandbox.node(script, args).stdout;
    expect(run('completion', 'notes.txt')).toBe('completion+notes.txt\n');
    expect(run('completion')).toBe('completion\n');
    expect(run('completion', 'fish')).toContain('complete -c app');
    expect(run('completion', 'install', '--help')).toContain('--dry-run');
    const help = run('--help');
    expect(help.match(/.*completion.*/g)).toEqual([expect.stringContaining('app completion install')]);
    expect(help).not.toMatch(/Commands|command[>\]]/);
  });
});

describe('a commander program that calls parseOptions', () => {
  const peek = 'enhance(cli); cli.parseOptions(process.argv.slice(2));';

  test('and nothing else offers no script', () => {
    const host = writeHost(sandboxForTest(), 'commander', `${peek} cli.outputHelp(); console.log(await toSpec(cli));`);
    const { stdout } = host.run(['completion', 'bash']);
    expect(stdout).toMatch(/^Commands\n/m);
    expect(stdout).not.toContain('completion');
  });

  test('and then parses answers with the commands that it has added since', () => {
    const host = writeHost(sandboxForTest(), 'commander', `${peek} cli.command('late'); cli.parse();`);
    expect(host.ask([]).stdout).toMatch(/completion\n.*late\n|late\n.*completion\n/s);
  });
});

test('a program that calls only parseOptions can answer through serveCompletion', () => {
  const rest = `enhance(cli, { completion: false }); (await import('tabwright')).serveCompletion(await toSpec(cli));
    cli.parseOptions(process.argv.slice(2)); mark('work');`;
  const host = writeHost(sandboxForTest(), 'commander', rest);
  expect(host.ask(['go', '--v']).stdout).toBe('--via\n');
  expect(host.run(['completion', 'fish']).stdout).toContain('complete -c app');
  expect(host.marks()).toBe('');
});

describe.each(['mjs', 'cjs'])('in an %s host, under a synchronous parse', (format) => {
  function ask(predictor) {
    const rest = `const later = async (load) => { mark('call'); await null; return [await load()]; };
      const loadOs = async () => (await import('node:os')).EOL.length;
      process.on('exit', () => process.moduleLoadList.includes('NativeModule inspector') && mark('inspector'));
      extend(enhance(cli), { 'go --via': { complete: ${predictor} } });
      try { cli.parse(); mark('work'); } finally { mark('finally'); }`;
    const host = writeHost(sandboxForTest(), 'commander', rest, { format });
    return { reply: host.ask(['go', '--via']).stdout, marks: host.marks() };
  }

  test('a synchronous predictor needs no inspector', () => {
    expect(ask('() => [1]')).toEqual({ reply: '1\n', marks: '' });
  });

  test.each(['async () => later(loadOs)', '() => later(loadOs).then((all) => all)'])(
    '%s is called once',
    (predictor) => {
      expect(ask(predictor)).toEqual({ reply: '1\n', marks: 'call inspector' });
    },
  );

  test('a promise that nothing announces is waited for too', () => {
    const marks = format === 'mjs' ? 'call call inspector' : 'call inspector';
    expect(ask('() => later(loadOs)')).toEqual({ reply: '1\n', marks });
  });
});
