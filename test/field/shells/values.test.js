import { existsSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { isMissing } from '../../support/tools.js';
import { program, UNIX } from './program.js';

const IMPOSTORS = {
  bash: "lister() { echo function; }; alias lister='echo alias'",
  zsh: "lister() { echo function; }; alias lister='echo alias'",
  fish: 'function lister; echo function; end',
};

describe.each(UNIX.filter((shell) => !isMissing(shell)))('%s', (shell) => {
  const cacheOf = (sandbox) => join(sandbox.home, `.cache/tabwright/app/${shell}-values`);

  test('run gets its arguments as they are, no input, and nothing that was typed', async () => {
    const { sandbox, open, lister } = program(shell);
    lister(`printf '%s\\0' "$@" "$(cat)" "\${CTX-unset}" > ../given; echo NOISE >&2; echo main`);
    const session = await open();
    expect(await session.enter('CTX=prod app word --branch m↹')).toEqual(['word', '--branch', 'main']);
    expect(sandbox.read('given').split('\0')).toEqual(['', 'two words', '$HOME *', "it's\ta\nb", '', 'unset', '']);
    expect(session.terminal.raw).not.toContain('NOISE');
    expect(sandbox.takeRequests()).toEqual([]);
  });

  test('run takes its program from the absolute entries of PATH alone', async () => {
    const { sandbox, open, lister } = program(shell, { before: IMPOSTORS[shell] });
    for (const file of ['work/lister', 'work/near/lister']) sandbox.write(file, '#!/bin/sh\necho folder\n', 0o755);
    const session = await open({ PATH: `.::near:${sandbox.env.PATH}` });
    expect(await session.enter('app --branch ↹')).toEqual(['--branch']);
    lister('echo real');
    expect(await session.enter('app --branch ↹')).toEqual(['--branch', 'real']);
    expect(await session.enter(`PATH=${sandbox.cwd}:${sandbox.bin}:/bin app --branch ↹`)).toEqual(['--branch', 'real']);
  });

  test("run's lines are cleaned, and one that fails or cannot start gives none", async () => {
    const { sandbox, open, lister } = program(shell);
    const session = await open();
    lister(String.raw`printf 'one\tfirst\tpart\033[31m\r\n\n\tnameless\nbad\033[0m\none\tagain\ntwo\r\n-n\n'`);
    const { text } = await session.menu('app --branch ', ['one', 'two', '-n']);
    expect(text).toContain('first part [31m');
    expect(text).not.toMatch(/nameless|bad|again|\^M/);
    expect(await session.enter('app --branch tw↹')).toEqual(['--branch', 'two']);
    lister('echo main; exit 3');
    expect(await session.enter('app --branch m↹')).toEqual(['--branch', 'm']);
    sandbox.write('bin/lister', '#!/no/such/shell\n');
    expect(await session.enter('app --branch m↹')).toEqual(['--branch', 'm']);
    expect(session.terminal.raw).not.toMatch(/lister|such/);
  });

  test('Ctrl-C during a run leaves a sane prompt, and caches nothing', async () => {
    const before = shell === 'bash' ? 'shopt -s nocasematch' : '';
    const { sandbox, open, lister } = program(shell, { before });
    sandbox.write('work/only.txt', '');
    lister('echo early; exec sleep 100');
    const session = await open();
    await session.type('app --tag ↹');
    await session.terminal.until('the command', () => existsSync(sandbox.path('runs')));
    await session.interrupt();
    expect(await session.enter('app *.txt')).toEqual(['only.txt']);
    if (shell === 'bash') expect(await session.run('shopt nocasematch')).toMatch(/on$/);
    lister('echo late');
    expect(await session.enter('app --tag ↹')).toEqual(['--tag', 'late']);
  });

  test('a cached value starts no process, in a new shell too, whatever is typed of it', async () => {
    const { sandbox, open, lister, seen } = program(shell);
    lister(String.raw`printf 'main\nmint\ntopic\n'`);
    const first = await open();
    expect(await first.enter('app --tag t↹ --pod a↹')).toEqual(['--tag', 'topic', '--pod', 'alpha']);
    expect(await first.enter('app --pods=a↹,↹')).toEqual(['--pods=alpha,beta']);
    expect(seen().map(({ current }) => current)).toEqual(['', '']);
    const second = await open();
    await second.menu('app --mode ', ['slow']);
    expect((await second.menu('app --tag m', ['main', 'mint'])).forked).toBe(false);
    expect((await second.menu('app --tag topic --pod ', ['alpha', 'beta'])).forked).toBe(false);
    expect(sandbox.takeLines('runs')).toHaveLength(1);
    expect(seen()).toEqual([]);
  });

  test('another folder, an upgrade and time each end a cached value, and other words end a predictor’s', async () => {
    const { sandbox, open, lister } = program(shell);
    sandbox.write('work/sub/file', '');
    lister('echo main');
    const session = await open();
    const runsFor = (line) => session.enter(line).then(() => sandbox.takeLines('runs').length);
    const requestsFor = (line) => session.enter(line).then(() => sandbox.takeRequests().length);
    for (const line of ['app --pod ↹', 'app a b --pod ↹', "app 'a b' --pod ↹"]) expect(await requestsFor(line)).toBe(1);
    expect(await requestsFor('app a b --pod ↹')).toBe(0);
    expect([await runsFor('app --tag ↹'), await runsFor('app a b --tag ↹')]).toEqual([1, 0]);
    await session.run('cd sub');
    expect(await runsFor('app --tag ↹')).toBe(1);
    for (const time of [2e9, 1e9]) {
      utimesSync(sandbox.path('bin/app'), time, time);
      expect([await runsFor('app --tag ↹'), await runsFor('app --tag ↹')]).toEqual([1, 0]);
    }
    await runsFor('app --brief ↹');
    await expect.poll(() => runsFor('app --brief ↹'), { timeout: 30_000 }).toBe(1);
  });

  test('a failure is not cached', async () => {
    const { sandbox, open, lister } = program(shell);
    lister('echo main; [ ! -e broken ]');
    const broken = sandbox.write('work/broken', '');
    const session = await open();
    expect(await session.enter('app --tag m↹')).toEqual(['--tag', 'm']);
    expect(await session.enter('app --pod a↹')).toEqual(['--pod', 'a']);
    rmSync(broken);
    expect(await session.enter('app --tag m↹')).toEqual(['--tag', 'main']);
    expect(await session.enter('app --pod a↹')).toEqual(['--pod', 'alpha']);
  });

  test('the cache is private and bounded, and silent when damaged or unwritable', async () => {
    const { sandbox, open, lister } = program(shell);
    const cache = cacheOf(sandbox);
    lister('echo main');
    const session = await open();
    const completes = async (words) => {
      expect((await session.enter(`app ${words} --tag ↹`)).at(-1)).toBe('main');
      expect(session.terminal.screen.split('\n')).toHaveLength(2);
    };
    await completes('one');
    const file = join(cache, readdirSync(cache)[0]);
    expect([cache, file].map((path) => statSync(path).mode & 0o777)).toEqual([0o700, 0o600]);
    sandbox.write(
      file,
      sandbox
        .read(file)
        .replace(/^[\d-]+/, 'x[$(touch pwned)]')
        .replace('main', 'stale'),
    );
    sandbox.run('touch', ['-r', sandbox.path('bin/app'), file]);
    await completes('one');
    expect(existsSync(sandbox.path('work/pwned'))).toBe(false);
    rmSync(file);
    for (let index = 0; index < 200; index++) sandbox.write(join(cache, `old${index}`), '');
    await completes('two');
    expect(readdirSync(cache)).toHaveLength(1);
    rmSync(cache, { recursive: true });
    sandbox.write(cache, '');
    await completes('three');
  });

  test('a hint shows only where nothing matches, and TABWRIGHT_HINTS=0 turns it off', async () => {
    const { open } = program(shell);
    const session = await open();
    expect((await session.menu('app --mode ', ['slow'])).text).not.toContain('How fast');
    await session.menu('app --mode zz', ['<speed>  How fast']);
    expect(await session.enter('app --steps "1↹↹↹2"')).toEqual(['--steps', '12']);
    const quiet = await open({ TABWRIGHT_HINTS: '0' });
    expect(await quiet.enter('app --steps ↹↹7')).toEqual(['--steps', '7']);
    expect(quiet.terminal.raw).not.toContain('How many');
  });
});

test.each(['bash', 'zsh'].filter((shell) => !isMissing(shell)))(
  "%s shows a predictor's hint beside its values",
  async (shell) => {
    const session = await program(shell).open();
    await session.menu('app --message ', ['Only the first two', 'one']);
    expect(await session.enter('app --message o↹')).toEqual(['--message', 'one']);
  },
);

test
  .skipIf(isMissing('bash'))
  .each(['set show-all-if-ambiguous on', 'set show-all-if-unmodified on', 'TAB: menu-complete'])(
  'bash inserts no hint under "%s"',
  async (setting) => {
    const session = await program('bash', { before: `bind '${setting}'` }).open();
    expect(await session.enter('app --steps ↹↹7 --mode z↹↹z')).toEqual(['--steps', '7', '--mode', 'zz']);
    expect(session.terminal.raw.includes('How many steps')).toBe(setting.startsWith('set'));
  },
);

test.skipIf(isMissing('zsh'))("zsh heads values with their name, and gives a hint the user's format", async () => {
  const after = "zstyle ':completion:*:descriptions' format '[%d]'; zstyle ':completion:*:messages' format '(%d)'";
  const session = await program('zsh', { after }).open();
  await session.menu('app --mode ', ['[speed]', 'slow']);
  await session.menu('app --steps ', ['(<n>  How many steps)']);
});

test.skipIf(isMissing('fish'))("fish's hint goes before a list or a command's output takes its place", async () => {
  const session = await program('fish').open();
  await session.type('app --steps ↹');
  await session.terminal.until('the hint', () => session.terminal.screen.includes('How many steps'));
  await session.type('7 --mode ↹');
  await session.terminal.until('the list', () => session.terminal.screen.includes('slow'));
  expect(session.terminal.screen).not.toContain('many');
  await session.cancel();
  await session.enter('app --steps ↹7');
  expect(session.terminal.screen).toBe('ready> app --steps 7\nready>');
});
