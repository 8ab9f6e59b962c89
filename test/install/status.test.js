import { rmSync } from 'node:fs';
import { expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { programSource } from './program.js';

/** Puts the program on PATH, with `ending` in place of its last line. */
function programEnding(ending) {
  const sandbox = sandboxForTest();
  sandbox.write('bin/app', programSource(sandbox, 'one').replace('enhance(program).parse();', ending), 0o755);
  return sandbox;
}

test.each([
  ['completion', '{}'],
  ['tab', "{ completion: { command: 'tab' } }"],
])('status advises the command %s, which a guard lets through', (command, options) => {
  const sandbox = programEnding(`if (args[0] !== '${command}') process.exit(3); enhance(program, ${options}).parse();`);
  const [, advised] = /To install it: app (.*)/.exec(sandbox.run('app', [command, 'status', 'bash']).stdout);
  expect(advised).toBe(`${command} install bash`);
  expect(sandbox.run('app', advised.split(' ')).status).toBe(0);
});

test.each([
  ['answers', '', /installed, current, loaded\n.*\n$/],
  ['refuses', "if (args[0] !== 'completion') process.exit(3);", /out of date, loaded\n.*\n +No table can be made/],
])('with no table, status tells that the program %s a request, and writes nothing', (_, guard, expected) => {
  const sandbox = programEnding(`${guard} enhance(program).parse();`);
  sandbox.run('app', ['completion', 'install', 'bash']);
  rmSync(sandbox.path('home/.cache'), { recursive: true });
  const before = sandbox.snapshot();
  expect(sandbox.run('app', ['completion', 'status', 'bash']).stdout).toMatch(expected);
  expect(sandbox.snapshot()).toEqual(before);
});
