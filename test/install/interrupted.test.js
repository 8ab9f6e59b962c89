import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, symlinkSync } from 'node:fs';
import { basename } from 'node:path';
import { installCompletion, uninstallCompletion } from 'tabwright';
import { expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';
import { putProgram } from './program.js';

const APP = { name: 'app' };
const LOADER = 'home/.local/share/bash-completion/completions/app';

function setUp() {
  const sandbox = sandboxForTest();
  const program = putProgram(sandbox, 'one');
  const bashrc = sandbox.write('home/dotfiles/bashrc', '# mine\n');
  symlinkSync(bashrc, sandbox.path('home/.bashrc'));
  /** Runs `completion …`, and kills it just before the first call of `fs[method]` whose path matches. */
  function killAt(method, pattern, ...words) {
    const killer = `const fs = require('node:fs'), real = fs.${method};
      fs.${method} = (path, ...rest) => ${pattern}.test(path) ? process.kill(process.pid, 'SIGKILL') : real(path, ...rest);`;
    const args = ['-r', sandbox.write('killer.cjs', killer), program, 'completion', ...words, 'bash'];
    expect(sandbox.run(process.execPath, args).status).toBe(null);
  }
  const leftovers = () => Object.keys(sandbox.snapshot()).filter((path) => /\.tabwright-\d+$/.test(path));
  return { sandbox, bashrc, killAt, leftovers, options: { shell: 'bash', env: sandbox.env } };
}

test.each([
  ['bashrc', installCompletion],
  ['bashrc', uninstallCompletion],
  ['app', uninstallCompletion],
  ['installed.json', uninstallCompletion],
  ['bashrc', (spec, options) => installCompletion(spec, { ...options, shell: 'fish' })],
])('what a killed install leaves beside %s goes in the next run, unless that is dry (%#)', (name, next) => {
  const { killAt, leftovers, options } = setUp();
  killAt('renameSync', `/${name}.tabwright-/`, 'install');
  next(APP, { ...options, dryRun: true });
  expect(leftovers()).toEqual([expect.stringContaining(`${name}.tabwright-`)]);
  next(APP, options);
  expect(leftovers()).toEqual([]);
});

test("an install that changes nothing removes a leftover, but not a running process's file or a similar name", () => {
  const { sandbox, bashrc, options } = setUp();
  installCompletion(APP, options);
  const ended = sandbox.run('sh', ['-c', 'printf $$']).stdout;
  const endings = [`.tabwright-${ended}`, `.tabwright-${process.ppid}`, `.old.tabwright-${ended}`, '.tabwright-notes'];
  const files = endings.map((ending) => sandbox.write(bashrc + ending, ''));
  expect(installCompletion(APP, options).changes.map(({ action }) => action)).toEqual(['unchanged', 'unchanged']);
  expect(files.map(existsSync)).toEqual([false, true, true, true]);
});

test.each([
  ['our loader goes', undefined, []],
  ["the user's file stays", 'theirs', ['theirs']],
])('after a killed uninstall, %s', (_, theirs, expected) => {
  const { sandbox, killAt, leftovers, options } = setUp();
  installCompletion(APP, options);
  if (theirs) sandbox.write(LOADER, theirs);
  killAt('rmSync', '/\\.app.tabwright-/', 'uninstall', '--force');
  expect(
    leftovers()
      .map((path) => basename(path).replace(/\.tabwright.*/, ''))
      .sort(),
  ).toEqual(['.app', '.installed.json']);
  uninstallCompletion(APP, options);
  expect(leftovers().map((path) => sandbox.read(`home/${path}`))).toEqual(expected);
});

test('a hard-linked start-up file keeps its text when the disk write is cut short', () => {
  const { sandbox, bashrc, killAt } = setUp();
  linkSync(bashrc, sandbox.path('backup'));
  // The file is opened as the write would open it, and nothing is written.
  const opened = `{ test: (file) => /bashrc$/.test(file) && fs.openSync(file, rest[1]?.flag ?? 'w') }`;
  killAt('writeFileSync', `(${opened})`, 'install');
  expect(sandbox.read(bashrc)).toBe('# mine\n');
});

// Only root, or a user namespace, may mount a small disk.
const MOUNT = ['-rm', 'sh', '-c'];
test.skipIf(spawnSync('unshare', [...MOUNT, 'mount -t tmpfs none /mnt']).status !== 0)(
  'on a nearly full disk, a hard-linked README is the old file or the new one',
  () => {
    const sandbox = sandboxForTest();
    const flags = Array.from({ length: 300 }, (_, index) => ({
      names: [`--flag${index}`],
      description: 'word '.repeat(12),
    }));
    sandbox.write('work/app.json', JSON.stringify({ specVersion: 1, name: 'app', flags }));
    sandbox.write('work/old.md', `<!-- tabwright:start -->\n<!-- tabwright:end -->\n${'Mine\n'.repeat(100)}`);
    const outcomes = [16, 40, 80].map((size) => {
      const script = `mount -t tmpfs -o size=${size}k none /mnt && cp old.md /mnt/a.md && ln /mnt/a.md /mnt/b.md
        node ${ROOT}/dist/bin.cjs generate app.json --readme /mnt/a.md >&2; echo $? $(ls /mnt) $(grep -c Mine /mnt/b.md)
        if cmp -s old.md /mnt/b.md; then echo old; else grep -c flag /mnt/b.md; fi`;
      return sandbox.run('unshare', [...MOUNT, script]).stdout;
    });
    expect(outcomes).toEqual(['1 a.md b.md 100\nold\n', '1 a.md b.md 100\nold\n', '0 a.md b.md 100\n300\n']);
  },
);
