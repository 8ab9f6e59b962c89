import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installPackages } from '../support/packages.js';
import { closing } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { commandAt, flagsOf, pagedProgram, withTabwright } from './command.js';

const ROOT_PAGE =
  'Usage: ship <command>\n\nCommands:\n  deploy  Send it out\n  dock  Berths\n\nOptions:\n  -q  Quiet\n';
const INVITATION = '\nRun "ship <command> --help" for more.\n';
const PAGES = {
  '--help': ROOT_PAGE + INVITATION,
  'deploy --help': 'Usage: ship deploy\n\nOptions:\n  --to <east|west>  The region\n',
  'dock --help': `Commands:\n  list  Show them\n${INVITATION}`,
  'dock list --help': 'Options:\n  --free  Only empty ones\n',
};

test('commands are not started unless the page shows that this is safe', () => {
  const { sandbox, tabwright } = withTabwright();
  const starts = pagedProgram(sandbox, 'ship', { ...PAGES, '--help': ROOT_PAGE });
  expect(JSON.parse(tabwright('spec', 'ship').stdout)).toMatchObject({
    flags: [{ names: ['-q'], inherited: true }],
    commands: [{ name: 'deploy', description: 'Send it out' }, { name: 'dock' }],
  });
  expect(starts()).toEqual(['--help']);
});

test('the install names the commands whose pages were not read', () => {
  const { sandbox, tabwright } = withTabwright();
  pagedProgram(sandbox, 'ship', { '--help': ROOT_PAGE });
  pagedProgram(sandbox, 'boat', PAGES);
  expect(tabwright('install', 'ship', '-s', 'bash').stdout).toContain('No help page was read for deploy, dock');
  expect(tabwright('install', 'boat', '-s', 'bash').stdout).not.toContain('No help page');
});

test('prose below a sentence that speaks of a command lists none', () => {
  const { sandbox, tabwright } = withTabwright();
  const prose = 'This command requires:\nGitHub API access, by `--owner` or  `--repo`.\n';
  pagedProgram(sandbox, 'ship', { '--help': `${prose}\nOptions:\n  -q  Quiet\n` });
  expect(JSON.parse(tabwright('spec', 'ship').stdout).commands).toBeUndefined();
});

test('pages are followed down, also on standard error and with a failing status', () => {
  const { sandbox, tabwright } = withTabwright();
  const starts = pagedProgram(sandbox, 'ship', PAGES, '>&2; echo Starting; exit 2');
  const { stdout, stderr } = tabwright('spec', 'ship');
  expect(stderr).toBe('');
  expect(flagsOf(commandAt(JSON.parse(stdout), 'dock', 'list'))).toEqual(['--free']);
  expect(starts()).toEqual(Object.keys(PAGES).sort());
});

test('a command that gives no page is named, and one that repeats its parent is not followed', () => {
  const { sandbox, tabwright } = withTabwright();
  const starts = pagedProgram(sandbox, 'ship', { '--help': PAGES['--help'], 'dock --help': PAGES['--help'] });
  const { status, stdout, stderr } = tabwright('spec', 'ship');
  expect([status, stderr]).toEqual([0, 'warning: "ship deploy" may lack flags. Its --help prints nothing.\n']);
  expect(commandAt(JSON.parse(stdout), 'dock').commands).toBeUndefined();
  expect(starts()).toHaveLength(3);
});

test("`help <command>` is asked as the page says, and a command's colon names stand beside it", () => {
  const { sandbox, tabwright } = withTabwright();
  pagedProgram(sandbox, 'ship', {
    '--help': 'Commands:\n  dock  Berths\n\nSee "ship help <command>".\n',
    'help dock': 'Commands:\n  dock:list  Show them\n',
  });
  expect(JSON.parse(tabwright('spec', 'ship').stdout).commands.map(({ name }) => name)).toEqual(['dock', 'dock:list']);
});

test('a repeated page adds no command, and a row of two words is not started unconfined', () => {
  const { sandbox, tabwright } = withTabwright();
  const root = `Commands:\n  sail  Go\n  dock add  Add one\n  dock drop  Drop one\n${INVITATION}`;
  const starts = pagedProgram(sandbox, 'ship', { '--help': root, 'sail --help': root, 'dock --help': root });
  const { commands } = commandAt(JSON.parse(tabwright('spec', 'ship').stdout), 'dock');
  expect(commands.map((each) => each.commands ?? each.name)).toEqual(['add', 'drop']);
  expect(starts()).toEqual(['--help', 'dock --help', 'sail --help']);
});

test('a longer page that the first names adds its flags', () => {
  const { sandbox, tabwright } = withTabwright();
  pagedProgram(sandbox, 'ship', {
    '--help': 'Options:\n  -q  Quiet\n\nFor the rest, use "ship --help all".\n',
    '--help all': 'Options:\n  -q  Quiet\n  --rare  Seldom\n',
  });
  expect(flagsOf(JSON.parse(tabwright('spec', 'ship').stdout))).toEqual(['-q', '--rare']);
});

test.each([
  ['deep', 'echo "  next$#  More"', 5],
  ['wide', '[ $# = 1 ] && seq -f "  c%g  More" 400', 301],
])('an endlessly %s program is read within limits', (_, listing, starts) => {
  const { sandbox, tabwright } = withTabwright();
  const log = sandbox.path('starts');
  sandbox.write(
    'bin/ship',
    `#!/bin/sh\necho >> ${log}\necho 'Usage: ship <command> --help'; echo Commands:; ${listing}\n`,
    0o755,
  );
  expect(tabwright('spec', 'ship')).toMatchObject({ status: 0, stderr: expect.stringContaining('Reading stops at') });
  expect(sandbox.run('cat', [log]).stdout).toHaveLength(starts);
});

test.skipIf(isMissing('bash'))('install and list say how it was read, and TAB works without starting it', async () => {
  const { sandbox, tabwright } = withTabwright();
  prepareHome(sandbox, 'bash');
  const starts = pagedProgram(sandbox, 'ship', PAGES);
  expect(tabwright('install', 'ship', '-s', 'bash').stdout).toContain('ship was read from its help text');
  expect(tabwright('list').stdout).toMatch(/^Programs\n +ship +bash \(read from its help text\)\n$/);
  const session = await closing(openSession(sandbox, 'bash'));
  await session.type('ship dep↹--t↹w↹END');
  await session.terminal.until('the line', () => session.terminal.screen.endsWith('END'));
  expect(session.terminal.screen).toBe('ready> ship deploy --to west END');
  expect(starts()).toEqual(Object.keys(PAGES).sort());
});

test('names that share a row are one command only if their pages agree', () => {
  const { sandbox, tabwright } = withTabwright();
  const [sail, unload] = ['Options:\n  --fast  Hurry\n', 'Options:\n  --crane  Lift\n'];
  pagedProgram(sandbox, 'ship', {
    '--help': `Commands\n  start, export\n  unload, empty  Clear the hold\n${INVITATION}`,
    'start --help': sail,
    'export --help': 'Options:\n  --to <port>  Where\n',
    'unload --help': unload,
    'empty --help': unload,
  });
  const { commands } = JSON.parse(tabwright('spec', 'ship').stdout);
  expect(commands.map((each) => [each.name, each.aliases, flagsOf(each)])).toEqual([
    ['start', undefined, ['--fast']],
    ['export', undefined, ['--to']],
    ['unload', ['empty'], ['--crane']],
  ]);
});

test("a command's page adds its aliases, except the name of another command", () => {
  const { sandbox, tabwright } = withTabwright();
  pagedProgram(sandbox, 'ship', { ...PAGES, 'deploy --help': `${PAGES['deploy --help']}\naliases: send, dock\n` });
  expect(commandAt(JSON.parse(tabwright('spec', 'ship').stdout), 'deploy').aliases).toEqual(['send']);
});

test.each([
  ['with a note on values', ' [possible values: auto, never]', ['--to']],
  ['and not without one', '', []],
])('clap is known by its layout where its own rows are reworded, %s', (_, note, flags) => {
  const { sandbox, tabwright } = withTabwright();
  const options = `Options:\n      --color <WHEN>  Paint${note}\n  -h, --help          Say it briefly\n`;
  const root = `Usage: ship [OPTIONS] <COMMAND>\n\nCommands:\n  deploy  Send it out\n\n${options}`;
  pagedProgram(sandbox, 'ship', { ...PAGES, '--help': root });
  expect(flagsOf(commandAt(JSON.parse(tabwright('spec', 'ship').stdout), 'deploy'))).toEqual(flags);
});

test("a citty program's descriptions hold neither its usage nor its version", () => {
  const { sandbox, tabwright } = withTabwright();
  const citty = join(installPackages('test/published'), 'citty/dist/index.mjs');
  const source = `import { runMain } from ${JSON.stringify(citty)};
    runMain({ meta: { name: 'ship', version: '1.0.0', description: 'Sail (by night)' },
      subCommands: { dev: { meta: { name: 'dev', description: 'Serve' }, args: { port: { type: 'string' } } } } });`;
  expect(JSON.parse(tabwright('spec', sandbox.write('ship.mjs', source)).stdout)).toMatchObject({
    description: 'Sail (by night)',
    usage: ['ship dev'],
    commands: [{ name: 'dev', description: 'Serve', flags: [{ names: ['--port'] }] }],
  });
});
