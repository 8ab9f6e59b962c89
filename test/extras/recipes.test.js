import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { waitForTables } from '../install/patience.js';
import { closing } from '../support/per-test.js';
import { openSession, prepareHome } from '../support/session.js';
import { BASH_COMPLETION, ROOT } from '../support/tools.js';
import { appWith, FRAMEWORKS } from './program.js';

const RECIPES = [...readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8').matchAll(/```js\n(.*?)```/gs)].map(
  ([, code]) => code,
);

/** What the recipes take for granted. */
const PROGRAM = `const home = process.env.HOME;
for (const name of fs.readdirSync(home + '/.app/plugins')) addCommand(name);
const isLoggedIn = async () => fs.existsSync(home + '/.app/login');
const listPods = () => [fs.readFileSync(home + '/.app/login', 'utf8') + '-pod'];
const mayRun = async (command) => command === 'completion' || (await isLoggedIn());
const isFirstRun = () => !fs.existsSync(home + '/.app/noticed');
const showNotice = () => fs.writeFileSync(home + '/.app/noticed', '');`;

test.each(FRAMEWORKS)('the recipes work in %s', async (framework) => {
  expect(RECIPES).toHaveLength(7);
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
