import { cac } from 'cac';
import { Command } from 'commander';
import {
  colorEntity,
  commaList,
  contractHome,
  formatDefault,
  formatEnum,
  formatInline,
  formatNote,
  hyperlink,
  isTerminal,
  timeAgo,
} from 'tabwright';
import { enhance } from 'tabwright/commander';
import { expect, test } from 'vitest';
import yargs from 'yargs';
import { KILN, markedRoles } from '../support/screen.js';

const OFF = { color: false, env: {} };
const ON = { color: true, env: {}, stream: {} };
const [HOUR, DAY] = [3_600_000, 86_400_000];

test('hyperlink', () => {
  expect(hyperlink('docs', 'https://e.com', { env: { FORCE_HYPERLINK: '1' } })).toBe(
    '\u001b]8;;https://e.com\u001b\\docs\u001b]8;;\u001b\\',
  );
  expect(hyperlink('docs', 'https://e.com', { env: { FORCE_HYPERLINK: '0' } })).toBe('docs (https://e.com)');
  expect(hyperlink('https://e.com', 'https://e.com', OFF)).toBe('https://e.com');
  expect([isTerminal({ isTTY: true }), isTerminal({})]).toEqual([true, false]);
});

test('enums, defaults, notes and inline markup', () => {
  expect(formatEnum(['a', 'b'], { ...OFF, default: 'b' })).toBe('[a, b] (default: b)');
  expect(markedRoles((options) => formatEnum(['all', 'any', 'none'], { ...options, shortcuts: true }))).toBe(
    '[‹code al›l, ‹code an›y, ‹code n›one]',
  );
  expect(formatDefault(0, ON)).toBe('\u001b[2m(default: 0)\u001b[22m');
  expect(formatNote('a\u001b[2Jb', OFF)).toBe('(ab)');
  expect(markedRoles((options) => formatInline('Try `kiln fire`', { ...options, spec: KILN }))).toBe(
    'Try ‹program kiln› ‹command fire›',
  );
});

test.each([
  [59_000, 'just now', 'just now'],
  [60_000, '1 minute ago', '1m ago'],
  [3 * HOUR, '3 hours ago', '3h ago'],
  [-2 * DAY, 'in 2 days', 'in 2d'],
  [20 * DAY, '2 weeks ago', '2w ago'],
  [800 * DAY, '2 years ago', '2y ago'],
])('an age of %i ms is %s', (age, long, compact) => {
  expect(timeAgo(new Date(-age), { ...OFF, now: 0 })).toBe(long);
  expect(timeAgo(-age, { ...OFF, now: 0, compact: true })).toBe(compact);
});

test('the colour of an age changes at 1 hour, 1 day, 14 and 30 days', () => {
  const colour = (age) => /^(\u001b\[\d+m)+/.exec(timeAgo(-age, { ...ON, now: 0 }))[0];
  const limits = [HOUR, DAY, 14 * DAY, 30 * DAY];
  expect(new Set([0, ...limits].map(colour)).size).toBe(5);
  expect(limits.map((limit) => colour(limit - 1))).toEqual([0, ...limits.slice(0, -1)].map(colour));
  expect(() => timeAgo(new Date('never'))).toThrow('valid date');
});

test('only the home folder itself is contracted', () => {
  expect(['/home/a', '/home/a/x', '/home/ab', '/x'].map((path) => contractHome(path, '/home/a/'))).toEqual([
    '~',
    '~/x',
    '/home/ab',
    '/x',
  ]);
  expect(contractHome('/x', '/')).toBe('/x');
});

test('an entity keeps its colour', () => {
  const colour = (name) => colorEntity(name, { ...ON, env: { TERM: 'xterm-256color' } }).replace(name, '');
  expect(colour('web')).toBe(colour('web'));
  expect(new Set(['web', 'api', 'db', 'queue', 'cache', 'mail'].map(colour)).size).toBeGreaterThan(3);
  expect(colorEntity('web', OFF)).toBe('web');
});

test('commaList trims, drops empties and accumulates in all three frameworks', () => {
  const args = ['--only', 'a, b,,', '--only', '3'];
  const expected = ['a', 'b', '3'];
  expect(new Command().option('--only <list>', '', commaList).parse(args, { from: 'user' }).opts().only).toEqual(
    expected,
  );
  expect(yargs(args).option('only', { coerce: commaList }).parse().only).toEqual(expected);
  expect(
    commaList(
      cac()
        .option('--only <list>', '')
        .parse(['', '', ...args]).options.only,
    ),
  ).toEqual(expected);
});

test('help.transform edits the sections of each page', () => {
  const transform = (sections, command) => [
    ...sections.slice(0, 1),
    { title: 'About', blocks: [{ type: 'text', text: command.name }] },
  ];
  const program = enhance(new Command('app'), { help: { transform } });
  expect(program.command('sub').helpInformation()).toBe('Usage: app sub [options]\n\nAbout\n  sub\n');
});
