import { chmodSync, chownSync, existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { completionStatus, installCompletion, uninstallCompletion } from 'tabwright';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { withTabwright } from '../cli/command.js';
import { prepareHome } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { putProgram } from './program.js';

const APP = { name: 'app' };
const IS_ROOT = process.getuid() === 0;
/** No account has this id. */
const STRANGER = 54_321;

function setUp() {
  const { sandbox, tabwright } = withTabwright();
  putProgram(sandbox, 'one');
  const app = (verb) => sandbox.run('app', ['completion', verb, 'bash']);
  return { sandbox, tabwright, app, options: { shell: 'bash', env: sandbox.env } };
}

describe("root in another user's home", () => {
  function asRoot() {
    const { sandbox, options } = setUp();
    if (IS_ROOT) chownSync(sandbox.home, STRANGER, STRANGER);
    const spy = vi.spyOn(process, 'geteuid').mockReturnValue(0);
    onTestFinished(() => spy.mockRestore());
    return { sandbox, options, owner: String(IS_ROOT ? STRANGER : process.getuid()) };
  }

  test.each([installCompletion, uninstallCompletion])('is refused under sudo and doas', (run) => {
    const { sandbox, options, owner } = asRoot();
    const ownHome = { HOME: sandbox.path('root'), XDG_CACHE_HOME: join(sandbox.home, '.cache') };
    for (const more of [{ SUDO_UID: owner }, { DOAS_USER: 'ann' }, { SUDO_UID: owner, ...ownHome }]) {
      expect(() => run(APP, { ...options, env: { ...sandbox.env, ...more } })).toThrow(/another user.*without sudo/);
    }
    expect(sandbox.snapshot()).toEqual({});
  });

  test('goes ahead where a container has given root that home', () => {
    expect(installCompletion(APP, asRoot().options).changes[0].action).toBe('create');
  });

  test.runIf(IS_ROOT)('is refused by the command before it starts a program', () => {
    const { sandbox, owner } = asRoot();
    sandbox.write('bin/ship', '#!/bin/sh\ntouch ~/started', 0o755);
    for (const args of [
      ['install', 'ship'],
      ['install', '.'],
      ['uninstall', 'ship'],
    ]) {
      const result = sandbox.run('tabwright', [...args, '-s', 'bash'], { env: { SUDO_UID: owner } });
      expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining('belongs to another user') });
    }
    expect(sandbox.snapshot()).toEqual({});
  });
});

describe('an unusable cache', () => {
  test.each(['.cache', '.cache/tabwright', '.cache/tabwright/app'])('a file at %s is reported', (path) => {
    const { sandbox, app } = setUp();
    const file = sandbox.write(`home/${path}`, 'mine');
    const stdout = expect.stringContaining(`Tables cannot be cached, because ~/${path} is not a folder`);
    for (const verb of ['install', 'status']) expect(app(verb)).toEqual({ status: 0, stdout, stderr: '' });
    expect([app('uninstall').status, sandbox.read(file)]).toEqual([0, 'mine']);
  });

  test('is reported by an install for projects', () => {
    const { sandbox, tabwright } = setUp();
    sandbox.write('home/.cache/tabwright', '');
    expect(tabwright('install', '.', '-s', 'bash').stdout).toContain('Tables cannot be cached');
  });

  test.each(['tabwright', 'tabwright/app', 'tabwright/app/bash%bin%app'])('an unwritable %s is reported', (path) => {
    const { sandbox, app } = setUp();
    const folder = join(sandbox.home, '.cache', path);
    mkdirSync(folder, { recursive: true });
    chmodSync(folder, 0o555);
    // Root heeds a folder's mode only once it has given up the right to override it.
    const mortal = (verb) =>
      IS_ROOT ? sandbox.run('setpriv', ['--bounding-set=-dac_override', 'app', 'completion', verb, 'bash']) : app(verb);
    for (const verb of ['install', 'status'])
      expect(mortal(verb).stdout).toContain(`~/.cache/${path} is not a folder that you can write to`);
  });
});

describe('asking a new shell', () => {
  test('does not wait for a background job of the start-up file', () => {
    const { sandbox, app } = setUp();
    prepareHome(sandbox, 'bash', '(sleep 15; touch ~/waited) &');
    expect(app('install').stdout).toMatch(/^✓ TAB completes app/);
    expect(readdirSync(sandbox.home)).not.toContain('waited');
  });

  test.skipIf(isMissing('zsh'))('follows a plugin that runs compinit at the first prompt', () => {
    const { sandbox, options } = setUp();
    // zsh-autocomplete works in this way.
    const plugin = `compdef() { queue+=("$*") }
broken() { : /no/such/* }
late() { unfunction compdef; autoload -Uz compinit; compinit -Du; for each in $queue; do compdef $=each; done }
precmd_functions+=(broken late)`;
    prepareHome(sandbox, 'zsh', plugin);
    expect(installCompletion(APP, { ...options, shell: 'zsh' }).warnings).toEqual([]);
    expect(completionStatus(APP, { ...options, shell: 'zsh' })[0].loaded).toBe(true);
  });
});

describe('installed.json', () => {
  function withLedger(change) {
    const place = setUp();
    installCompletion(APP, place.options);
    const ledger = join(place.sandbox.home, '.local/share/tabwright/installed.json');
    place.sandbox.write(ledger, change(readFileSync(ledger, 'utf8')));
    return { ...place, ledger };
  }

  test.each([
    ['cut short', (text) => text.slice(0, 60), 'not valid JSON'],
    ['empty', () => '', 'not valid JSON'],
    ['in Latin-1', (text) => Buffer.from(text.replace('.bashrc', 'é'), 'latin1'), 'not valid'],
    ['null', () => 'null', '"version" is not 1'],
    ['with a wrong entry', (text) => text.replace('"name"', '"nom"'), 'entry 1 of'],
    ['of a later version', (text) => text.replace('"version": 1', '"version": 2'), 'newer Tabwright'],
  ])('one that is %s is kept, and every command says why', (_, change, cause) => {
    const { sandbox, tabwright, app, ledger } = withLedger(change);
    const before = sandbox.snapshot();
    const message = expect.stringMatching(new RegExp(`(${ledger}|${ledger.replace(sandbox.home, '~')}) .*${cause}`));
    const results = [
      app('install'),
      app('uninstall'),
      tabwright('list'),
      tabwright('install', '.', '-s', 'bash'),
      tabwright('uninstall', 'app'),
    ];
    for (const result of results) expect(result).toMatchObject({ status: 1, stderr: message });
    expect(app('status')).toMatchObject({ status: 0, stdout: message });
    expect(sandbox.snapshot()).toEqual(before);
  });

  test.each([
    ['a byte-order mark and CRLF', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
  ])('one saved with %s is read', (_, change) => {
    const { sandbox, options } = withLedger(change);
    uninstallCompletion(APP, options);
    expect(sandbox.snapshot()).toEqual({});
  });

  test('fields of a later release stay', () => {
    const { sandbox, options, ledger } = withLedger((text) => text.replace(/"(name|created)"/g, '"later": 1, $&'));
    installCompletion({ name: 'other' }, options);
    uninstallCompletion({ name: 'other' }, options);
    expect(JSON.parse(sandbox.read(ledger))).toMatchObject({ later: 1, installations: [{ later: 1 }] });
  });
});

test('on a volume that ignores case, a folder is allowed as it is spelt on disk', () => {
  const { sandbox } = setUp();
  const [real, typed] = ['Projects', 'projects'].map((name) => join(sandbox.home, name));
  mkdirSync(real);
  // On such a volume both names lead to the folder, and only the native realpath corrects the spelling.
  if (!existsSync(typed)) symlinkSync(real, typed);
  const standIn = sandbox.write(
    'volume.cjs',
    `const fs = require('node:fs');
const plain = fs.realpathSync;
fs.realpathSync = Object.assign((path, ...rest) => (path === ${JSON.stringify(typed)} ? path : plain(path, ...rest)), plain);`,
  );
  const tabwright = (...args) => sandbox.run('tabwright', args, { env: { NODE_OPTIONS: `--require ${standIn}` } });
  const list = join(sandbox.home, '.local/share/tabwright/projects');
  tabwright('install', typed, '-s', 'bash');
  expect(sandbox.read(list)).toBe(`tabwright projects 1\nbash\t${real}\n`);
  // An earlier release has recorded the folder as it was typed.
  sandbox.write(list, `tabwright projects 1\nbash\t${typed}\n`);
  tabwright('uninstall', typed);
  expect(tabwright('list').stdout).toMatch(/^No completions are installed/);
});
