import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sampleOf } from '../support/matrix.js';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';
import { FRAMEWORKS, kindOf } from '../support/versions.js';

const APP = join(ROOT, 'test/fixtures/app.js');
const ASYNC_PREDICTOR = `extend(enhance(cli), { 'go --via': { complete: async () => { await new Promise((r) => setTimeout(r, 30)); return ['lane']; } } });`;

describe.each(sampleOf(FRAMEWORKS))('%s', (framework) => {
  const kind = kindOf(framework);
  const app = (sandbox, args, env) => sandbox.node(APP, args, { env: { FRAMEWORK: framework, ...env } });

  test('answers a request that people write, one candidate a line', () => {
    const sandbox = sandboxForTest();
    const ask = (line) => app(sandbox, [...line.split(' '), '--generate-shell-completion'], { WORK: '1' }).stdout;
    expect(ask('build --mode')).toBe('dev\npreview\nprod\n');
    expect(ask('build --mod')).toBe('--mode\n');
    expect(ask('make --mode=pr')).toBe('--mode=preview\n--mode=prod\n');
    expect(ask('build -q')).toBe('web\nworker\napi\n');
    expect(ask('build --noisy')).toBe('quiet\n');
    expect(ask('make web -m dev --input=x --context')).toBe('build.dev.x.web.end\n');
    expect(ask('build --many').split('\n')).toHaveLength(10_001);
  });

  test('parses, prints and exits as the plain program does', () => {
    const sandbox = sandboxForTest();
    for (const line of [
      'build web -m dev',
      'make -vq x y',
      'db:seed',
      'build -- completion',
      'build --input completion',
    ]) {
      const plain = app(sandbox, line.split(' '), { PLAIN: '1', WORK: '1' });
      expect(plain.stdout).toMatch(/^ACTION.*\nWORK\n$/);
      expect(app(sandbox, line.split(' '), { WORK: '1' })).toEqual(plain);
    }
    for (const line of ['build --mode', 'build --mode wrong', 'build --wrong', 'wrong']) {
      const [plain, enhanced] = [{ PLAIN: '1' }, {}].map((env) => app(sandbox, line.split(' '), env));
      expect([enhanced.status, enhanced.stdout, enhanced.stderr === '']).toEqual([
        plain.status,
        plain.stdout,
        plain.stderr === '',
      ]);
    }
  });

  test('shows our help for the program and for a command, with all that its own has', () => {
    const sandbox = sandboxForTest();
    expect(app(sandbox, ['--help']).stdout).toMatch(/^Commands\n {2}build \[target\] \[files…\] +Build it/m);
    const ours = app(sandbox, ['make', '-h']);
    expect(ours.stdout).toMatch(/^Usage: app build \[options\] \[target\] \[files…\]\n/m);
    expect(ours.stdout).toMatch(/-m, --mode <\w+> +How to build \[dev, preview, prod\]/);
    expect(ours.stdout).toMatch(/Global options\n {2}-v, --verbose +Say more/);
    const native = app(sandbox, ['build', '--help'], { PLAIN: '1' });
    const flags = native.stdout.match(/--[a-z-]+/g).filter((flag) => flag !== '--secret');
    for (const flag of flags) expect(ours.stdout.replace('[no-]', '')).toContain(flag);
    expect(ours.status).toBe(native.status);
  });

  test('a request runs no action, hook, middleware or check, and nothing after parse', () => {
    const host = writeHost(sandboxForTest(), framework, `${ASYNC_PREDICTOR} cli.parse(); mark('work');`);
    expect(host.ask(['go', '--via'])).toEqual({ status: 0, stdout: 'lane\n', stderr: '' });
    expect(host.ask(['go', '--', 'x']).status).toBe(0);
    expect(host.run(['completion', 'pwsh']).stdout).toContain('Register-ArgumentCompleter');
    expect(host.marks()).toBe('');
  });

  test.each([
    [
      'a catch and a finally',
      `try { cli.parse(); } catch { mark('catch'); } finally { mark('finally'); } mark('work');`,
    ],
    ['an unawaited parse', `(cli.parseAsync ?? cli.parse).call(cli); mark('work');`],
  ])('an async predictor stops %s', (_, parse) => {
    const host = writeHost(sandboxForTest(), framework, ASYNC_PREDICTOR + parse);
    expect(host.ask(['go', '--via']).stdout).toBe('lane\n');
    expect(host.marks()).toBe('');
  });

  test('reports every wrong extra and option at once, and still runs, completes and helps', () => {
    const extras = `{ goo: {}, 'go --vai': {}, 'go <were>': {}, 'go --via': { complete: ['lane'], order: 'mine', plcaeholder: 'x' } }`;
    const host = writeHost(
      sandboxForTest(),
      framework,
      `extend(enhance(cli, { them: 'nord', completion: { timeout: -1 } }), ${extras}); cli.parse();`,
    );
    const { status, stdout, stderr } = host.run(['completion', 'bash']);
    expect([status, stdout]).toEqual([1, '']);
    for (const part of [
      '7 problems',
      'did you mean "go"',
      '"go --via"?',
      '"go <where>"?',
      '.order: expected "keep" or "shell"',
      '"placeholder"?',
      'options.them',
      'options.completion.timeout',
    ]) {
      expect(stderr).toContain(part);
    }
    expect(stderr).not.toMatch(/^\s+at /m);
    expect(host.ask(['go', '--via']).stdout).toBe('lane\n');
    expect(host.run(['go', '--help']).stdout).toContain('The road');
    expect(host.run(['go', '--must', 'x']).status).toBe(0);
    expect(host.marks()).toContain('action');
  });

  test("the host's own completion command wins, and the hidden flag still works", () => {
    const own =
      kind === 'yargs'
        ? `cli.command('completion [shell]', 'Own', {}, () => mark('own'))`
        : `cli.command('completion [shell]').action(() => mark('own'))`;
    const host = writeHost(sandboxForTest(), framework, `enhance(cli); ${own}; cli.parse();`);
    expect(host.run(['--print-completion', 'fish']).stdout).toContain('complete -c app');
    expect(host.marks()).toBe('');
    host.run(['completion', 'fish', '--must', 'x']);
    expect(host.marks()).toContain('own');
  });

  test('a version whose internals have moved keeps its own help, and says why', () => {
    const move = {
      commander: 'delete cli._defaultCommandName',
      yargs:
        'const { getInternalMethods } = cli; cli.getInternalMethods = () => ({ ...getInternalMethods.call(cli), getValidationInstance: undefined })',
      cac: 'delete cli.globalCommand.aliasNames',
    }[kind];
    const sandbox = sandboxForTest();
    const host = writeHost(sandbox, framework, `${move}; enhance(cli); cli.parse();`);
    const env = { TABWRIGHT_DEBUG: sandbox.path('debug.log') };
    expect(host.run(['--help'], { env }).stdout).toMatch(/^Options:$/m);
    expect(sandbox.run('cat', [env.TABWRIGHT_DEBUG]).stdout).toContain(`This version of ${kind} is not supported`);
    expect(host.run(['completion', 'bash'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('is not supported'),
    });
    expect(host.ask(['go'])).toMatchObject({ stdout: '', stderr: '' });
    expect(host.marks()).not.toContain('action');
  });
});
