// `tabwright show` on a program that is read from its help text.
import { stripVTControlCharacters } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { renderPrinted } from '../../src/cli/printed-page.ts';
import { readHelpText } from '../../src/cli/read/help-text/read-help-text.ts';
import { decideLook } from '../../src/theme/look.ts';
import { runs } from '../support/seed.js';
import { INVITING_PAGE, pagedProgram, withTabwright } from './command.js';

const PAGE = `kiln 2.0, fires pots

Heat options:
  These apply to every shelf.
  -c, --cone <n>  How hot [default: 6]
  -NUM            The same
  Never go above cone 10; see [the chart](https://kiln.example/chart).

Usage: kiln <command>

Commands:
  fire  Fire it
  cool  Cool it

Shelves:
  ┌─────┐
  │ top │
  └─────┘

Run "kiln <command> --help" for more.
`;
const FIRE = 'Options:\n  --slow  Gently\n\nUsage: kiln fire\n';

function setUp(env = {}) {
  const { sandbox, tabwright } = withTabwright();
  pagedProgram(sandbox, 'kiln', { '--help': PAGE, 'fire --help': `${FIRE}\naliases: burn, cool\n` });
  Object.assign(sandbox.env, { COLUMNS: '80', ...env });
  return { sandbox, show: (...args) => tabwright('show', 'kiln', ...args).stdout };
}

test('a page that fits is shown as it was written', () => {
  expect(setUp().show()).toBe(PAGE);
});

test('a theme changes only the colours', () => {
  const shown = setUp({ FORCE_COLOR: '1', NO_COLOR: '' }).show();
  for (const word of ['Heat options:', '--cone', '<n>', 'fire']) expect(shown).toContain(`m${word}\u001b[`);
  expect(stripVTControlCharacters(shown)).toBe(PAGE);
});

test("a command's own page is shown, also under an alias, and one without a page is laid out from its row", () => {
  const { show } = setUp();
  expect(show('burn')).toContain(FIRE);
  expect(show('cool')).toMatch(/Cool it.*Usage: kiln cool/s);
});

test('it says so if the command that it shows has no page that was read', () => {
  const { sandbox, tabwright } = withTabwright();
  pagedProgram(sandbox, 'kiln', { '--help': PAGE.replace(/^Run .*/m, '') });
  pagedProgram(sandbox, 'oven', { '--help': PAGE, 'fire --help': FIRE, 'cool --help': FIRE });
  const warning = 'warning: No help page of "kiln fire" was read, so it may have more flags and commands than these.\n';
  expect(tabwright('show', 'kiln', 'fire')).toMatchObject({ status: 0, stderr: warning });
  expect(tabwright('show', 'kiln', 'fire', '--help=json').stderr).toBe(warning);
  expect(tabwright('show', 'kiln').stderr + tabwright('show', 'oven', 'fire').stderr).toBe('');
});

test.each([
  [[], []],
  [
    ['clean', 'deep'],
    ['clean', 'clean deep'],
  ],
  [
    ['clean', '--help=all'],
    ['clean', 'clean deep', 'clean light'],
  ],
  // Only the page of `clean` has this alias.
  [
    ['wash', 'deep'],
    ['clean', 'clean deep', 'cool'],
  ],
])('`show app %s` asks only for the pages %j', (words, asked) => {
  const { sandbox, tabwright } = withTabwright();
  const listing = (rows) => INVITING_PAGE.replace('  clean  Tidy up', rows);
  const starts = pagedProgram(sandbox, 'app', {
    '--help': listing('  clean  Tidy up\n  cool  Wait'),
    'clean --help': `${listing('  deep  All\n  light  Some')}\naliases: wash\n`,
    'cool --help': listing('  deep  Freeze'),
    'clean deep --help': FIRE,
    'clean light --help': FIRE,
  });
  const { stdout, stderr } = tabwright('show', 'app', ...words);
  expect([stdout, stderr]).toEqual([expect.stringContaining(asked.length > 0 ? '--slow' : 'Tidy up'), '']);
  expect(starts()).toEqual([[], ...asked].map((path) => [path, '--help'].flat().join(' ')).sort());
});

test('a form uses the pages that an install has read, until the main page changes', () => {
  const { sandbox, tabwright } = withTabwright();
  pagedProgram(sandbox, 'kiln', { '--help': PAGE, 'fire --help': FIRE });
  tabwright('install', 'kiln', '-s', 'bash');
  const search = () => {
    sandbox.takeLines('kiln.log');
    return [tabwright('show', 'kiln', '--help=search:gently').stdout, sandbox.takeLines('kiln.log')];
  };
  expect(search()).toEqual([expect.stringContaining('--slow'), ['--help']]);
  sandbox.write('kiln.0', PAGE.replace('cool  Cool', 'vent  Vent'));
  expect(search()).toEqual([expect.stringContaining('--slow'), expect.arrayContaining(['vent --help'])]);
});

test('it warns of a builder that fails only on that command’s page', () => {
  const { sandbox, tabwright } = withTabwright();
  const app = sandbox.script(
    'app.cjs',
    `require('yargs17')(process.argv.slice(2)).command(['fire', 'f'], 'Fire', (cli) => cli.option('slow', {}))
       .command('cool', 'Cool', () => { throw new Error('No fan.'); }).parse();`,
  );
  expect(tabwright('show', app, 'f')).toMatchObject({ stdout: expect.stringContaining('--slow'), stderr: '' });
  expect(tabwright('show', app, 'cool').stderr).toContain('No fan.');
});

test('extras that change help are shown, and others leave the page alone', () => {
  const { sandbox, show } = setUp();
  const withExtra = (extra) => show('--extras', sandbox.write('extras.json', JSON.stringify({ '--cone': extra })));
  expect(withExtra({ hidden: true })).not.toContain('--cone');
  expect(withExtra({ complete: 'none' })).toBe(PAGE);
});

const rendered = (page, width) =>
  renderPrinted(readHelpText(page, ['kiln']).printed, { look: decideLook({ color: false }) }, width);

test('a description that is too wide is wrapped again beside its flag', () => {
  const page =
    'Options:\n  --slow  Heat the pots so gently that not even the\n          thinnest cracks\n  --fast  Do not\n';
  expect(rendered(page, 44)).toBe(
    'Options:\n  --slow  Heat the pots so gently that not\n          even the thinnest cracks\n  --fast  Do not\n',
  );
});

test('if one description must go below its name, all in its section do', () => {
  const page = 'Commands:\n       fire  Fire it\n  cool-down  Cool it until it can be touched\n\nOptions:\n  -a  All\n';
  expect(rendered(page, 40)).toBe(
    'Commands:\n    fire\n        Fire it\n  cool-down\n        Cool it until it can be touched\n\nOptions:\n  -a  All\n',
  );
});

test('a list in a description keeps its lines, and a table that was not understood is not wrapped', () => {
  const list = '  --fuel  Which fuel is to be burnt in the kiln:\n          gas: quick\n          wood: slow\n';
  const table = 'Cones:\n  06   a low firing, for earthenware and its glazes\n';
  expect(rendered(`Options:\n${list}\n${table}`, 44)).toBe(
    `Options:\n${list.replace('the kiln', 'the\n          kiln')}\n${table}`,
  );
});

test('a program that calls itself by its path is shown under its name', () => {
  const { sandbox, tabwright } = withTabwright();
  sandbox.write('bin/kiln', '#!/bin/sh\nprintf "Usage: $0 [options]\\n  --slow  Gently\\n"\n', 0o755);
  expect(tabwright('show', 'kiln').stdout).toMatch(/^Usage: kiln \[options\]\n/);
});

test('whatever the lines and the width, every character is kept in its order', () => {
  const lines = fc.array(fc.constantFrom(...PAGE.split('\n'), `      ${'and more words '.repeat(9)}`, '\tx\ty'));
  const property = fc.property(lines, fc.integer({ min: 20, max: 100 }), (given, width) => {
    const page = `Usage: kiln\n${given.join('\n')}`;
    expect(rendered(page, width).replace(/\s/g, '')).toBe(page.replace(/\s/g, ''));
  });
  fc.assert(property, runs(200));
});
