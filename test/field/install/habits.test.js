import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { appendTo, completed, installed } from '../../install/installed.js';
import { putProgram } from '../../install/program.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { BASH_COMPLETION, isMissing } from '../../support/tools.js';

const WRAPPERS = {
  bash: 'kc() { app "$@"; }; complete -F _tabwright_app_load kc',
  zsh: 'kc() { app "$@"; }; compdef kc=app',
  fish: 'function kc --wraps app; app $argv; end',
};

describe.each(Object.keys(WRAPPERS))('%s', (shell) => {
  test.skipIf(isMissing(shell))('a wrapper function, and every spelling of the path, use the one table', async () => {
    const sandbox = installed(shell);
    appendTo(sandbox, shell, WRAPPERS[shell]);
    const session = await closing(openSession(sandbox, shell, { project: sandbox.root }));
    for (const command of ['kc', '../bin/app', '$PWD/../bin/app', '"$project"/bin/app', '~/../bin/app']) {
      expect([command, await completed(session, `${command} x↹`)]).toEqual([command, 'x-one']);
    }
    expect(sandbox.takeRequests()).toEqual([]);
    expect(await completed(session, 'kc pick y↹')).toBe('y-one');
  });
});

test.skipIf(isMissing('bash'))('bash: a TAB keeps $_ and the options, also when it makes a table', async () => {
  const sandbox = installed('bash', { before: 'set -fu; shopt -s failglob' });
  const session = await closing(openSession(sandbox, 'bash'));
  for (const word of ['one', 'two']) {
    if (word === 'two') putProgram(sandbox, word, { folder: 'work' });
    await session.run(': kept');
    const command = word === 'two' ? './app' : 'app';
    expect(await session.enter(`${command} x↹"$_"`)).toEqual([`x-${word}`, 'kept']);
  }
  expect(await session.run('shopt -q failglob && echo $-')).toMatch(/f.*u/);
});

// As zsh-defer does: the command runs while the line editor is idle, and then the precmd hooks.
const DEFERRED = `deferred() { zle -F $1; compinit -C; for hook in $precmd_functions; do $hook; done; PS1='ready> '; zle reset-prompt }
PS1='wait> '; zle -N deferred; exec {idle}</dev/null; zle -F -w $idle deferred`;

test.skipIf(isMissing('zsh')).each([
  ['at once', 'compinit'],
  ['from its cache', 'compinit -C'],
  ['deferred', DEFERRED],
])('zsh: completion survives a later compinit, %s', async (_, later) => {
  const sandbox = installed('zsh');
  appendTo(sandbox, 'zsh', later);
  const session = await closing(openSession(sandbox, 'zsh'));
  expect(await completed(session)).toBe('x-one');
  await session.run('compinit -C');
  expect(await completed(session)).toBe('x-one');
  expect(sandbox.run('app', ['completion', 'status', 'zsh']).stdout).toContain('current, loaded');
});

test.skipIf(isMissing('zsh'))("zsh: after an uninstall, a later compinit's dump does not name the completion", () => {
  const sandbox = installed('zsh');
  sandbox.write('home/functions/_more', '#compdef more');
  appendTo(sandbox, 'zsh', 'fpath+=(~/functions); autoload -Uz compinit; compinit');
  const registered = () => sandbox.run('zsh', ['--no-globalrcs', '-ic', 'print $_comps[app]']).stdout.trim();
  expect(registered()).toBe('_app');
  sandbox.run('app', ['completion', 'uninstall', 'zsh']);
  expect(registered()).toBe('');
});

test.skipIf(isMissing('zsh'))('zsh: an unexported ZDOTDIR, a cached compinit -C, and two programs', async () => {
  const sandbox = sandboxForTest();
  const zshrc = prepareHome(sandbox, 'zsh', 'autoload -Uz compinit; compinit -C; compdef _directories mine');
  mkdirSync(join(sandbox.home, 'dot'));
  renameSync(zshrc, join(sandbox.home, 'dot/.zshrc'));
  sandbox.write(join(sandbox.home, '.zshenv'), 'ZDOTDIR=~/dot\n');
  sandbox.run('zsh', ['-ic', 'true']);
  for (const name of ['app', 'other.cli'])
    sandbox.run(putProgram(sandbox, name, { name }), ['completion', 'install', 'zsh']);
  const session = await closing(openSession(sandbox, 'zsh'));
  expect([await completed(session), await completed(session, 'other.cli x↹')]).toEqual(['x-app', 'x-other.cli']);
  expect(await session.run('echo $_comps[mine]')).toBe('_directories');
});

test.skipIf(isMissing('bash', 'bash-completion'))('bash: with bash-completion, an alias, set -u and CRLF', async () => {
  const sandbox = sandboxForTest();
  sandbox.write(
    prepareHome(sandbox, 'bash'),
    `PS1='ready> '; source ${BASH_COMPLETION}; alias short='app pick'; set -u #\r\n`,
  );
  sandbox.run(putProgram(sandbox, 'one'), ['completion', 'install', 'bash']);
  const session = await closing(openSession(sandbox, 'bash'));
  expect(session.terminal.screen).toBe('ready>');
  expect(await completed(session, 'short y↹')).toBe('y-one');
});

test.skipIf(isMissing('bash', 'zsh', 'bash-completion')).each([
  ['bash', 'return', false],
  ['zsh', 'return', false],
  ['bash', `source ${BASH_COMPLETION}; return`, true],
])('%s: install and status say whether it is loaded behind "%s"', (shell, before, isLoaded) => {
  const sandbox = sandboxForTest();
  prepareHome(sandbox, shell, before);
  const program = putProgram(sandbox, 'one');
  const [install, status] = ['install', 'status'].map(
    (verb) => sandbox.run(program, ['completion', verb, shell]).stdout,
  );
  expect(install).toMatch(
    isLoaded ? /^✓ TAB completes.*\.bashrc\n\nOpen/s : /^✗ .*runs to its end.*Once that is mended/s,
  );
  expect(status).toMatch(isLoaded ? /current, loaded/ : /current, not loaded.*runs to its end/s);
});
