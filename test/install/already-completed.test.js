import { describe, expect, test } from 'vitest';
import { pagedProgram, withTabwright } from '../cli/command.js';
import { sampleOf } from '../support/matrix.js';
import { prepareHome } from '../support/session.js';
import { BASH_COMPLETION, findTool, isMissing } from '../support/tools.js';
import { putProgram } from './program.js';

const PAGE = 'Usage: ship [options]\n\nOptions:\n  --fast  Hurry\n  --slow  Dawdle\n';
const LAZY_BASH = `XDG_DATA_DIRS=~/system; source ${BASH_COMPLETION}`;
const COMPINIT = 'fpath+=(~/functions); autoload -Uz compinit; compinit -u';
const ZSH_FILE = { 'functions/_ship': '#compdef ship\n_arguments --theirs' };
const RULE = 'complete -c ship -l theirs';

function setUp(shell, startup = '', files = {}) {
  const { sandbox, tabwright } = withTabwright();
  prepareHome(sandbox, shell, startup);
  for (const [file, text] of Object.entries(files)) sandbox.write(`home/${file}`, text);
  pagedProgram(sandbox, 'ship', { '--help': PAGE });
  return { sandbox, tabwright, install: (...args) => tabwright('install', ...args, '-s', shell) };
}

describe.each(
  sampleOf([
    ['bash', 'complete -W theirs ship', {}, "complete -W 'theirs' ship"],
    [
      'bash',
      LAZY_BASH,
      { 'system/bash-completion/completions/ship': '_ship() { :; }; complete -F _ship ship' },
      'the function _ship from .*/system/bash-completion/completions/ship',
    ],
    ['zsh', COMPINIT, ZSH_FILE, 'the function _ship from .*/functions/_ship'],
    ['zsh', 'fpath+=(~/functions)', ZSH_FILE, 'the function _ship .*once compinit has run'],
    ['zsh', `${COMPINIT}; compdef _hosts -P 'shi[pq]'`, {}, 'the function _hosts'],
    ['fish', RULE, {}, 'the rules that your fish configuration sets'],
    ['fish', '', { '.local/share/fish/vendor_completions.d/ship.fish': RULE }, 'vendor_completions.d/ship.fish'],
    ['fish', '', { '.config/fish/completions/ship.fish': RULE }, 'fish/completions/ship.fish'],
    ['powershell', "Register-ArgumentCompleter -Native -CommandName ship -ScriptBlock { 'x' }", {}, 'profile.ps1'],
    ['nushell', 'extern "ship launch" [--theirs]', {}, 'extern definitions'],
    ['nushell', '$env.config.completions.external.completer = {|spans| [--theirs] }', {}, 'external completer'],
  ]),
)('%s with %j and %j', (shell, startup, files, named) => {
  test.skipIf(isMissing(shell, 'bash-completion'))('is left alone, until --force; then it is renewed', () => {
    const { tabwright, install } = setUp(shell, startup, files);
    const message = new RegExp(`^! ${shell} already completes ship, with .*${named}.*--force`, 's');
    expect(install('ship')).toEqual({ status: 0, stdout: expect.stringMatching(message), stderr: '' });
    expect(tabwright('list').stdout).toMatch(/^No completions are installed/);
    expect(install('ship', '--force').stdout).toContain('Created');
    expect(install('ship').stdout).toContain('Up to date');
  });
});

describe.each(
  sampleOf([
    ['bash', LAZY_BASH, {}],
    ['bash', `${LAZY_BASH}; complete -F _longopt ship`, {}],
    ['bash', `${LAZY_BASH}; _completion_loader ship`, {}],
    ['bash', 'complete -o default -f ship', {}],
    ['zsh', `${COMPINIT}; compdef _gnu_generic ship`, {}],
    ['zsh', `${COMPINIT}; compdef _hosts -P '*'`, {}],
    ['fish', '', { '.local/share/fish/generated_completions/ship.fish': RULE }],
    ['powershell', '', {}],
    ['nushell', '$env.config.completions.external.completer = {|spans| null }', {}],
  ]),
)('%s with %j and %j', (shell, startup, files) => {
  test.skipIf(isMissing(shell, 'bash-completion'))('has no completion of its own, so the install goes ahead', () => {
    expect(setUp(shell, startup, files).install('ship').stdout).toContain('TAB completes ship');
  });
});

test("an enhanced program's completion comes first, and a spec's does not", () => {
  const { sandbox, install } = setUp('bash', 'complete -W theirs app ship');
  putProgram(sandbox, 'one');
  expect(install('app').stdout).toContain('TAB completes app');
  const spec = sandbox.write('other.json', JSON.stringify({ specVersion: 1, name: 'ship' }));
  expect(install(spec).stdout).toContain('already completes ship');
});

test('a program in another language is not started, and one that cannot be read is no error', () => {
  const { sandbox, install } = setUp('bash', 'complete -W theirs snake mute');
  sandbox.write('bin/python3', `#!/bin/sh\necho started >> ${sandbox.path('runs')}`, 0o755);
  sandbox.write('bin/snake', '#!/usr/bin/env python3\n', 0o755);
  sandbox.write('bin/mute', '#!/bin/sh\n', 0o755);
  for (const name of ['snake', 'mute'])
    expect(install(name)).toMatchObject({ status: 0, stdout: expect.stringContaining('already completes') });
  expect(sandbox.takeLines('runs')).toEqual([]);
});

test.skipIf(isMissing('zsh', 'fish', 'git')).each(['zsh', 'fish'])('%s: git is left alone, with no trace', (shell) => {
  const { sandbox, tabwright } = withTabwright();
  expect(tabwright('install', 'git', '-s', shell).stdout).toContain('already completes git');
  expect(sandbox.snapshot()).toEqual({});
});

test.skipIf(isMissing('zsh', 'fish')).each(
  sampleOf([
    ['bash', '', 'TAB completes bunx'],
    ['bash', 'complete -W theirs bunx', 'already completes bunx'],
    ['zsh', COMPINIT, 'TAB completes bunx'],
    ['fish', '', 'TAB completes bunx'],
  ]),
)('%s with %j: the launcher hook neither counts nor hides a completion', (shell, startup, expected) => {
  const { sandbox, install } = setUp(shell, startup);
  pagedProgram(sandbox, 'bunx', { '--help': PAGE });
  install('.');
  expect(install('bunx').stdout).toContain(expected);
});

test.skipIf(isMissing('fish'))('rules inside the binary of fish 4.2 count', () => {
  const { sandbox, install } = setUp('fish', 'function embedded; test $argv = completions/ship.fish; end');
  // The stand-in is the fish of this machine, with a function in the place of the newer builtin.
  const script = `#!/bin/bash\nexec ${findTool('fish')} "\${@//status get-file/embedded}"\n`;
  sandbox.write('bin/fish', script, 0o755);
  expect(install('ship').stdout).toContain('the rules that are built into fish');
});
