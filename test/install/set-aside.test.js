import { chmodSync, linkSync, lstatSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { completionStatus, installCompletion, uninstallCompletion } from 'tabwright';
import { expect, test } from 'vitest';
import { withTabwright } from '../cli/command.js';
import { isMissing } from '../support/tools.js';
import { putProgram } from './program.js';

const APP = { name: 'app' };

function setUp() {
  const { sandbox, tabwright } = withTabwright();
  const file = join(sandbox.home, '.local/share/bash-completion/completions/app');
  mkdirSync(dirname(file), { recursive: true });
  const theirs = sandbox.write('home/dotfiles/app', 'theirs', 0o600);
  const options = { shell: 'bash', env: sandbox.env };
  return { sandbox, tabwright, file, theirs, options, forced: { ...options, force: true } };
}

const OCCUPANTS = {
  'a file': ({ sandbox, file }) => sandbox.write(file, Buffer.from([0xff, 0, 13]), 0o700),
  'a relative link': ({ file, theirs }) => symlinkSync(relative(dirname(file), theirs), file),
  'a link to nothing': ({ file, theirs }) => symlinkSync(`${theirs}-gone`, file),
  'a link to a folder': ({ file, theirs }) => symlinkSync(dirname(theirs), file),
  'a link to itself': ({ file }) => symlinkSync(file, file),
  'a hard link': ({ file, theirs }) => linkSync(theirs, file),
  'a link to a loader of ours': ({ sandbox, file, theirs }) => {
    sandbox.write(theirs, '# Installed by Tabwright (loader 1)\n');
    symlinkSync(theirs, file);
  },
};

test.each(Object.keys(OCCUPANTS))('%s is set aside only with --force, and comes back', (kind) => {
  const place = setUp();
  const { sandbox, file, theirs, options, forced } = place;
  OCCUPANTS[kind](place);
  const [before, { ino }] = [sandbox.snapshot(), lstatSync(file)];
  const dotfiles = sandbox.snapshot(dirname(theirs));
  expect(() => installCompletion(APP, options)).toThrow(/completions\/app .*--force/);
  const setAside = join(dirname(file), '.app.before-tabwright-1');
  expect(installCompletion(APP, { ...forced, dryRun: true }).changes[0]).toMatchObject({ setAside });
  expect(sandbox.snapshot()).toEqual(before);

  installCompletion(APP, forced);
  expect(sandbox.snapshot(dirname(theirs))).toEqual(dotfiles);
  expect(readFileSync(file, 'utf8')).toContain('(loader 2)');
  const installed = sandbox.snapshot();
  installCompletion(APP, forced);
  expect(uninstallCompletion(APP, { ...options, dryRun: true }).changes.at(-1).restored).toBe(setAside);
  expect(sandbox.snapshot()).toEqual(installed);

  uninstallCompletion(APP, forced);
  expect([sandbox.snapshot(), lstatSync(file).ino]).toEqual([before, ino]);
});

test('a link to a loader that is up to date needs no --force', () => {
  const { sandbox, file, theirs, options } = setUp();
  installCompletion(APP, options);
  sandbox.write(theirs, readFileSync(file));
  rmSync(file);
  symlinkSync(theirs, file);
  expect(installCompletion(APP, options).changes[0].action).toBe('unchanged');
  expect(completionStatus(APP, options)[0].current).toBe(true);
  sandbox.write(theirs, `${readFileSync(file)}# older\n`);
  expect(completionStatus(APP, options)[0].advice).toMatch(/--install-completion bash --force$/);
});

test.each([
  ["the user's file", 'theirs'],
  ['nothing', undefined],
])('%s is left after a forced install over a hard link to our own loader', (_, earlier) => {
  const { sandbox, file, options, forced } = setUp();
  if (earlier) sandbox.write(file, earlier);
  const before = sandbox.snapshot();
  installCompletion(APP, forced);
  linkSync(file, sandbox.path('backup'));
  expect(installCompletion(APP, forced).changes[0].action).toBe('unchanged');
  const older = `${readFileSync(file)}# older\n`;
  sandbox.write(file, older);
  installCompletion(APP, forced);
  expect(uninstallCompletion(APP, options).warnings).toEqual([]);
  expect([sandbox.snapshot(), sandbox.read('backup')]).toEqual([before, older]);
});

test("the user's file comes back before a later link to our own loader", () => {
  const { sandbox, file, theirs, options, forced } = setUp();
  sandbox.write(file, 'earlier');
  installCompletion(APP, forced);
  rmSync(file);
  OCCUPANTS['a link to a loader of ours']({ sandbox, file, theirs });
  installCompletion(APP, forced);
  expect(uninstallCompletion(APP, options).warnings).toEqual([expect.stringContaining('before-tabwright-2 stays')]);
  expect(sandbox.read(file)).toBe('earlier');
});

test('nothing is lost when another tool writes its file again', () => {
  const { sandbox, file, options, forced } = setUp();
  for (const text of ['first', 'second']) {
    sandbox.write(file, text);
    installCompletion(APP, forced);
  }
  sandbox.write(file, 'third');
  expect(uninstallCompletion(APP, options).warnings).toHaveLength(3);
  expect(readFileSync(file, 'utf8')).toBe('third');
  expect(uninstallCompletion(APP, forced).warnings).toEqual([expect.stringContaining('before-tabwright-1 stays')]);
  expect(sandbox.snapshot(dirname(file))).toEqual({
    app: expect.stringMatching(/ second$/),
    '.app.before-tabwright-1': expect.stringMatching(/ first$/),
  });
});

test('the link comes back after an older Tabwright has removed the loader and its record', () => {
  const { sandbox, file, theirs, options, forced } = setUp();
  symlinkSync(theirs, file);
  const before = sandbox.snapshot(dirname(file));
  installCompletion(APP, forced);
  for (const path of [file, join(sandbox.home, '.local/share/tabwright/installed.json')]) rmSync(path);
  uninstallCompletion(APP, options);
  expect(sandbox.snapshot(dirname(file))).toEqual(before);
});

test.each(['install', 'uninstall'])('a failed write during %s leaves the link where it was', (verb) => {
  const { sandbox, file, theirs, forced } = setUp();
  symlinkSync(theirs, file);
  const program = putProgram(sandbox, 'one');
  if (verb === 'install') sandbox.write('home/.bashrc', '# a long file\n'.repeat(20_000));
  else {
    // The record is written last, and this makes it too large.
    for (const name of ['app', 'other']) installCompletion({ name }, forced);
    const ledger = join(sandbox.home, '.local/share/tabwright/installed.json');
    sandbox.write(ledger, JSON.stringify({ ...JSON.parse(sandbox.read(ledger)), more: 'x'.repeat(200_000) }));
  }
  const before = sandbox.snapshot();
  const script = `trap '' XFSZ; ulimit -f 100; ${program} completion ${verb} bash --force`;
  expect(sandbox.run('bash', ['-c', script])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(verb === 'install' ? /too large.*`app completion bash`/ : /too large/),
  });
  expect(sandbox.snapshot()).toEqual(before);
});

test.each(['hook.bash', 'complete.bash'])("the launcher hook's %s is not written through a link", (name) => {
  const { sandbox, tabwright, theirs } = setUp();
  const file = join(sandbox.home, '.local/share/tabwright/launchers/bash', name);
  mkdirSync(dirname(file), { recursive: true });
  symlinkSync(theirs, file);
  const before = sandbox.snapshot();
  expect(tabwright('install', '.', '-s', 'bash').status).toBe(1);
  expect(tabwright('install', '.', '-s', 'bash', '--force').stdout).toContain(
    `Moved ${file.replace(sandbox.home, '~')} to `,
  );
  expect(readFileSync(theirs, 'utf8')).toBe('theirs');
  expect(tabwright('uninstall', '.').stdout).toContain(`Restored ${file.replace(sandbox.home, '~')}`);
  expect(sandbox.snapshot()).toEqual(before);
});

test.skipIf(isMissing('zsh'))("zsh's compinit does not read the file that is set aside", () => {
  const { sandbox, forced } = setUp();
  const folder = dirname(sandbox.write('home/.local/share/zsh/site-functions/_app', '#compdef app theirs\n'));
  chmodSync(folder, 0o755);
  const script = `fpath=(${folder} $fpath); autoload -Uz compinit; compinit -Du; print $_comps[theirs]`;
  const registered = () => sandbox.run('zsh', ['-fc', script]).stdout.trim();
  expect(registered()).toBe('_app');
  installCompletion(APP, { ...forced, shell: 'zsh' });
  expect(registered()).toBe('');
});
