import { toSpec } from 'tabwright/yargs';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { YARGSES } from '../support/versions.js';

const BAD_COMMANDS = `
  cli.command('throws', '', () => { throw new Error('no workspace'); });
  cli.command('rejects', '', async () => { throw new Error('no network'); });
  cli.command('exits', '', () => process.exit(3));
  cli.command('leaves', '', async () => new Promise(() => setTimeout(() => process.exit(4))));
  cli.command('outer', '', (outer) => outer.option('kept', {}).command('$0', '', () => { throw new Error('no default'); }));
  cli.command('last', '', { final: {} });
  extend(enhance(cli), { 'throws --unread': { choices: ['a'] } }).parse();`;

describe.each(YARGSES)('%s', async (framework) => {
  const { default: yargs } = await import(framework);

  test('a script has the other commands, and a warning names each that failed', () => {
    const host = writeHost(sandboxForTest(), framework, BAD_COMMANDS);
    const { status, stdout, stderr } = host.run(['completion', 'bash']);
    expect(status).toBe(0);
    for (const word of ['throws', '--kept', '--final']) expect(stdout).toContain(word);
    expect(stderr.match(/(?<=^warning: "app )\w+/gm)).toEqual(['throws', 'rejects', 'exits', 'leaves', 'outer']);
    expect(stderr).toMatch(/no workspace\n.*no network\n.*process\.exit\(3\)\n.*process\.exit\(4\)\n.*no default\n$/);
  });

  test('a TAB in a command whose builder fails offers what is known of it', () => {
    const host = writeHost(sandboxForTest(), framework, BAD_COMMANDS);
    expect(host.ask(['throws', '--mu']).stdout).toBe('--must\n');
    expect(host.ask(['leaves', '--mu']).stdout).toBe('--must\n');
    expect(host.ask(['outer', '--ke']).stdout).toBe('--kept\n');
  });

  test.each([
    ['throws', () => JSON.parse('{'), /JSON/],
    ['exits', () => process.exit(3), /process\.exit\(3\)/],
  ])('toSpec rejects when a builder %s', async (_, builder, cause) => {
    const { exit } = process;
    const error = await toSpec(yargs([]).command('bad', '', builder)).catch((thrown) => thrown);
    expect(error.message).toMatch(/^The builder of the command "bad" failed/);
    expect(error.message).toMatch(cause);
    expect(process.exit).toBe(exit);
  });

  test('a builder that reads .argv gets the declared defaults', async () => {
    const cli = yargs([]).option('out-dir', { default: 'dist' });
    cli.command('build', '', (inner) => {
      const { outDir, m } = inner.option('mode', { alias: 'm', default: 'dev' }).argv;
      inner.option(`${outDir.toUpperCase()}-${m}`, {});
    });
    const { commands } = await toSpec(cli);
    expect(commands[0].flags.flatMap(({ names }) => names)).toContain('--DIST-dev');
  });
});

test('the program can exit after readings that overlap', () => {
  const host = writeHost(
    sandboxForTest(),
    'yargs',
    `const waiting = (ms) => library.default([]).command('a', '', async () => new Promise((done) => setTimeout(done, ms)));
     await Promise.all([toSpec(waiting(1)), toSpec(waiting(20))]);
     process.exit(7);`,
  );
  expect(host.run([]).status).toBe(7);
});
