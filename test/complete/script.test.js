import { complete, generateScript } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { sessionWith } from '../support/session.js';
import { isMissing, WALKERS } from '../support/tools.js';

test.each([
  [{ name: 'my app' }, '"my app", cannot be used'],
  [{ name: '$(x)' }, '"name" option'],
  [{ name: 'app', commands: [{ name: 'a\nb' }] }, 'The command "a\\nb" of "app" cannot be completed safely'],
  [{ name: 'app', flags: [{ names: ['--a\u001bb'] }] }, 'The flag'],
])('%j is refused', (spec, message) => {
  expect(() => generateScript(spec, 'bash')).toThrow(message);
});

test.skipIf(isMissing('bash'))('the bash script uses nothing that bash 3.2 lacks, and no eval', () => {
  const script = generateScript({ name: 'app', commands: [{ name: 'x' }] }, 'bash');
  expect(script).not.toMatch(
    /mapfile|readarray|(declare|local) -[Agn]\b|,,\}|\^\^\}|\beval\b|;;?&|\|&|\[-1\]|\[\[ -v /,
  );
  expect(sandboxForTest().run('bash', ['-n'], { input: script }).status).toBe(0);
});

test('a predictor gets the line, however its flags were typed', async () => {
  let context;
  const predictor = (given) => {
    context = given;
    return [];
  };
  const flags = [
    { names: ['-w', '--workspace'], takes: 1 },
    { names: ['--tag'], takes: 1, repeatable: true },
    { names: ['--no-cache'] },
    { names: ['-q'] },
  ];
  const spec = {
    name: 'app',
    commands: [
      { name: 'build', aliases: ['b'], flags, args: [{ name: 'x', variadic: true, comma: true, complete: predictor }] },
    ],
  };
  await complete(spec, ['b', '-qwweb', '--tag=1', 'one', '--tag', '2', '--no-cache', 'a,b'], { shell: 'zsh' });
  expect(context).toEqual({
    cwd: process.cwd(),
    resolved: context.flags,
    current: 'b',
    command: ['build'],
    flags: { q: true, workspace: 'web', tag: ['1', '2'], cache: false },
    args: ['one'],
    shell: 'zsh',
    signal: expect.any(AbortSignal),
  });
});

test('terse, completeHidden and links shape the menu', async () => {
  const commands = [
    { name: 'a', description: 'See [docs](https://e.com)\nMore' },
    { name: 'b', description: 'Long', terse: 'Short' },
    { name: 'c', hidden: true, completeHidden: true },
  ];
  expect(await complete({ name: 'app', commands }, [''])).toEqual([
    { value: 'a', description: 'See docs …' },
    { value: 'b', description: 'Short' },
    { value: 'c' },
  ]);
});

describe.each(sampleOf(WALKERS))('%s', (shell) => {
  const it = test.skipIf(isMissing(shell));

  function served(spec) {
    const sandbox = sandboxForTest();
    const save = (tree) => sandbox.script('app.cjs', `require('tabwright').serveCompletion(${JSON.stringify(tree)})`);
    sandbox.command('app', save(spec));
    return { sandbox, save, opening: sessionWith(sandbox, shell, sandbox.run('app', ['completion', shell]).stdout) };
  }

  it('a dynamic program is asked on every TAB', async () => {
    const spec = (name) => ({ name: 'app', completion: { dynamic: true }, commands: [{ name }] });
    const { save, opening } = served(spec('first'));
    const session = await closing(opening);
    save(spec('fresh'));
    expect(await session.enter('app f↹')).toEqual(['fresh']);
  });

  it('2,000 commands are answered from the table', async () => {
    const commands = Array.from({ length: 2000 }, (_, index) => ({
      name: `cmd${index}x`,
      flags: [{ names: [`--flag${index}`] }],
    }));
    const { sandbox, opening } = served({ name: 'app', commands });
    const session = await closing(opening);
    expect(await session.enter('app cmd1999↹')).toEqual(['cmd1999x']);
    expect(await session.enter('app cmd7x --f↹')).toEqual(['cmd7x', '--flag7']);
    expect(sandbox.takeRequests()).toEqual([]);
  });
});
