import { existsSync } from 'node:fs';
import { userInfo } from 'node:os';
import { describe, expect, test } from 'vitest';
import { isMissing } from '../../support/tools.js';
import { program, UNIX } from './program.js';

const { username, homedir } = userInfo();

// `text` and `words` are also names that a walker uses.
const VARIABLES = {
  bash: "text='a b'; words='*'; EMPTY=; MANY='c  d'",
  zsh: "text='a b'; star='*'; EMPTY=; MANY=(c d)",
  fish: "set -g text 'a b'; set -g words '*'; set -g EMPTY; set -g MANY c d",
};
const WRAPPERS = {
  bash: 'kc() { app "$@"; }; spec=$(complete -p app); ${spec% app} kc',
  zsh: 'kc() { app "$@"; }; compdef kc=app',
  fish: 'function kc --wraps app; app $argv; end',
};
const SAME_NAME = {
  bash: 'app() { command app --file work "$@"; }',
  zsh: 'app() { command app --file work "$@"; }',
  fish: "alias app 'app --file work'",
};

describe.each(UNIX.filter((shell) => !isMissing(shell)))('%s', (shell) => {
  describe.each([false, true])('installed: %s', (installed) => {
    test('a wrapper function and a path with a variable complete', async () => {
      const session = await program(shell, { installed, after: WRAPPERS[shell] }).open();
      await session.enter('app --mode s↹');
      expect(await session.enter('kc --mode s↹ --key a↹')).toEqual(['--mode', 'slow', '--key', 'alpha']);
      expect(await session.enter('$PWD/../bin/app --key b↹')).toEqual(['--key', 'beta']);
    });

    test("a wrapper of the program's own name adds its words to the line, and starts no work", async () => {
      const { sandbox, open, seen } = program(shell, { installed, after: SAME_NAME[shell] });
      // The usual command knows a request only by its first word.
      const source = sandbox.read(sandbox.path('project/app.cjs'));
      const script = sandbox.script('whole.cjs', `${source}\nnote({ args: ['work'] });`);
      sandbox.write('bin/app', `#!/bin/sh\nexec node '${script}' "$@"\n`, 0o755);
      await (await open()).menu('app --key ', ['alpha', 'beta']);
      const calls = seen();
      expect(calls.length).toBeGreaterThan(0);
      for (const call of calls) expect(call).toMatchObject({ flags: { file: 'work' }, args: [] });
    });

    test('a predictor gets the earlier words that the program gets', async () => {
      const { sandbox, open, seen } = program(shell, { installed, before: VARIABLES[shell] });
      const session = await open();
      const star = shell === 'zsh' ? '$star' : '"$words"';
      for (const words of [
        `~/conf.json ~ ~${username}/x a~b '~/q' \\~ ~no-such-user/x`.replace(shell === 'zsh' ? / \S+$/ : /$/, ''),
        `$HOME/a "$HOME/b c" '$HOME' \\$HOME "\\$HOME" "it's $text"x ${star}`,
        `$EMPTY "$EMPTY" x $MANY ${shell === 'fish' ? '{$HOME}y' : '${HOME}y'}`,
      ]) {
        const received = await session.enter(`app ${words} --key a↹`);
        expect(received.at(-1)).toBe('alpha');
        expect(seen().map(({ args }) => args)).toEqual([received.slice(0, -2)]);
      }
      await session.menu('app --file=~/x "$(touch pwned)" --key ', ['alpha']);
      expect(seen()).toMatchObject([{ flags: { file: '~/x' }, args: ['$(touch pwned)'] }]);
      expect(existsSync(sandbox.path('work/pwned'))).toBe(false);
    });
  });

  test('a predictor sees the variables assigned before the command, and its cache tells them apart', async () => {
    // bash keeps them from a completion function, unless they come from an alias.
    const before = shell === 'bash' ? "alias prod='CTX=prod app' home='CTX=~/x app'" : '';
    const after = shell === 'bash' ? 'complete -F _tabwright_app prod home' : '';
    const [prod, home] = shell === 'bash' ? ['prod', 'home'] : ['CTX=prod app', 'true; A=1 CTX=~/x app'];
    const { sandbox, open, seen } = program(shell, { before, after });
    const session = await open();
    for (const command of [prod, home, 'app', prod]) await session.enter(`${command} --pod a↹`);
    expect(seen().map(({ CTX }) => CTX)).toEqual(['prod', `${sandbox.home}/x`, undefined]);
  });

  test.skipIf(shell === 'fish')('an assignment to a number is not evaluated', async () => {
    const command = `SECONDS='path[$(touch pwned)]' app`;
    const after =
      shell === 'bash' ? `alias odd='SECONDS=a[\\$\\(touch\\ pwned\\)] app'; complete -F _tabwright_app odd` : '';
    const { sandbox, open, seen } = program(shell, { after });
    await (await open()).menu(`${shell === 'bash' ? 'odd' : command} --key `, ['alpha']);
    expect(seen()).toHaveLength(1);
    expect(existsSync(sandbox.path('work/pwned'))).toBe(false);
  });
});

describe.skipIf(isMissing('bash'))('bash', () => {
  function withFiles(before) {
    const made = program('bash', { before });
    for (const file of [
      'work/build/one.toml',
      'work/build/other/x',
      'work/Docs/Site.toml',
      'side/conf.toml',
      'home/Mine.toml',
    ])
      made.sandbox.write(file, '');
    return made;
  }

  test.each(['--dir', '--config', '--file'])('%s completes .., ~user and variables as cd and cat do', async (flag) => {
    const { sandbox, open } = withFiles('SUB=side');
    sandbox.write('side/cellar/x', '');
    const session = await open();
    const value = async (keys) => (await session.enter(`app ${flag} ${keys}`))[1];
    await session.menu(`app ${flag} .`, ['./ ', '../']);
    expect(await value('..↹X')).toBe('../X');
    expect(await value('build/..↹X')).toBe('build/../X');
    expect(await value(`~${username.slice(0, -1)}↹X`)).toBe(`${homedir}/X`);
    expect(await value(`~${username}/${'../'.repeat(9)}et↹X`)).toMatch(/\/etc\/X$/);
    expect(await value('../$SUB/ce↹X')).toBe('../side/cellar/X');
    expect(await value('"../${SUB}/ce↹')).toBe('../side/cellar/');
    expect(session.terminal.screen).toContain('${SUB}');
  });

  test('an expansion in an earlier item of a comma list stays one', async () => {
    const session = await withFiles('SUB=side').open();
    expect(await session.enter('app --configs $SUB/a,bu↹on↹,../$SUB/c↹')).toEqual([
      '--configs',
      'side/a,build/one.toml,../side/conf.toml',
    ]);
  });

  test('completion-ignore-case applies to folders and extensions, and only when it is on', async () => {
    const session = await withFiles('shopt -s nocaseglob').open();
    expect(await session.enter('app --dir do↹')).toEqual(['--dir', 'do']);
    await session.run("shopt -u nocaseglob; bind 'set completion-ignore-case on'");
    expect(await session.enter('app --dir do↹ --config=do↹si↹')).toEqual(['--dir', 'Docs/', '--config=Docs/Site.toml']);
    expect((await session.enter('app --config ~/mi↹'))[1]).toMatch(/home\/Mine\.toml$/);
    expect(await session.run('shopt nocaseglob')).toMatch(/off$/);
  });

  test.each(['off', 'on'])('a listing leaves out the folder, with show-all-if-ambiguous %s', async (setting) => {
    const session = await withFiles(`bind 'set show-all-if-ambiguous ${setting}'`).open();
    for (const flag of ['--config ', '--file ', '--config=', '--file=']) {
      const { text } = await session.menu(`app ${flag}build/o`, ['one.toml', 'other/']);
      expect(text).not.toMatch(/build|\/\//);
    }
    expect(await session.enter('app --config build/↹n↹')).toEqual(['--config', 'build/one.toml']);
  });

  test.each([false, true])('a TAB keeps $_, installed: %s', async (installed) => {
    const session = await program('bash', { installed }).open();
    await session.run(': kept');
    expect(await session.enter('app --mode s↹ --key a↹ $_')).toEqual(['--mode', 'slow', '--key', 'alpha', 'kept']);
  });

  test('ble.sh is told that candidates are quoted and complete, and gets no hint', async () => {
    // As ble.sh does, this stand-in takes over compopt and says that it is attached.
    const after = 'BLE_ATTACHED=1; compopt() { echo "$*" >> ../options; }';
    const { sandbox, open } = program('bash', { after });
    const session = await open();
    expect(await session.enter('app --mode q↹')).toEqual(['--mode', 'quick one']);
    expect(sandbox.takeLines('options')).toEqual(['-o ble/syntax-raw -o ble/no-mark-directories +o ble/default']);
    await session.enter('app --steps ↹↹7');
    expect(session.terminal.raw).not.toContain('How many');
  });
});

test.skipIf(isMissing('zsh'))('zsh completes each part of a flag', async () => {
  const session = await program('zsh').open();
  expect(await session.enter('app --d-r↹')).toEqual(['--dry-run']);
  expect(await session.enter('app --s-r↹')).toEqual(['--s-r']);
});

test.skipIf(isMissing('fish'))('the fish script uses no option of commandline that fish 4 deprecates', () => {
  const { sandbox } = program('fish');
  const options = sandbox.read('script.fish').match(/(?<=commandline )-[\w-]+/g);
  expect(options.length).toBeGreaterThan(0);
  expect(options.filter((option) => !/^-[bcfpt]+$/.test(option))).toEqual([]);
});
