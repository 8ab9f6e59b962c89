import { readdirSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { complete } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { valuesApp } from '../support/values-app.js';

describe('a hint', () => {
  test.each([
    ['--steps', ['-\tn\t<n>  How many steps', ':']],
    ['--note', ['-\tnote\t<note>  One line for the log', ':']],
    ['--team', ['-m\tteam\tLog in first', ':']],
    ['--mixed', ['-m\tmixed\tOnly the first page', ':', 'alpha\t\tw', 'beta\t\tw']],
  ])('for %s is in the first line of reply 2', (flag, lines) => {
    expect(valuesApp().ask([flag, ''], { shell: 'bash' }).lines).toEqual(lines);
  });

  test('is not in reply 1, nor in the form for people', () => {
    const { ask, sandbox, script } = valuesApp();
    expect(ask(['--mixed', ''], { shell: 'bash', reply: '' }).lines).toEqual(['-', ':', 'alpha\t\tw', 'beta\t\tw']);
    const env = { TABWRIGHT_REPLY: '2' };
    expect(sandbox.node(script, ['--mixed', '--generate-shell-completion'], { env }).stdout).toBe('alpha\nbeta\n');
  });

  test('is no candidate of complete()', async () => {
    const spec = { name: 'app', args: [{ name: 'x', hint: 'Any', complete: () => [{ hint: 'Log in' }, 'a'] }] };
    expect(await complete(spec, [''])).toEqual([{ value: 'a' }]);
  });
});

describe("the engine's cache", () => {
  const folderOf = ({ home }) => join(home, '.cache/tabwright/app/elvish-values');

  test('is keyed by the place, the earlier words, the folder and the program, but not by the current word', () => {
    const { ask, calls, sandbox, script } = valuesApp();
    const values = (...given) => ask(...given).lines.slice(2);
    expect(values(['--pod', 'w'])).toEqual(['web\t\tw']);
    expect(values(['--pod', 'p'])).toEqual(['pod-any\t\tw']);
    expect(calls()).toEqual(['']);
    expect(values(['--zone', 'eu', '--pod', 'p'])).toEqual(['pod-eu\t\tw']);
    expect(values(['--pod=p'])).toEqual(['--pod=pod-any\t\tw']);
    expect(values(['--node='])).toEqual(['--node=node-1\t\tw']);
    ask(['--pod', ''], { cwd: sandbox.bin });
    utimesSync(script, 1, 1);
    ask(['--pod', '']);
    expect(calls()).toHaveLength(6);
  });

  test('ends after its seconds', async () => {
    const { ask, calls } = valuesApp();
    await expect.poll(() => ask(['--brief', '']) && calls().length, { interval: 500, timeout: 60_000 }).toBe(2);
  });

  test('keeps neither a failure nor a lone hint, and tells a walker not to', () => {
    const { ask, calls, sandbox } = valuesApp();
    const forWalker = { shell: 'bash', reply: 'values' };
    expect(ask(['--pod', ''], forWalker).status).toBe(0);
    expect(ask(['--team', ''], forWalker)).toEqual({ status: 1, lines: ['-m\tteam\tLog in first', ':'] });
    for (const _ of [1, 2]) ask(['--team', '']);
    sandbox.write('down', '');
    expect(ask(['--pod', ''], forWalker).status).toBe(1);
    for (const _ of [1, 2]) ask(['--pod', '']);
    expect(calls()).toHaveLength(7);
  });

  test('is private and bounded, and survives a broken file', () => {
    const { ask, sandbox } = valuesApp();
    const folder = folderOf(sandbox);
    ask(['--pod', '']);
    const file = join(folder, readdirSync(folder)[0]);
    expect([folder, file].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
    sandbox.write(file, '{');
    for (let index = 0; index < 250; index++) sandbox.write(join(folder, `old${index}`), '');
    expect(ask(['--pod', 'w']).lines.at(-1)).toBe('web\t\tw');
    expect(readdirSync(folder)).toHaveLength(1);
  });

  test('is not needed for an answer', () => {
    const { ask, sandbox } = valuesApp();
    sandbox.write(folderOf(sandbox), 'a file where the folder belongs');
    expect(ask(['--pod', 'w']).lines.at(-1)).toBe('web\t\tw');
  });
});
