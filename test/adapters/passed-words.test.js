import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sampleOf } from '../support/matrix.js';
import { sandboxForTest } from '../support/per-test.js';
import { kindOf } from '../support/versions.js';

const FLAG = '--generate-shell-completion';

// `say(line)` parses as a test, a REPL or a bot would, and gives what was printed and how the parse ended.
const SAY = {
  commander: `async function say(line) {
    let text = '';
    cli.configureOutput({ writeOut: (more) => (text += more), writeErr: (more) => (text += more) });
    const failed = await cli.parseAsync(line.split(' '), { from: 'user' }).catch(({ exitCode }) => exitCode !== 0);
    return { text, failed };
  }`,
  yargs: `const say = (line) => new Promise((done) => cli.parse(line, (error, _, text) => done({ text, failed: Boolean(error) })));`,
  cac: `async function say(line) {
    let text = '';
    console.log = console.info = (more) => (text += more);
    try { cli.parse(['node', 'app', ...line.split(' ')]); } catch (error) { return { text: error.message, failed: true }; }
    while (!text) await new Promise(setImmediate);
    return { text, failed: false };
  }`,
};

describe.each(sampleOf(['commander9', 'commander', 'yargs17', 'yargs', 'cac']))(
  '%s, given words by its program',
  (framework) => {
    test('answers through its own output, installs nothing, and goes on', () => {
      const sandbox = sandboxForTest();
      const lines = {
        script: 'completion bash',
        help: 'completion --help',
        wrong: 'completion tcsh',
        install: 'completion install bash',
        hiddenInstall: '--install-completion bash',
        uninstall: 'completion uninstall bash',
        syncRequest: `go ${FLAG}`,
        asyncRequest: `go --via ${FLAG}`,
      };
      const host = writeHost(
        sandbox,
        framework,
        `extend(enhance(cli), { 'go <where>': { complete: () => ['home'] }, 'go --via': { complete: async () => ['lane'] } });
      ${SAY[kindOf(framework)]}
      const said = {};
      for (const [name, line] of Object.entries(${JSON.stringify(lines)})) said[name] = await say(line);
      process.stdout.write(JSON.stringify(said));`,
      );
      const { status, stdout, stderr } = host.run([], { env: { FORCE_COLOR: '1' } });
      expect([status, stderr]).toEqual([0, '']);
      const printed = (pattern, failed = false) => ({ text: expect.stringMatching(pattern), failed });
      expect(JSON.parse(stdout)).toEqual({
        script: printed(/^# bash completion for app/),
        help: printed(/^Options$/m),
        wrong: printed(/not a supported shell/, true),
        install: printed(/installed only from the command line/, true),
        hiddenInstall: printed(/installed only from the command line/, true),
        uninstall: printed(/uninstalled only from the command line/, true),
        syncRequest: printed(/^home\n?$/),
        asyncRequest: printed(/^lane\n?$/),
      });
      expect(sandbox.snapshot()).toEqual({});
      expect(host.marks()).toBe('');
    });

    test('writes no table where a line says', () => {
      const sandbox = sandboxForTest();
      const words = [FLAG, 'v1:table:bash', `:${process.execPath}`, `:${sandbox.home}/app/bash`];
      const parse = {
        commander: `cli.parse(words, { from: 'user' })`,
        yargs: 'cli.exitProcess(false).parse(words)',
        cac: `cli.parse(['node', 'app', ...words])`,
      }[kindOf(framework)];
      const rest = `const words = ${JSON.stringify(words)}; enhance(cli); try { ${parse}; } catch {} mark('alive');`;
      const host = writeHost(sandbox, framework, rest);
      host.run([]);
      expect(host.marks()).toBe('alive');
      expect(sandbox.snapshot()).toEqual({});
    });
  },
);

test.each([
  ['commander', `cli.parse([...process.argv.slice(2), '--no-color'], { from: 'user' })`],
  ['yargs', `cli.parse(process.argv.slice(2).join(' '), () => mark('callback'))`],
  ['cac', `cli.parse(['node', 'app', ...process.argv.slice(2)])`],
])('%s, passed the real arguments with exiting off, installs and ends', (framework, parse) => {
  const sandbox = sandboxForTest();
  const host = writeHost(sandbox, framework, `enhance(cli); try { ${parse}; } finally { mark('after'); }`);
  expect(host.run(['completion', 'install', 'fish']).status).toBe(0);
  expect(Object.keys(sandbox.snapshot())).toContain('.config/fish/completions/app.fish');
  expect(host.marks()).toBe('');
});

test('with exiting on, passed words install and exit, as help would', () => {
  const sandbox = sandboxForTest();
  const host = writeHost(sandbox, 'yargs', `enhance(cli).parse('completion install fish'); mark('after');`);
  expect(host.run([]).status).toBe(0);
  expect(Object.keys(sandbox.snapshot())).toContain('.config/fish/completions/app.fish');
  expect(host.marks()).toBe('');
});

describe.each([
  ['commander', `cli.parse(words, { from: 'user' })`],
  ['yargs', 'cli.parse(words)'],
  ['cac', `cli.parse(['node', 'app', ...words])`],
])('%s, passed only part of the real arguments', (framework, parse) => {
  const FISH = '.config/fish/completions/app.fish';

  test.each([
    ['slice(0, 1)', ['completion', 'install', 'fish'], true],
    ['slice(0, 2)', ['completion', 'install', 'fish'], true],
    ['slice(0, 1)', ['--install-completion', 'fish'], true],
    ['slice(0, 3)', ['completion', 'install', 'fish', '--dry-run'], false],
    ['slice(0, 3)', ['completion', 'install', 'fish', '--profile', 'work'], true],
    ["filter((word) => word[0] !== '-')", ['completion', 'install', '--dry-run', 'fish'], false],
  ])('with %s, %j does what was typed', (part, args, installs) => {
    const sandbox = sandboxForTest();
    const host = writeHost(sandbox, framework, `const words = process.argv.slice(2).${part}; enhance(cli); ${parse};`);
    expect(host.run(args)).toMatchObject({ status: 0, stdout: expect.stringContaining(FISH) });
    expect(FISH in sandbox.snapshot()).toBe(installs);
  });
});
