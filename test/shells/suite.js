import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';
import { sessionWith } from '../support/session.js';
import { isMissing, ROOT, WALKERS } from '../support/tools.js';
import { FILES, HOME_FILES, INSERTIONS, MENUS, QUOTING } from './cases.js';

const ALIASES = {
  bash: 'alias short=app',
  zsh: 'alias short=app',
  fish: 'alias short app',
  powershell: 'Set-Alias short app',
};

/** A sandbox with the fixture program on PATH, and that program's script. */
export function appSandbox(shell, framework = 'commander') {
  const sandbox = new Sandbox();
  const app = join(ROOT, 'test/fixtures/app.js');
  for (const file of FILES) sandbox.write(`work/${file}`, '');
  for (const file of HOME_FILES) sandbox.write(`home/${file}`, '');
  sandbox.command('app', app, `BANNER=1 FRAMEWORK=${framework}`);
  const { stdout, stderr } = sandbox.node(app, ['completion', shell], { env: { FRAMEWORK: framework } });
  expect(stderr).toBe('');
  return { sandbox, script: stdout };
}

/** The one table of cases, in one shell. `open` starts the session in another way than by sourcing the script. */
export function shellSuite({
  shell,
  framework = 'commander',
  title = '',
  before = '',
  needs = [],
  quoting = false,
  skip = () => false,
  open,
}) {
  const applies = (item) =>
    (item.shells?.includes(shell) ?? true) && (item.frameworks?.includes(framework) ?? true) && !skip(item);

  describe.skipIf(isMissing(shell, ...needs))(`${shell} with ${framework} ${title}`, () => {
    let sandbox;
    let session;

    beforeAll(async () => {
      const made = appSandbox(shell, framework);
      sandbox = made.sandbox;
      const options = { before: `${before}\n${ALIASES[shell] ?? ''}` };
      session = await (open ?? sessionWith)(sandbox, shell, made.script, options);
    });

    afterAll(async () => {
      await session?.close();
      sandbox.remove();
    });

    function expectRequests(asks) {
      const requests = sandbox.takeRequests();
      if (WALKERS.includes(shell)) expect(requests).toEqual(asks ? [`v1:complete:${shell}`] : []);
      expect(existsSync(join(sandbox.cwd, 'pwned'))).toBe(false);
    }

    test.each([...INSERTIONS, ...(quoting ? QUOTING : [])].filter(applies))(
      'inserts $name',
      async ({ line, args, asks }) => {
        sandbox.takeRequests();
        const received = await session.enter(line);
        expect(received).toEqual(args.map((arg) => arg.replace(/^\$HOME\//, `${sandbox.home}/`)));
        expect(session.terminal?.raw ?? '').not.toMatch(/NOISE|BANNER|BROKEN|ACTION|_tabwright/);
        expectRequests(asks);
      },
    );

    test.each(MENUS.filter(applies))('lists $name', async ({ line, shows, hides = [], order, asks, runs }) => {
      sandbox.takeRequests();
      const { text, forked } = await session.menu(line, shows);
      for (const shown of shows) expect(text).toContain(shown);
      for (const hidden of hides) expect(text).not.toContain(hidden);
      if (order) expect(text).toMatch(order);
      if (WALKERS.includes(shell) && !asks && !runs) expect(forked).toBe(false);
      expectRequests(asks);
    });
  });
}
