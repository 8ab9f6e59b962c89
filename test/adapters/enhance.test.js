import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { adapterFor } from '../support/versions.js';

const predicting = (predictor, options = '{}') =>
  `extend(enhance(cli, ${options}), { 'go --via': { complete: ${predictor} } });`;

describe.each(['commander', 'yargs', 'cac'])('%s', (framework) => {
  const host = (rest, options) => writeHost(sandboxForTest(), framework, rest, options);

  test('works from require', () => {
    const { ask, run, marks } = host(
      `${predicting("async () => ['lane']")} try { cli.parse(); } catch { mark('catch'); }`,
      { format: 'cjs' },
    );
    expect(ask(['go', '--via']).stdout).toBe('lane\n');
    expect(marks()).toBe('');
    expect(run(['go', '--help']).stdout).toMatch(/^Options$/m);
  });

  test('an async predictor answers where parse is called from a timer', () => {
    const { ask, marks } = host(
      `${predicting("() => new Promise((r) => setTimeout(r, 20, ['lane']))")} setTimeout(() => { cli.parse(); mark('work'); });`,
    );
    expect(ask(['go', '--via'])).toEqual({ status: 0, stdout: 'lane\n', stderr: '' });
    expect(marks()).toBe('');
  });

  test('a normal run loads the entry and nothing else of ours', () => {
    const { run } = host(
      `enhance(cli); cli.parse(); console.log(Object.keys(require.cache).filter((file) => /dist.[\\w-]+\\.cjs$/.test(file) && !file.includes('node_modules')).map((file) => file.split('/').pop()).join());`,
      { format: 'cjs' },
    );
    expect(run(['go', '--must', 'x']).stdout).toBe(`${framework}.cjs\n`);
  });

  test('the options rename the program, the command and the flag', () => {
    const { run } = host("enhance(cli, { name: 'tool', completion: { command: 'tab', flag: '--ask' } }); cli.parse();");
    expect(run(['tab', 'bash']).stdout).toMatch(/'--ask'.*-- tool$/ms);
    expect(run(['g', '--v', '--ask']).status).toBe(0);
    expect(run(['go', '--vi', '--ask']).stdout).toBe('--via\n');
    expect(run(['--help']).stdout).toMatch(/^Usage: tool .*\[options\].*^ {2}tab \[shell\]/ms);
  });

  test('help and completion can each be turned off', () => {
    expect(host('enhance(cli, { help: false }); cli.parse();').run(['--help']).stdout).toMatch(/^Options:$/m);
    const { run } = host('enhance(cli, { completion: false }); cli.parse();');
    expect(run(['--help']).stdout).not.toContain('completion');
    expect(run(['completion', 'bash']).stdout).not.toContain('_tabwright');
  });

  test('enhance refuses what is not its program', () => {
    expect(() => adapterFor(framework).enhance({})).toThrow(`tabwright/${framework}`);
  });
});

test("help that cannot be read is the framework's own", () => {
  const broken = "Object.defineProperty(cli.commands[0].options[0], 'conflictsWith', { value: 7 });";
  const host = writeHost(sandboxForTest(), 'commander', `${broken} try { enhance(cli).parse(); } catch {}`);
  expect(host.run(['go', '--help']).stdout).toMatch(/^Usage: app go.*The road/s);
});

describe('predictors', () => {
  const ask = (predictor, options, more = '') => {
    const sandbox = sandboxForTest();
    const host = writeHost(sandbox, 'commander', `${more} ${predicting(predictor, options)} cli.parse();`);
    const log = sandbox.path('debug.log');
    const result = host.ask(['go', '--via'], { env: { TABWRIGHT_DEBUG: log } });
    return { ...result, log: existsSync(log) ? readFileSync(log, 'utf8') : '', marks: host.marks() };
  };
  const nothing = { status: 0, stdout: '', stderr: '' };

  test.each([
    ['throws', "() => { throw new Error('why'); }", 'why'],
    ['rejects', "async () => { throw new Error('why'); }", 'why'],
    ['exits', '() => process.exit(3)', 'called process.exit'],
    ['returns no array', "() => 'lane'", 'must return an array'],
    ['never settles', '() => new Promise(() => setInterval(() => {}, 10))', 'more than 200 ms'],
    ['loops for ever', '() => { for (;;); }', 'timed out'],
  ])('one that %s gives no candidates and no noise, and is logged', (_, predictor, logged) => {
    const result = ask(predictor, '{ completion: { timeout: 200 } }');
    expect(result).toMatchObject(nothing);
    expect(result.log).toMatch(new RegExp(`request: .*error: .*${logged}.*reply: `, 's'));
  });

  test('the signal aborts at the time limit', () => {
    const predictor = "({ signal }) => new Promise(() => signal.addEventListener('abort', () => mark('aborted')))";
    expect(ask(predictor, '{ completion: { timeout: 50 } }')).toMatchObject({ ...nothing, marks: 'aborted' });
  });

  test('open handles, stray errors and exit listeners do not disturb the reply', () => {
    const host = "setInterval(() => console.log('tick'), 1); process.on('exit', () => console.log('bye'));";
    const predictor =
      "async () => { Promise.reject(new Error('stray')); await new Promise((r) => setTimeout(r, 20)); return ['lane', 7, null, 'a\\nb', 'lane']; }";
    expect(ask(predictor, '{}', host)).toMatchObject({ ...nothing, stdout: 'lane\n7\n' });
  });

  test('one can import a module and await what the host began to read', () => {
    const predictor = "async () => [(await import('node:os')).EOL.length + (await started).slice(0, 6)]";
    expect(ask(predictor, '{}', "const started = fs.promises.readFile(process.argv[1], 'utf8');").stdout).toBe(
      '1import\n',
    );
  });
});

describe('the completion command', () => {
  const run = (...args) => writeHost(sandboxForTest(), 'commander', 'enhance(cli); cli.parse();').run(args);

  test.each([
    [['completion', 'tcsh'], 'Supported: bash, zsh, fish, powershell, nushell, elvish'],
    [['completion', 'install', 'zhs'], 'Did you mean zsh?'],
    [['completion', 'instal'], 'Did you mean install?'],
    [['completion'], 'Name a shell'],
    [['completion', 'bash', 'zsh'], 'one shell at most'],
    [['completion', 'install', '--frce'], '--force'],
    [['--print-completion=ksh'], 'not a supported shell'],
  ])('%j is an error that names the cause', (args, cause) => {
    expect(run(...args)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(cause) });
  });

  test('has its own help', () => {
    expect(run('completion', '--help').stdout).toMatch(/app completion <command>.*install \[shell\]/s);
    expect(run('help', 'completion').stdout).toContain('app completion <command>');
    expect(run('completion', 'install', '-h').stdout).toMatch(/app completion install .*--dry-run/s);
  });

  test('a request of a newer version gets no answer', () => {
    expect(run('--generate-shell-completion', 'v2:complete:bash', ':app', ':')).toEqual({
      status: 1,
      stdout: '',
      stderr: '',
    });
  });
});
