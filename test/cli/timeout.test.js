import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addTool, writeManifest } from '../launchers/project.js';
import { withTabwright } from './command.js';

test.each([
  ['a program', 'lathe', ['install', 'lathe']],
  ['a project', 'tabwright-projects', ['install']],
  ['a folder of projects', 'tabwright-projects', ['install', '..']],
])('the --timeout of the install of %s holds for a later read', (_, name, install) => {
  const { sandbox, tabwright } = withTabwright();
  addTool(sandbox, sandbox.cwd, 'lathe');
  writeManifest(sandbox, sandbox.cwd, {});
  expect(tabwright(...install, '--shell', 'bash', '--timeout', '4').status).toBe(0);
  sandbox.write('work/node_modules/lathe/cli.js', '#!/usr/bin/env node\nsetInterval(() => {}, 1000);');
  const folder = join(sandbox.home, `.cache/tabwright/${name}/bash%later`);
  const words = [join(sandbox.cwd, 'node_modules/.bin/lathe'), folder, sandbox.cwd].map((word) => `:${word}`);
  const env = { TABWRIGHT_DEBUG: sandbox.path('log') };
  const { status } = sandbox.run('tabwright', ['--relay-completion', '.', 'v1:table:bash', ...words], { env });
  // A project's tool that cannot be read gets a table that offers files.
  expect([sandbox.read('log'), status]).toEqual([expect.stringMatching(/\b4 seconds/), name === 'lathe' ? 1 : 0]);
});
