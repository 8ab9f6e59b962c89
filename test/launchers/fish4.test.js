import { join } from 'node:path';
import { generateScript } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { prepareHome } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { addCommands, makeProject } from './project.js';

// Stand-ins for two things that fish 4 does: it keeps its own rules inside its binary, and it never again autoloads
// a command that had no rules when they were erased.
const STAND_INS = `function embedded_file
  test $argv = completions/npm.fish; and echo 'complete -c npm -f -a from-binary'
end
function complete
  if test "$argv[1] $argv[3]" = '-c -e'; and not builtin complete -c $argv[2] | string length -q
    echo "$argv[2] is no longer autoloaded" >&2
  end
  builtin complete $argv
end`;

/** What fish offers for `line` under the hook. `files` are rules for npm, by their folder on the search path. */
function offered(line, files) {
  const sandbox = sandboxForTest();
  addCommands(sandbox);
  makeProject(sandbox);
  prepareHome(sandbox, 'fish', STAND_INS);
  expect(sandbox.run('tabwright', ['install', '--shell', 'fish']).status).toBe(0);
  // No function can be called `status`.
  const hook = join(sandbox.home, '.local/share/tabwright/launchers/fish/complete.fish');
  sandbox.write(hook, sandbox.read(hook).replaceAll('status get-file', 'embedded_file'));
  for (const folder of files) sandbox.write(`${folder}/npm.fish`, `complete -c npm -f -a from-${folder}`);
  const folders = files.map((folder) => sandbox.path(folder)).join(' ');
  const { stdout, stderr } = sandbox.run('fish', ['-c', `set fish_complete_path ${folders}; complete -C '${line}'`]);
  expect(stderr).toBe('');
  return stdout.match(/^[^\t\n]+/gm);
}

describe.skipIf(isMissing('fish'))('as in fish 4', () => {
  test.each([
    [[], 'from-binary'],
    [['generated_completions'], 'from-binary'],
    [['generated_completions', 'vendor'], 'from-vendor'],
  ])("with npm's rules in the binary and in %j, the hook keeps those that fish would load", (files, expected) => {
    expect(offered('npm from-', files)).toEqual([expected]);
  });

  test('the hook erases no launcher that has no rules', () => {
    expect(offered('npx lath', [])).toEqual(['lathe']);
  });

  test('a script erases no program that has no rules', () => {
    const sandbox = sandboxForTest();
    const script = sandbox.write('app.fish', generateScript({ name: 'app', commands: [{ name: 'go' }] }, 'fish'));
    const result = sandbox.run('fish', ['-c', `${STAND_INS}; source ${script}; complete -C 'app g'`]);
    expect(result).toMatchObject({ stdout: 'go\n', stderr: '' });
  });
});
