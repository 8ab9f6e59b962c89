import { helpSections, renderHelp, renderSections } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { KILN, markedRoles, plain } from '../support/screen.js';

const PIPED = { env: {}, stream: {} };
const page = (spec, options) => renderHelp({ name: 'app', ...spec }, { ...PIPED, ...options });

describe('pages', () => {
  test.each([
    ['fire-80', { command: ['fire'] }],
    ['fire-40', { command: ['fire'], width: 40 }],
    ['root-80', {}],
    ['cool-brief', { command: ['rest'], brief: true }],
  ])('%s', async (name, options) => {
    await expect(page(KILN, options)).toMatchFileSnapshot(`pages/${name}.txt`);
  });

  test('one very long name takes a line of its own, and does not push the column', () => {
    const flags = [
      { names: ['--a'], description: 'First' },
      { names: ['--a-name-that-goes-on-and-on-and-on-and-on'], description: 'Second' },
    ];
    expect(page({ flags })).toContain('  --a  First\n  --a-name-that-goes-on-and-on-and-on-and-on\n       Second\n');
  });

  test('columns line up in cells', () => {
    const commands = ['日本語', '🚀go', 'plain'].map((name) => ({ name, description: 'X' }));
    expect(page({ commands })).toContain('  日本語  X\n  🚀go    X\n  plain   X\n');
  });

  test("the author's line breaks and indents stay, and a URL or an example is never broken", () => {
    const url = `https://example.com/${'a'.repeat(40)}`;
    const command = `app ${'word '.repeat(12)}end`;
    const text = page(
      { description: `One\n  - an item that is long enough to wrap\nSee ${url}`, examples: [{ command }] },
      { width: 30 },
    );
    expect(text).toContain(`One\n  - an item that is long\n    enough to wrap\nSee\n${url}\n`);
    expect(text).toContain(`  $ ${command}\n`);
  });

  test.each([
    [{ isTTY: true, columns: 300 }, {}, 100],
    [{ isTTY: true, columns: 60 }, { COLUMNS: '30' }, 60],
    [{}, { COLUMNS: '50' }, 50],
    [{}, { COLUMNS: '' }, 80],
  ])('a stream %j with %j is %i wide', (stream, env, width) => {
    const lines = page({ description: 'x,'.repeat(250) }, { stream, env, color: false }).split('\n');
    expect(Math.max(...lines.map(({ length }) => length))).toBe(width);
  });

  test('sections render with no spec, nested and edited', () => {
    const own = {
      title: 'Exit codes',
      blocks: [{ type: 'section', title: 'Errors', blocks: [{ type: 'text', text: '1 or 2' }] }],
    };
    expect(renderSections([own], PIPED)).toBe('Exit codes\n  Errors\n    1 or 2\n');
    const withoutFlags = helpSections(KILN).filter(({ id }) => id !== 'options');
    expect(renderSections(withoutFlags, PIPED)).not.toContain('--verbose');
    expect(() => renderSections([{ blocks: [{ type: 'table' }] }], PIPED)).toThrow(
      '"table" is not a type of help block',
    );
  });

  test('an unknown command is named', () => {
    expect(() => page(KILN, { command: ['fire', 'up'] })).toThrow('"kiln fire" has no command "up"');
  });
});

describe('text', () => {
  test('each word has one role, wherever it stands', () => {
    const examples = [{ command: 'DEBUG=1 kiln -v fire --hold 5 cool | kiln rest # twice' }];
    const spec = { ...KILN, description: 'Use `fire --mode`, `--verbose` or `ls -l`.', examples };
    const root = markedRoles((options) => renderHelp(spec, { ...options, width: 100 }));
    expect(root).toContain(
      'DEBUG=1 ‹program kiln› ‹flag -v› ‹command fire› ‹flag --hold› 5 ‹argument cool› | ‹program kiln› ‹command rest› ‹exampleComment # twice›',
    );
    expect(root).toContain('Use ‹command fire› ‹flag --mode›, ‹flag --verbose› or ‹code ls -l›.');
    const fire = markedRoles((options) => renderHelp(KILN, { ...options, command: ['fire'] }));
    expect(fire).toContain(
      '‹program kiln› ‹command fire› ‹flag --operator› ‹placeholder <id>› ‹placeholder [options]›',
    );
    expect(fire).toContain('‹inheritedFlag -v›');
  });

  test('descriptions are not Markdown', () => {
    const description = 'Globs *.js and **/x, <name>, __dirname, C:\\dir, [a](b), 1_000';
    expect(plain(page({ description }, { color: true }))).toContain(description);
  });

  test("the host's colours stay only with colour on, and no other sequence does", () => {
    const description = '\u001b[31mred\u001b[39m \u001b[2J\u001b]0;title\u0007\u009b1Aa\bb\u0007\rc\u202e';
    expect(page({ description }, { color: true })).toContain('\n\u001b[31mred\u001b[39m abc\n');
    expect(page({ description })).toContain('\nred abc\n');
  });

  test.each([
    [undefined, 'the docs (https://example.com/a_(b))'],
    ['markdown', '[the docs](https://example.com/a_(b))'],
    ['text', 'See the docs.'],
    ['url', 'See https://example.com/a_(b).'],
  ])('a link falls back as %s', (linkFallback, expected) => {
    expect(page({ description: 'See [the docs](https://example.com/a_(b)).' }, { linkFallback })).toContain(expected);
  });

  test('a hyperlink is closed and opened again across a wrap, and its URL cannot end it', () => {
    const spec = {
      description: 'Please read [all of the fine manual](https://e.com/é)',
      commands: [{ name: 'x', link: 'https://e.com/\u001b\\\u0007 y' }],
    };
    const text = page(spec, { hyperlinks: true, width: 24 });
    const [open, close] = ['\u001b]8;;https://e.com/%C3%A9\u001b\\', '\u001b]8;;\u001b\\'];
    expect(text).toContain(`Please read ${open}all of the${close}\n${open}fine manual${close}\n`);
    expect(text).toContain(`\u001b]8;;https://e.com/%20y\u001b\\x${close}`);
  });
});
