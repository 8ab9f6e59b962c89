import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome, sessionWith } from '../../support/session.js';
import { ROOT } from '../../support/tools.js';

/** Its predictor tells the last part of the variable's value. */
const source = (more = '') => `const cli = new (require('commander').Command)('app').argument('[a]');${more}
  const { enhance, extend } = require('tabwright/commander');
  const complete = async () => ['in-' + require('path').basename(process.env.NODE_COMPILE_CACHE ?? 'none')];
  extend(enhance(cli), { '<a>': { complete } }).parse();`;
const COMPINIT = { zsh: 'autoload -Uz compinit; compinit -u' };

function program(shell, node) {
  const sandbox = sandboxForTest({ home: 'my # home' });
  symlinkSync(join(ROOT, '.shells/node', node, 'bin/node'), join(sandbox.bin, 'node'));
  sandbox.command('app', sandbox.script('app.cjs', source()));
  prepareHome(sandbox, shell, COMPINIT[shell]);
  const compiled = () => readdirSync(sandbox.home, { recursive: true }).filter((path) => /\/code\/.+\/./.test(path));
  return { sandbox, compiled };
}

describe.each([
  ['bash', '26'],
  ['zsh', '22.3'],
  ['fish', '26'],
])("in %s, Node %s's compile cache", (shell, node) => {
  test('lies beside an installed table, and goes with it', async () => {
    const { sandbox, compiled } = program(shell, node);
    sandbox.run('app', ['completion', 'install', shell]);
    const session = await closing(openSession(sandbox, shell));
    for (const line of ['app in↹', 'app in-↹']) expect(await session.enter(line)).toEqual(['in-code']);
    expect(compiled()).not.toEqual([]);
    expect(await session.run('env | grep -c NODE_COMPILE')).toBe('0');
    sandbox.script('app.cjs', source("cli.option('--new');"));
    expect(await session.enter('app --ne↹')).toEqual(['--new']);
    expect(compiled()).toEqual([]);
    await session.enter('app in↹');
    sandbox.run('app', ['completion', 'uninstall', shell]);
    expect(compiled()).toEqual([]);
  });

  test("is the user's, where they have one, and a sourced script has none", async () => {
    const { sandbox, compiled } = program(shell, node);
    const script = sandbox.run('app', ['completion', shell]).stdout;
    const sourced = await closing(sessionWith(sandbox, shell, script, { before: COMPINIT[shell] }));
    expect(await sourced.enter('app in↹')).toEqual(['in-none']);
    prepareHome(sandbox, shell, COMPINIT[shell]);
    sandbox.run('app', ['completion', 'install', shell]);
    const session = await closing(openSession(sandbox, shell, { NODE_COMPILE_CACHE: sandbox.path('theirs') }));
    expect(await session.enter('app in↹')).toEqual(['in-theirs']);
    expect(compiled()).toEqual([]);
  });
});
