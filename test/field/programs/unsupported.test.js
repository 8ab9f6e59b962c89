import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { installPackages } from '../../support/packages.js';
import { sandboxForTest } from '../../support/per-test.js';
import { kindOf } from '../../support/versions.js';

let modules;
beforeAll(() => {
  modules = installPackages('test/field/programs');
});

const PROGRAMS = {
  commander: `const cli = new library.Command('app');
    cli.command(process.env.WORD).action(() => console.log('worked'));
    enhance(cli).parse(process.argv);`,
  yargs: `enhance(library).command(process.env.WORD, 'Work', {}, () => console.log('worked')).argv;`,
};

describe.each(['commander2', 'commander4', 'commander6', 'yargs15', 'yargs16'])('an enhanced program on %s', (name) => {
  const kind = kindOf(name);

  function run(args, env) {
    const sandbox = sandboxForTest();
    const source = `const library = require('${join(modules, name)}');
      const { enhance } = process.env.PLAIN ? { enhance: (cli) => cli } : require('tabwright/${kind}');
      ${PROGRAMS[kind]}`;
    return sandbox.node(sandbox.script('app.cjs', source), args, { env: { WORD: 'go', ...env } });
  }

  test('works as it does alone, also where it has a completion command of its own', () => {
    expect(run(['go']).stdout).toBe('worked\n');
    expect(run(['--help'])).toEqual(run(['--help'], { PLAIN: '1' }));
    expect(run(['completion'], { WORD: 'completion' }).stdout).toBe('worked\n');
  });

  test('says why it has no completion, and a TAB runs no action', () => {
    const { status, stderr } = run(['completion', 'install', 'bash']);
    expect([status, stderr]).toEqual([1, expect.stringContaining(`This version of ${kind} is not supported`)]);
    expect(run(['go', '--generate-shell-completion'])).toMatchObject({ stdout: '', stderr: '' });
  });
});
