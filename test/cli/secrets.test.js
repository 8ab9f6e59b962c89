import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

// Every secret here is made up, and holds `leak` in some spelling.

const ENVIRONMENT = {
  GITHUB_TOKEN: 'ghp_leak0',
  SECOND: 'a-leak-1',
  DB_PASSWORD: 'leak/2&',
  DATABASE_URL: 'postgres://app:leak-3@db/shop',
  STAGE: 'leak',
  WORD: 'leakword',
  HOSTS: 'leak.example,b.example',
  // Ordinary defaults equal these by chance.
  NODE_ENV: 'production',
  GITHUB_JOB: 'release',
  SHLVL: '3',
  GITHUB_SERVER_URL: 'https://github.com',
  npm_package_name: 'ship-cli',
};
const DOT_ENV = '\ufeffPARSED=leakfive # mine\r\nexport FROM_FILE="leak 4"\r\nHOST=localhost\nWORKERS=3\n';

const SET_UP = `const { env } = process, fs = require('node:fs');
  const file = (path) => (fs.existsSync(path) ? fs.readFileSync(path, 'utf8') : '');
  env.FROM_FILE = /FROM_FILE="(.*)"/.exec(file('.env'))[1];
  env.FROM_ELSEWHERE = file('settings');
  const defaults = {
    github: env.GITHUB_TOKEN, either: env.FIRST ?? env.SECOND, stage: env.STAGE, who: env.FIRST ?? env.WORD, hosts: env.HOSTS?.split(','),
    db: 'postgres://app:' + encodeURIComponent(env.DB_PASSWORD) + '@db', url: env.DATABASE_URL,
    proxy: 'http://me:leak6@proxy', hook: 'https://x.dev/?a=1&access_token=leak7', header: 'Bearer ' + env.GITHUB_TOKEN,
    loaded: env.FROM_FILE, parsed: /PARSED=(\\w+)/.exec(file('.env'))[1], elsewhere: env.FROM_ELSEWHERE,
    'api-key': file(require('node:os').homedir() + '/.shiprc'),
    mode: 'production', task: 'release', retries: 3, repo: 'https://github.com/a/b', project: 'ship-cli', bind: 'localhost',
    key: 'created', 'token-file': '.token', tz: 'UTC', mirror: 'ssh://git@host:22/@scope',
  };`;
const ORDINARY = [
  'production',
  'release',
  '3',
  'https://github.com/a/b',
  'ship-cli',
  'localhost',
  'created',
  '.token',
  'UTC',
  'ssh://git@host:22/@scope',
];

const COMMANDER = `${SET_UP} const program = new (require('commander').Command)('ship');
  for (const [name, value] of Object.entries(defaults)) program.option('--' + name + ' <value>', 'A value', value);
  program.option('--login <who>', 'Who (default: ' + env.SECOND + ')').argument('[target]', 'Uses ' + env.GITHUB_TOKEN, env.SECOND);`;
const PROGRAMS = {
  commander: `${COMMANDER} program.parse();`,
  'help text': `${SET_UP} console.log('Usage: ship [options]\\n\\nOptions:');
    for (const [name, value] of Object.entries(defaults)) console.log('  --' + name + ' <value>  A value [default: ' + (Array.isArray(value) ? value.join() : value) + ']');`,
};
const ENHANCED = `#!/usr/bin/env node
  require('tabwright/early').answerEarly(() => ({})); ${COMMANDER}
  const { enhance, extend } = require('tabwright/commander');
  extend(enhance(program), { '--login': { complete: { run: ['echo', env.GITHUB_TOKEN] } } }).parse();`;

function project(source) {
  const sandbox = sandboxForTest();
  Object.assign(sandbox.env, ENVIRONMENT);
  sandbox.write('work/.env', DOT_ENV);
  sandbox.write('work/settings', 'the-leak-8');
  sandbox.write('home/.shiprc', 'leak-in-home');
  sandbox.write('work/README.md', '<!-- tabwright:start -->\n<!-- tabwright:end -->\n');
  const script = sandbox.script('ship.cjs', source);
  const output = (...args) => {
    const { status, stdout, stderr } = sandbox.node(args[0], args.slice(1));
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return stdout;
  };
  return { sandbox, script, output, tabwright: (...args) => output(join(ROOT, 'dist/bin.cjs'), ...args) };
}

const leaksIn = (text) => text.match(/.{0,30}leak.{0,10}/g);
const defaultsIn = (json) => JSON.parse(json).flags.flatMap((flag) => flag.default ?? []);

describe.each(Object.keys(PROGRAMS))('a program that is read by its %s', (kind) => {
  test('generate starts it with a bare environment, and keeps its ordinary defaults', () => {
    const { sandbox, script, tabwright } = project(
      `require('node:fs').writeFileSync('seen', JSON.stringify(process.env)); ${PROGRAMS[kind]}`,
    );
    tabwright('generate', script, '--out', 'share', '--readme', 'README.md');
    const readme = sandbox.read('work/README.md');
    expect(
      leaksIn(readme + sandbox.read('work/seen') + JSON.stringify(sandbox.snapshot(sandbox.path('work/share')))),
    ).toBe(null);
    expect(sandbox.read('work/seen')).not.toContain(sandbox.home);
    for (const value of ORDINARY) expect(readme.replace(/[\\`<>[]/g, '')).toContain(`default: ${value}`);
  });

  test('what the command prints or caches holds only those', () => {
    const { sandbox, script, tabwright } = project(PROGRAMS[kind]);
    expect(defaultsIn(tabwright('spec', script))).toEqual(ORDINARY);
    for (const args of [['spec'], ['docs', '-f', 'man'], ['script', '-s', 'bash'], ['show', '--help=markdown']])
      expect(leaksIn(tabwright(args[0], script, ...args.slice(1)))).toBe(null);
    tabwright('install', script, '--shell', 'fish');
    const [, cache] = Object.entries(sandbox.snapshot()).find(([path]) => path.endsWith('/table'));
    expect([leaksIn(cache), cache.includes('--retries')]).toEqual([null, true]);
  });
});

test("an enhanced program's forms, scripts, table and saved spec hold none either", () => {
  const { sandbox, script, output } = project(ENHANCED);
  expect(defaultsIn(output(script, '--help=json'))).toEqual(ORDINARY);
  for (const line of ['--help=json', '--help=man', '--help=markdown', 'completion zsh'])
    expect(leaksIn(output(script, ...line.split(' ')))).toBe(null);
  output(script, '--generate-shell-completion', 'v1:table:bash', `:${script}`, `:${sandbox.path('cache/ship/bash')}`);
  const cache = sandbox.snapshot(sandbox.path('cache/ship/bash'));
  expect(leaksIn(cache.table + cache.spec)).toBe(null);
  expect(cache.spec).toContain('--retries');
});

test('a password that is also a name does not take that name away', () => {
  const { sandbox, script, output } =
    project(`const program = new (require('commander').Command)('my-shop').description('Runs my-shop');
    program.command('db-admin'); require('tabwright/commander').enhance(program).parse();`);
  Object.assign(sandbox.env, { DB_PASSWORD: 'my-shop', ROOT_PASSWORD: 'db-admin' });
  expect(JSON.parse(output(script, '--help=json'))).toMatchObject({
    name: 'my-shop',
    description: 'Runs my-shop',
    commands: expect.arrayContaining([expect.objectContaining({ name: 'db-admin' })]),
  });
});

test("an author's prose stays, and a variable may hold a path or a whole file", () => {
  const { sandbox, script, output } =
    project(`const program = new (require('commander').Command)('ship'), { env } = process;
    program.option('--password <p>', 'Defaults to prompting for it').option('--db <url>', 'Defaults to ' + env.DATABASE_URL + ' if unset')
      .option('--root <dir>', 'Root', process.cwd()).option('--rc <file>', 'Settings', env.SETTINGS).option('--pem <text>', 'Is ' + env.PEM_KEY);
    require('tabwright/commander').enhance(program).parse();`);
  Object.assign(sandbox.env, {
    PWD: sandbox.cwd,
    SETTINGS: `${sandbox.home}/leak.json`,
    PEM_KEY: 'leak0'.repeat(20_000),
  });
  const json = output(script, '--help=json');
  expect(
    JSON.parse(json)
      .flags.slice(0, 2)
      .map(({ description }) => description),
  ).toEqual(['Defaults to prompting for it', 'Defaults to *** if unset']);
  expect([defaultsIn(json), leaksIn(json)]).toEqual([['.'], null]);
});

test('renderMan and renderMarkdown follow the rule too', () => {
  const { script, output } = project(`${COMMANDER} const { renderMan, renderMarkdown } = require('tabwright');
    const { enhance, toSpec } = require('tabwright/commander');
    toSpec(enhance(program)).then((spec) => console.log(renderMan(spec), renderMarkdown(spec)));`);
  const manuals = output(script);
  expect([leaksIn(manuals), manuals.includes('localhost')]).toEqual([null, true]);
});
