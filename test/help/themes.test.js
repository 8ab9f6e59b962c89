import { Chalk } from 'chalk';
import { renderHelp, themes } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { writeHost } from '../support/hosts.js';
import { sandboxForTest } from '../support/per-test.js';
import { KILN, plain } from '../support/screen.js';
import { Terminal } from '../support/terminal.js';

const TRUE_COLOR = { COLORTERM: 'truecolor' };
const page = (theme, env = {}) => renderHelp(KILN, { theme, color: true, stream: {}, env: { ...TRUE_COLOR, ...env } });

test('every preset looks different, and says the same', () => {
  const pages = Object.keys(themes).map((name) => page(name));
  expect(Object.keys(themes)).toHaveLength(19);
  expect(new Set(pages).size).toBe(pages.length);
  expect(new Set(pages.map((each) => plain(each).replaceAll('`', ''))).size).toBe(1);
});

test('the default uses only the 16 colours, as does any preset on a terminal that has no more', () => {
  expect(page(undefined)).not.toMatch(/\[38;/);
  expect(page('dracula', { COLORTERM: '' })).toBe(page('default'));
});

test('the default has coloured headings, bold names, choices that are not dim, and code without backticks', () => {
  const fire = renderHelp(KILN, { command: ['fire'], color: true, stream: {}, env: {} });
  for (const text of ['Arguments', 'fire', '--mode']) expect(fire).toMatch(new RegExp(`\\[1m.\\[3\\dm${text}`));
  expect(fire).toMatch(/ \u001b\[3\dm\[bisque, glaze, raku\]/);
  expect(plain(fire)).toContain('See kiln cool for');
  // Where no style shows its ends, code keeps them.
  expect(plain(renderHelp({ name: 'app', description: '`ls`' }, { theme: 'monochrome', color: true }))).toContain(
    '`ls`',
  );
});

test('names ignore case, - and _', () => {
  expect(page('Tokyo_Night')).toBe(page('tokyo-night'));
  expect(page('catppuccinMocha')).toBe(page('catppuccin-mocha'));
});

test('a role that is not set takes a more general one', () => {
  const text = page({ code: new Chalk({ level: 1 }).red });
  for (const word of ['kiln', 'fire', '--verbose', '<batch>']) expect(text).toContain(`\u001b[31m${word}\u001b[39m`);
});

test("the person at the terminal has the last word; only the author's unknown name is an error", () => {
  expect(page('nord', { TABWRIGHT_THEME: 'monokai' })).toBe(page('monokai'));
  expect(page('nord', { TABWRIGHT_THEME: 'monokai', KILN_THEME: 'dracula' })).toBe(page('dracula'));
  expect(page('nord', { TABWRIGHT_THEME: 'nope', KILN_THEME: '' })).toBe(page('nord'));
  expect(() => page('nrod', { TABWRIGHT_THEME: 'monokai' })).toThrow(/no theme named "nrod".*nord/);
});

test.each([
  [{}, [], false],
  [{ FORCE_COLOR: '1' }, [], true],
  [{ FORCE_COLOR: '1', TERM: 'dumb' }, [], true],
  [{ FORCE_COLOR: '1', NO_COLOR: '' }, [], true],
  [{ FORCE_COLOR: '1', NO_COLOR: '1' }, [], false],
  [{ FORCE_COLOR: '1' }, ['--no-color'], false],
  [{ FORCE_COLOR: '' }, [], false],
  [{ FORCE_COLOR: '0' }, [], false],
])('piped, with %j and %j, colour is %s', (env, args, expected) => {
  const host = writeHost(sandboxForTest(), 'cac', 'enhance(cli).parse();');
  expect(host.run(['--help', ...args], { env }).stdout.includes('\u001b[')).toBe(expected);
});

describe('on a terminal', () => {
  async function run(command, { env, background, options = '{}' }) {
    const sandbox = sandboxForTest();
    const { script } = writeHost(sandbox, 'commander', `try { enhance(cli, ${options}).parse(); } catch {}`);
    const line = `before=$(stty -g); node ${script} ${command}; [ "$before" = "$(stty -g)" ] && echo RESTORED`;
    const terminal = new Terminal('/bin/sh', ['-c', line], {
      env: { ...sandbox.env, ...TRUE_COLOR, ...env },
      cwd: sandbox.cwd,
    });
    terminal.xterm.parser.registerOscHandler(
      11,
      () => (background ? terminal.send(`\u001b]11;rgb:${background}\u001b\\`) : undefined) ?? true,
    );
    await terminal.until('the end', () => terminal.screen.includes('RESTORED'));
    await terminal.close();
    return { raw: terminal.raw, sandbox };
  }

  test('colour is decided for each stream', async () => {
    expect((await run('--help', {})).raw).toContain('\u001b[36m');
    expect((await run('--help', { env: { TERM: 'dumb' } })).raw).not.toContain('\u001b');
    expect((await run('--help | cat', {})).raw).not.toContain('\u001b');
    expect((await run('go | cat', {})).raw).toContain('\u001b[31merror:');
  });

  test.each([
    ['COLORFGBG', { env: { COLORFGBG: '0;15' }, background: '0000/0000/0000' }, 'LIGHT'],
    ['a light answer', { background: 'ffff/ffff/f0f0' }, 'LIGHT'],
    ['a dark answer', { background: '1e/1e/2e' }, 'DARK'],
    ['no answer', {}, 'DARK'],
  ])('a pair is chosen by %s', async (_, setting, expected) => {
    const options = "{ theme: { light: { heading: () => 'LIGHT' }, dark: { heading: () => 'DARK' } } }";
    expect((await run('--help', { ...setting, options })).raw).toContain(expected);
  });
});
