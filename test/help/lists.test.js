import { join } from 'node:path';
import { complete, renderHelp, renderMan, renderMarkdown } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';
import { formsHost } from './forms-host.js';

const page = (spec, options) => renderHelp({ name: 'app', ...spec }, { env: {}, stream: {}, ...options });
const headings = (text) => text.match(/^(Often|Rare|Commands|Options)$/gm);
const ZONES = Array.from({ length: 418 }, (_, index) => `zone${index}`);

const EXTRAS = {
  go: { summary: 'Set off', description: 'Leave by the gate.', group: 'Rare' },
  'go --road': { advanced: true, description: 'The byway' },
  remote: { advanced: true },
  env: { group: 'Often' },
};
const SETTINGS = { groups: ['Often', '', 'Rare'], namespaces: true };

describe.each(['commander', 'yargs', 'cac'])('%s', (framework) => {
  const add = (name) => (framework === 'commander' ? `cli.command('${name}');` : `cli.command('${name}', 'Does');`);
  const more = `${add('env')} ${add('env:get')} extend(cli, ${JSON.stringify(EXTRAS)});`;

  test('takes summaries, descriptions, an order of groups, namespaces and advanced rows', () => {
    const { run } = formsHost(framework, { options: { help: SETTINGS }, more });
    const root = run('--help').stdout;
    expect(headings(root)).toEqual(['Often', 'Commands', 'Rare', 'Options']);
    expect(root).toMatch(/go +Set off\n.*Run `app --help=all` for advanced usage/s);
    expect(root).not.toMatch(/env:get|remote/);
    expect(run('env --help').stdout).toMatch(/^Commands\n {2}env:get/m);
    const go = run('go --help').stdout;
    expect(go).toMatch(/^Leave by the gate\.\n\nUsage: app go /m);
    expect(go).not.toContain('--road');
    expect(run('--help=all').stdout).toMatch(/--road.*The byway.*^app remote$/ms);
    expect(run('--help=search:byway').stdout).toContain('app go --road');
    expect(run('go --ro --generate-shell-completion').stdout).toBe('--road\n');
  });
});

test('an extras file and a spec file take the same names', () => {
  const sandbox = sandboxForTest();
  const commands = [
    { name: 'go', flags: [{ names: ['--road'] }] },
    ...['remote', 'env', 'env:get'].map((name) => ({ name })),
  ];
  const spec = { specVersion: 1, name: 'app', helpForms: true, commands: [...commands, { name: 'other' }] };
  const show = (more, extras) =>
    sandbox.node(join(ROOT, 'dist/bin.cjs'), [
      'show',
      sandbox.write('app.json', JSON.stringify({ ...spec, ...more })),
      ...['--extras', sandbox.write('extras.json', JSON.stringify(extras))],
    ]);
  const shown = show({}, { ...EXTRAS, '': SETTINGS });
  expect(headings(shown.stdout)).toEqual(['Often', 'Commands', 'Rare']);
  expect(shown.stdout).not.toMatch(/env:get|remote/);
  expect(show(SETTINGS, EXTRAS)).toEqual(shown);
});

const REST = `Then wait${' and wait'.repeat(20)}.`;

test.each([
  ['Deprecated. Use "npx create-app" instead.'],
  ['List users incl. Admins'],
  ['Delete the database. This cannot be undone!'],
  ['Delete the database.\n\nThis cannot be undone!', 'Delete the database. This cannot be undone!'],
  [`Ship it. ${REST}`, 'Ship it. …'],
  [`Ship it\n${REST}`, 'Ship it …'],
  [`Deprecated. Use go2. ${REST}`, 'Deprecated. Use go2. …'],
  [`Ship it.\n\nSoon. ${REST}`, 'Ship it. …'],
  [
    `Ship, e.g. Oslo (or No. Two) as \`a. B\` incl. Bergen v1.2. ${REST}`,
    'Ship, e.g. Oslo (or No. Two) as `a. B` incl. Bergen v1.2. …',
  ],
  [`Ship the folder to the\nNearest host. ${REST}`, 'Ship the folder to the Nearest host. …'],
  [`发布。${'然后等待'.repeat(20)}。`, '发布。 …'],
])('the row and the menu for %j', async (description, row = description) => {
  const spec = { name: 'app', commands: [{ name: 'go', description, link: 'https://example.com' }] };
  expect(page(spec).split('\n').at(-2)).toBe(`  go  ${row}`);
  expect(await complete(spec, ['g'])).toEqual([{ value: 'go', description: row }]);
  expect(page(spec, { command: ['go'] }).replace(/\s/g, '')).toContain(description.replace(/\s/g, ''));
});

test('what fits in two rows depends on the width, and one long sentence is not cut', () => {
  const rows = (description, width) =>
    page({ commands: [{ name: 'go', description }] }, { width }).split('Commands\n')[1];
  expect(rows(`Ship it. ${REST}`, 120)).toMatch(/^ {2}go {2}Ship it\. Then.*\n.*wait\.\n$/);
  expect(rows(REST, 60).replace(/\s+/g, ' ')).toBe(` go ${REST} `);
});

test('one long row of arguments does not push the column', () => {
  const args = ['source', 'target', 'owner', 'more'].map((name) => ({ name }));
  const commands = [{ name: 'copy', args }, { name: 'ls' }, { name: 'rm' }].map((each) => ({ ...each, summary: 'Do' }));
  expect(page({ commands }, { width: 120 })).toContain('  copy [source] [target] [owner] [more]\n      Do\n  ls  Do\n');
});

test('a long list of choices is cut where a longer page has them all', () => {
  const spec = { name: 'app', flags: [{ names: ['--zone'], choices: ZONES }] };
  const withForms = { ...spec, helpForms: true };
  expect(page(withForms)).toMatch(/zone5, … 418 in all\]\n\nRun `app --help=all` for all choices/);
  expect(page(spec, { brief: true })).toContain('Run `app --help` for all choices');
  for (const whole of [page(spec), renderMan(withForms), renderMarkdown(withForms)]) expect(whole).toContain('zone417');
});

test('without the forms, --help has what is advanced and -h does not', () => {
  const spec = { flags: [{ names: ['--deep'], advanced: true }] };
  expect(page(spec)).toContain('--deep');
  expect(page(spec, { brief: true })).toMatch(/\[options\]\n\nRun `app --help` for advanced usage\.\n$/);
});

test('notes that say nothing are left out', () => {
  const flags = [
    { names: ['--a'], default: 'false' },
    { names: ['--b'], takes: 1, default: 'false' },
  ];
  const args = [
    { name: 'x', type: 'string' },
    { name: 'y', type: 'number' },
  ];
  expect(page({ flags, args })).toMatch(
    / {2}\[x\]\n {2}\[y\] +\(number\)\n.* {2}--a\n {2}--b <value> +\(default: false\)/s,
  );
});

test.each(['cac6', 'cac'])('rows that the help callback of %s trims are in the other forms', (framework) => {
  const more = `cli.help((sections) => sections.map((each) => ({ ...each, body: each.body.replace(/.*--road.*\\n|\\n.*Manage remotes.*/, '') })));`;
  const { run } = formsHost(framework, { more });
  expect(run('go --help').stdout + run('--help').stdout).not.toMatch(/Which way|Manage remotes/);
  for (const form of ['all', 'json', 'man', 'markdown'])
    expect(run(`--help=${form}`).stdout).toMatch(/Which way.*Manage remotes|Manage remotes.*Which way/s);
  expect(run('--help=search:way').stdout).toContain('--road');
});
