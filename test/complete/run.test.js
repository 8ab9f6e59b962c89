import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { generateScript } from 'tabwright';
import { expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

const specWith = (run, more) => ({ name: 'app', args: [{ name: 'x', complete: { run } }], ...more });

/** What a person's request prints. */
function offered(sandbox, spec, options) {
  const script = sandbox.script('app.cjs', `require('tabwright').serveCompletion(${JSON.stringify(spec)})`);
  const { stdout, stderr } = sandbox.node(script, ['--generate-shell-completion'], options);
  expect(stderr).toBe('');
  return stdout.split('\n').filter((line) => line && line !== 'completion');
}

test('the arguments arrive as they are, and the input is empty', () => {
  const sandbox = sandboxForTest();
  sandbox.write('bin/list', '#!/bin/sh\nprintf "[%s]\\n" "$@" "$(cat)end"; echo NOISE >&2', 0o755);
  const spec = specWith(['list', '$(touch x)', '', '*', 'a b']);
  expect(offered(sandbox, spec, { input: 'typed' })).toEqual(['[$(touch x)]', '[]', '[*]', '[a b]', '[end]']);
  expect(existsSync(join(sandbox.cwd, 'x'))).toBe(false);
});

test('the current folder never supplies the program', () => {
  const sandbox = sandboxForTest();
  sandbox.write('work/list', '#!/bin/sh\necho local', 0o755);
  expect(offered(sandbox, specWith(['list']), { env: { PATH: `.::../work:${sandbox.env.PATH}` } })).toEqual([]);
});

test.each([
  ['fails', 'echo partial; exit 3'],
  ['passes the time limit, with a child that holds the pipe', 'echo partial; trap "" TERM; sleep 20; echo late'],
])('a program that %s gives nothing', (_, body) => {
  const sandbox = sandboxForTest();
  sandbox.write('bin/list', `#!/bin/sh\n${body}`, 0o755);
  expect(offered(sandbox, specWith(['list'], { completion: { timeout: 200 } }))).toEqual([]);
});

test.each([
  ['git branch', '.run: expected a program and its arguments'],
  [[], '.run: expected a program and its arguments'],
  [['git branch'], '.run[0]: expected the name of a program on PATH'],
  [['./list'], '.run[0]: expected the name of a program on PATH'],
  [['git', 5], '.run[1]: expected a string'],
  [['git', '\u0001'], '.run[1]: expected a string with no control character'],
])('%j is refused, in a spec file and in code', (run, message) => {
  const sandbox = sandboxForTest();
  const file = sandbox.write('app.json', JSON.stringify({ specVersion: 1, ...specWith(run) }));
  expect(sandbox.node(join(ROOT, 'dist/bin.cjs'), ['spec', file]).stderr).toContain(message);
  expect(() => generateScript(specWith(run), 'bash')).toThrow(message.slice(1));
});
