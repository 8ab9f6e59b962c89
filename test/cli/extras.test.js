import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { waitForTables } from '../install/patience.js';
import { writeHost } from '../support/hosts.js';
import { sampleOf } from '../support/matrix.js';
import { closing } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { pagedProgram, withTabwright } from './command.js';

const EXTRAS = `{
  // The page does not even show that this takes a value.
  "--to": { "choices": ["east", "west",], },
  "--tag": { "complete": { "run": ["echo", "v1 final"] }, "hint": "A release" }, /* from git, really */
}`;

function setUp() {
  const made = withTabwright();
  pagedProgram(made.sandbox, 'ship', { '--help': 'Options:\n  --to  The region\n  --tag <t>  The tag\n' });
  return { ...made, file: made.sandbox.write('work/extras.json', EXTRAS) };
}

test.each([
  [['show'], /--to <.*east/],
  [['docs'], /`--to <.*east/],
  [['script', '-s', 'fish'], /v1 final/],
  [['spec'], /"hint": "A release"/],
])('%j applies them', ([verb, ...more], expected) => {
  expect(setUp().tabwright(verb, 'ship', '--extras', 'extras.json', ...more).stdout).toMatch(expected);
});

test.each([
  ['{ "--too": {}, "--tag": { "choises": [] } }', /2 problems in .*bad\.json:\n.*did you mean "--to"\?\n.*"choices"/],
  ['{\n"--to": {} "--tag": {} }', /bad\.json, line 2, column 12: not valid JSON: comma expected/],
  ['{ "": { "watch": "plugins" } }', /\$\[""\]\.watch: expected/],
  ['["--to"]', /expected an object with keys/],
  [undefined, /There is no file .*bad\.json/],
])('the file %j is refused, and nothing is installed', (content, message) => {
  const { sandbox, tabwright } = setUp();
  if (content) sandbox.write('work/bad.json', content);
  const result = tabwright('install', 'ship', '-s', 'fish', '--extras', 'bad.json');
  expect(result).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
  expect(sandbox.snapshot()).toEqual({});
});

test('installing again keeps the extras, until their file is gone', () => {
  const { tabwright, file } = setUp();
  tabwright('install', 'ship', '-s', 'fish', '--extras', file);
  expect(tabwright('install', 'ship', '-s', 'fish').stdout).toContain(`The extras in ${file} still apply.`);
  expect(tabwright('list').stdout).toContain(`extras from ${file}`);
  rmSync(file);
  expect(tabwright('install', 'ship', '-s', 'fish').status).toBe(0);
  expect(tabwright('list').stdout).not.toContain('extras');
});

describe.each(sampleOf(['bash', 'elvish']))('in %s', (shell) => {
  const it = test.skipIf(isMissing(shell));

  it('they follow an edit, and outlast an upgrade that drops one of their flags', async () => {
    const { sandbox, tabwright } = withTabwright();
    prepareHome(sandbox, shell);
    waitForTables(sandbox);
    const upgrade = (flags) => sandbox.command('ship', sandbox.write('ship.js', `console.log('Usage: ship ${flags}')`));
    upgrade('[--to <region>] [--tag <t>]');
    const file = sandbox.write('work/extras.json', EXTRAS);
    const { stdout } = tabwright('install', 'ship', '-s', shell, '--extras', 'extras.json');
    expect(stdout).toContain('TAB will run:\n    echo "v1 final"\n');
    expect(tabwright('list').stdout).toContain(`extras from ${file}`);
    const session = await closing(openSession(sandbox, shell, { RECORD_ALL: '' }));
    expect(await session.enter('ship --tag v↹ --to w↹')).toEqual(['--tag', 'v1 final', '--to', 'west']);
    upgrade('[--to <region>] [--fast]');
    expect(await session.enter('ship --f↹ --to w↹')).toEqual(['--fast', '--to', 'west']);
    sandbox.write(file, EXTRAS.replace('west', 'wild'));
    expect(await session.enter('ship --to w↹')).toEqual(['--to', 'wild']);
  });

  it("the root's `watch` has the program read again when a plug-in comes", async () => {
    const { sandbox, tabwright } = withTabwright();
    prepareHome(sandbox, shell);
    waitForTables(sandbox);
    const plugins = sandbox.path('home/plugins');
    const source = `const [name] = fs.existsSync('${plugins}') ? fs.readdirSync('${plugins}') : ['none'];
      console.log('Usage: ship [--with-' + name + ']')`;
    sandbox.command('ship', sandbox.write('ship.js', `const fs = require('node:fs'); ${source}`));
    const file = sandbox.write('extras.json', '{ "": { "watch": ["~/plugins"] } }');
    expect(tabwright('install', 'ship', '-s', shell, '--extras', file).status).toBe(0);
    const session = await closing(openSession(sandbox, shell, { RECORD_ALL: '' }));
    expect(await session.enter('ship --w↹')).toEqual(['--with-none']);
    sandbox.write('home/plugins/sails', '');
    expect(await session.enter('ship --w↹')).toEqual(['--with-sails']);
  });

  it("they join an enhanced program's own predictors", async () => {
    const { sandbox, tabwright } = withTabwright();
    prepareHome(sandbox, shell);
    const host = writeHost(
      sandbox,
      'commander',
      "extend(enhance(cli), { 'go --via': { complete: () => ['road'] } }).parse();",
    );
    sandbox.command('app', host.script);
    const file = sandbox.write('extras.json', '{ "go <where>": { "choices": ["home"] } }');
    expect(tabwright('install', 'app', '-s', shell, '--extras', file).status).toBe(0);
    const session = await closing(openSession(sandbox, shell, { RECORD_ALL: '' }));
    expect(await session.enter('app go --via r↹ h↹')).toEqual(['go', '--via', 'road', 'home']);
  });
});
