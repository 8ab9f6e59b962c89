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
