import { existsSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitForTables } from '../install/patience.js';
import { firstOf } from '../support/matrix.js';
import { installPackages } from '../support/packages.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, prepareHome, sessionWith } from '../support/session.js';
import { BASH_COMPLETION, ROOT } from '../support/tools.js';
import { appWith, FRAMEWORKS } from './program.js';

const BLOCKS = [...readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').matchAll(/```js\n(.*?)```/gs)].map(
  ([, code]) => code,
);
/** A block that begins with a file's name is a whole program. */
const RECIPES = BLOCKS.filter((code) => !code.startsWith('// '));

/** What the recipes take for granted. */
const PROGRAM = `const home = process.env.HOME;
for (const name of fs.readdirSync(home + '/.app/plugins')) addCommand(name);
const isLoggedIn = async () => fs.existsSync(home + '/.app/login');
const listPods = () => [fs.readFileSync(home + '/.app/login', 'utf8') + '-pod'];
const listApis = () => ['petstore'];
const mayRun = async (command) => command === 'completion' || (await isLoggedIn());
const isFirstRun = () => !fs.existsSync(home + '/.app/noticed');
const showNotice = () => fs.writeFileSync(home + '/.app/noticed', '');`;

test.each(firstOf(FRAMEWORKS))('the recipes work in %s', async (framework) => {
  expect(RECIPES).toHaveLength(8);
  const { sandbox, script } = appWith(framework, [PROGRAM, ...RECIPES].join('\n'));
  const inHome = (path, text = '') => sandbox.write(join(sandbox.home, path), text);
  inHome('.app/plugins/first');
  waitForTables(sandbox);
  sandbox.run('sh', ['-c', 'git init -qb trunk && git -c user.name=app -c user.email=app commit -qm 1 --allow-empty']);
  prepareHome(sandbox, 'bash', `source ${BASH_COMPLETION}`);
  expect(sandbox.run('app', ['completion', 'install', 'bash']).status).toBe(0);
  const noticed = join(sandbox.home, '.app/noticed');
  rmSync(noticed);
  expect(sandbox.node(script, ['lint'])).toMatchObject({ status: 1, stderr: 'Log in first\n' });
  const session = await closing(openSession(sandbox, 'bash'));
  const completed = async (line) => (await session.enter(line)).at(-1);

  expect(await completed('app deploy --branch tr↹')).toBe('trunk');
  expect((await session.enter('app exec -- git checko↹tr↹')).slice(-2)).toEqual(['checkout', 'trunk']);
  expect(await completed('app deploy --set level=h↹,↹')).toBe('level=high,out=');

  for (const file of ['openapi.yaml', 'openapi.txt']) sandbox.write(`work/${file}`, '');
  expect(await session.enter('app lint pet↹op↹')).toEqual(['lint', 'petstore', 'openapi.yaml']);

  expect(await completed('app fir↹')).toBe('first');
  inHome('.app/plugins/second');
  expect(await completed('app sec↹')).toBe('second');

  expect((await session.menu('app deploy --pod ', ['Log in first'])).text).toContain('Log in first');
  inHome('.app/login', 'test');
  expect(await completed('app deploy --pod ↹')).toBe('test-pod');
  sandbox.takeRequests();
  expect([await completed('app deploy --pod ↹'), sandbox.takeRequests()]).toEqual(['test-pod', []]);
  inHome('.app/login', 'prod');
  expect(await completed('app deploy --pod ↹')).toBe('prod-pod');
  expect(existsSync(noticed)).toBe(false);
});

const CITTY_COMMANDS = `const fire = {
  args: {
    batch: { type: 'positional', required: false },
    mode: { type: 'enum', alias: 'm', options: ['glaze', 'raku'], description: 'How to fire' },
  },
  run: ({ args }) => console.log('Firing', args.mode),
};
export const main = { meta: { name: 'kiln' }, subCommands: { fire } };`;

test.each([
  ['parse-args.js', []],
  ['citty.js', ['fire']],
])('the recipe %s parses, completes and has help', async (name, command) => {
  const sandbox = sandboxForTest();
  sandbox.script('package.json', '{ "type": "module" }');
  sandbox.script('commands.js', CITTY_COMMANDS);
  symlinkSync(join(installPackages('test/published'), 'citty'), sandbox.path('project/node_modules/citty'));
  const script = sandbox.script(
    name,
    BLOCKS.find((code) => code.startsWith(`// ${name}`)),
  );
  const run = (...words) => sandbox.node(script, words).stdout;
  expect(run(...command, '-m', 'raku')).toBe('Firing raku\n');
  expect(run(...command, '--help')).toMatch(/-m, --mode .*How to fire.*glaze/);
  sandbox.command('kiln', script);
  sandbox.write('work/plates.toml', '');
  const session = await closing(sessionWith(sandbox, 'bash', run('completion', 'bash')));
  const line = ['kiln', ...command, '--mo↹r↹pl↹'].join(' ');
  expect(await session.enter(line)).toEqual([...command, '--mode', 'raku', 'plates.toml']);
  expect(await session.enter(`kiln ${command} -mg↹`)).toEqual([...command, '-mglaze']);
});
