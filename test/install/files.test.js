import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, linkSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { installCompletion, uninstallCompletion } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { putProgram } from './program.js';

const [APP, OTHER] = [{ name: 'app' }, { name: 'other' }];
const BEGIN = '# >>> tabwright: app >>>';
const END = '# <<< tabwright: app <<<';

function withBashrc(content) {
  const sandbox = sandboxForTest();
  const bashrc = join(sandbox.home, '.bashrc');
  if (content !== undefined) sandbox.write(bashrc, content);
  return { sandbox, bashrc, options: { shell: 'bash', env: sandbox.env } };
}

const utf16 = (text) => Buffer.from(text, 'utf16le');

describe('start-up files as people have them', () => {
  test.each([
    ['missing', undefined, 'utf8', /^# >>>.*<<<\n$/s],
    ['empty', '', 'utf8', /^# >>>.*<<<\n$/s],
    ['only a line end', '\n', 'utf8', /^\n# >>>.*<<<\n$/s],
    ['without a final line end', 'a=1', 'utf8', /^a=1\n# >>>.*<<<$/s],
    ['CRLF', 'a=1\r\n', 'utf8', /^a=1\r\n(.*\r\n){3}$/],
    ['CRLF without a final line end', 'a=1\r\nb=2', 'utf8', /^a=1\r\nb=2\r\n(.*\r\n){2}.*<<<$/],
    ['only a BOM', '\ufeff', 'utf8', /^\ufeff# >>>/],
    ['Latin-1', Buffer.from('# café\x85\n', 'latin1'), 'latin1', /^# café\x85\n# >>>/],
    ['UTF-16 LE', utf16('\ufeff# café\r\n'), 'utf16le', /^\ufeff# café\r\n# >>>.*<<<\r\n$/s],
    ['UTF-16 LE without a BOM', utf16('a=1\n'), 'utf16le', /^a=1\n# >>>/],
    ['UTF-16 BE', utf16('\ufeffa=1\n').swap16(), 'latin1', /^þÿ\0a\0=\0.\0\n\0#\0 \0>/],
  ])('%s', (_, content, encoding, expected) => {
    const { sandbox, bashrc, options } = withBashrc(content);
    const before = sandbox.snapshot();
    expect(installCompletion(APP, options).manual).toEqual([]);
    expect(readFileSync(bashrc, encoding)).toMatch(expected);
    expect(installCompletion(APP, options).changes.map(({ action }) => action)).toEqual(['unchanged', 'unchanged']);
    installCompletion(OTHER, options);
    for (const program of [APP, OTHER]) uninstallCompletion(program, options);
    expect(sandbox.snapshot()).toEqual(before);
  });

  test('what the user adds after the block stays', () => {
    const { sandbox, bashrc, options } = withBashrc(undefined);
    installCompletion(APP, options);
    sandbox.write(bashrc, `first\n${readFileSync(bashrc)}last\n`);
    uninstallCompletion(APP, options);
    expect(readFileSync(bashrc, 'utf8')).toBe('first\nlast\n');
  });

  test.each([
    ['a symbolic link', symlinkSync, 'a=1\n'],
    ['a link to nothing', symlinkSync, undefined],
    ['a hard link', linkSync, 'a=1\n'],
  ])('%s stays one, and the mode stays', (_, link, content) => {
    const { sandbox, bashrc, options } = withBashrc(undefined);
    const real = join(sandbox.home, 'dotfiles/bashrc');
    if (content) sandbox.write(real, content, 0o600);
    link(real, bashrc);
    const before = sandbox.snapshot();
    installCompletion(APP, options);
    expect(sandbox.snapshot()['dotfiles/bashrc']).toMatch(content ? /^100600 a=1\n# >>>/ : /# >>>/);
    uninstallCompletion(APP, options);
    expect(sandbox.snapshot()).toEqual(before);
  });

  test.each([
    ['read-only', 'a=1\n', 0o444, 'it is read-only'],
    ['with no end marker', `${BEGIN}\nmine\n`, 0o644, 'markers are damaged'],
    ['with markers the wrong way round', `${END}\nmine\n${BEGIN}\n`, 0o644, 'markers are damaged'],
    ['with the block twice', `${BEGIN}\n${END}\n`.repeat(2), 0o644, 'markers are damaged'],
    ['with text on a marker', `${BEGIN}\n${END}export A=1\n`, 0o644, 'markers are damaged'],
    [
      "around another program's block",
      `${BEGIN}\n# >>> tabwright: b >>>\n# <<< tabwright: b <<<\n${END}\n`,
      0o644,
      'markers are damaged',
    ],
  ])('one that is %s is left alone, and the lines to add are printed', (_, content, mode, reason) => {
    const { sandbox, bashrc } = withBashrc(content);
    chmodSync(bashrc, mode);
    const program = putProgram(sandbox, 'one');
    const { status, stdout } = sandbox.run(program, ['completion', 'install', 'bash']);
    expect(status).toBe(1);
    expect(stdout).toMatch(
      new RegExp(
        `${bashrc.replace(sandbox.home, '~')} was not changed, because .*${reason}.*Add these lines.*${BEGIN}\n +if \\[`,
        's',
      ),
    );
    sandbox.run(program, ['completion', 'uninstall', 'bash']);
    expect(readFileSync(bashrc, 'utf8')).toBe(content);
  });
});

describe('failures change nothing', () => {
  test("another tool's completion file needs --force", () => {
    const { sandbox, options } = withBashrc('');
    const file = sandbox.write('home/.local/share/bash-completion/completions/app', 'theirs');
    const before = sandbox.snapshot();
    expect(() => installCompletion(APP, options)).toThrow(`${file} exists, and Tabwright did not write it`);
    expect(uninstallCompletion(APP, options).warnings[0]).toContain('did not write it');
    expect(sandbox.snapshot()).toEqual(before);
    installCompletion(APP, { ...options, force: true });
    expect(readFileSync(file, 'utf8')).toContain('Installed by Tabwright');
  });

  test('a write that fails midway', () => {
    const { sandbox, bashrc } = withBashrc('# a long file\n'.repeat(20_000));
    const before = sandbox.snapshot();
    const { status, stderr } = sandbox.run('bash', [
      '-c',
      `trap '' XFSZ; ulimit -f 100; ${putProgram(sandbox, 'one')} completion install bash`,
    ]);
    expect(status).toBe(1);
    expect(stderr).toMatch(
      new RegExp(`^error: Cannot write ${bashrc}: file too large.*Nothing was changed.*by hand.*${BEGIN}`, 's'),
    );
    expect(sandbox.snapshot()).toEqual(before);
  });

  test('a file where a folder must be', () => {
    const { sandbox, options } = withBashrc('');
    sandbox.write('home/.local/share/bash-completion', '');
    const before = sandbox.snapshot();
    expect(() => installCompletion(APP, options)).toThrow(/Cannot write .*completions\/app: not a directory/);
    expect(sandbox.snapshot()).toEqual(before);
  });

  test('a name that is not safe', () => {
    expect(() => installCompletion({ name: '../x' }, withBashrc('').options)).toThrow(
      'cannot be used in a completion script',
    );
  });
});

test('installs at the same moment lose nothing, also after one that died holding the lock', async () => {
  const { sandbox, bashrc, options } = withBashrc('mine\n');
  const before = sandbox.snapshot();
  sandbox.write('home/.tabwright.lock', '999999999');
  const names = Array.from({ length: 8 }, (_, index) => `app${index}`);
  const programs = names.map((name) => putProgram(sandbox, 'one', { name }));
  const exits = programs.map((program) =>
    once(spawn(program, ['completion', 'install', 'bash'], { env: sandbox.env }), 'exit'),
  );
  expect((await Promise.all(exits)).map(([code]) => code)).toEqual(names.map(() => 0));
  expect(
    readFileSync(bashrc, 'utf8')
      .match(/(?<=>>> tabwright: )\w+/g)
      .sort(),
  ).toEqual(names);
  for (const name of names) uninstallCompletion({ name }, options);
  expect(sandbox.snapshot()).toEqual(before);
});

test('an uninstall finds the files after the environment has changed', () => {
  const { sandbox, options } = withBashrc('');
  const before = sandbox.snapshot();
  installCompletion(APP, {
    ...options,
    env: { ...sandbox.env, BASH_COMPLETION_USER_DIR: `${sandbox.home}/one:${sandbox.home}/two` },
  });
  expect(sandbox.snapshot()).toHaveProperty(['one/completions/app']);
  uninstallCompletion(APP, options);
  expect(sandbox.snapshot()).toEqual(before);
});
