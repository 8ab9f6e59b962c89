import { generateScript } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { addCommands, addTool, writeManifest } from '../launchers/project.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, prepareHome, sessionWith } from '../support/session.js';
import { isMissing, WALKERS } from '../support/tools.js';

// Whole menus, as the screen shows them to a user with no settings.

const LONG =
  'Build again whenever a page, a layout, a picture, a font, a script, a style or the settings file changes on the disk';

const SPEC = {
  name: 'app',
  groups: ['Ship'],
  flags: [{ names: ['-v', '--verbose'], description: 'Log every step', inherited: true }],
  commands: [
    { name: 'serve', description: 'Preview it', group: 'Develop' },
    { name: 'information', description: 'Say what is known' },
    {
      name: 'build',
      description: 'Build it',
      group: 'Develop',
      flags: [
        { names: ['--watch', '-w'], description: LONG },
        { names: ['--minify'], description: 'Make it small' },
        { names: ['--no-minify'] },
        { names: ['--no-color'] },
        {
          names: ['-m', '--mode'],
          description: 'What for',
          group: 'Output',
          choices: ['dev', 'preview', 'prod'],
          choiceDescriptions: { dev: 'Quick', preview: 'Quick', prod: 'Small' },
        },
      ],
    },
    { name: 'deploy', description: 'Publish it', group: 'Ship' },
  ],
};

const FLAGS = `
--minify     -- Make it small
--mode       -- What for
--no-color   -- Turn off color
--no-minify  -- Turn off --minify
--verbose    -- Log every step
--watch      -- ${LONG.slice(0, 60)}…`;

const COMMANDS = `
build        -- Build it
deploy       -- Publish it
information  -- Say what is known
serve        -- Preview it`;

const MODES = `
dev      -- Quick
preview  -- Quick
prod     -- Small`;

const MENUS = {
  bash: {
    'app ': COMMANDS,
    'app build --': FLAGS,
    'app build --mode ': MODES,
    'app build -': `
--minify       -- Make it small
--mode, -m     -- What for
--no-color     -- Turn off color
--no-minify    -- Turn off --minify
--verbose, -v  -- Log every step
--watch, -w    -- ${LONG.slice(0, 60)}…`,
  },
  zsh: {
    'app ': `
Ship
deploy       -- Publish it
Develop
build        -- Build it
serve        -- Preview it
Commands
information  -- Say what is known`,
    'app build --mode ': MODES,
    'app build -': `
Output
--mode       -m  -- What for
Options
--minify         -- Make it small
--no-color       -- Turn off color
--no-minify      -- Turn off --minify
--watch      -w  -- ${LONG.slice(0, 60)}…
Global options
--verbose    -v  -- Log every step`,
  },
  fish: {
    'app ': '\nbuild  (Build it)  deploy  (Publish it)  information  (Say what is known)  serve  (Preview it)',
    'app build --mode ': '\ndev  (Quick)  preview  (Quick)  prod  (Small)',
  },
  powershell: { 'app ': COMMANDS, 'app build --': FLAGS, 'app build --mode ': MODES },
};

/** Where a shell has cut the long description, only its start is kept. */
function rowsOf(text) {
  return `\n${text}`.replace(/ +$/gm, '').replace(new RegExp(`(${LONG.slice(0, 60)}).*\\.\\.\\.$`, 'm'), '$1…');
}

/** The rows below the prompt, once they hold the text `last`. */
const menuOf = async (session, line, last) => rowsOf((await session.menu(line, [last])).text);

async function open(shell, options, spec = SPEC) {
  const sandbox = sandboxForTest();
  sandbox.command('app', '/dev/null');
  return closing(sessionWith(sandbox, shell, generateScript(spec, shell), { ...options, onTerminal: true }));
}

async function inProject(shell, before) {
  const sandbox = sandboxForTest();
  addCommands(sandbox);
  for (const name of ['lathe', 'kiln']) addTool(sandbox, sandbox.cwd, name);
  writeManifest(sandbox, 'work/node_modules/lathe', { name: 'lathe', bin: 'cli.js', description: 'Turns\nwood' });
  writeManifest(sandbox, 'work/node_modules/kiln', { name: 'kiln', bin: 'cli.js', description: 'Fires clay' });
  const scripts = { lint: 'lathe serve', 'lock it': 'kiln' };
  writeManifest(sandbox, 'work', { scripts, devDependencies: { lathe: '^1.0.0', kiln: '^1.0.0' } });
  prepareHome(sandbox, shell, before);
  sandbox.run('tabwright', ['install', '--shell', shell]);
  return closing(openSession(sandbox, shell, {}, true));
}

describe.each(WALKERS.filter((shell) => !isMissing(shell)))('%s', (shell) => {
  test('lays out commands, flags and values', async () => {
    const session = await open(shell);
    for (const [line, menu] of Object.entries(MENUS[shell])) {
      // PSReadLine's first TAB only inserts what a typed word's matches have in common.
      const keys = shell === 'powershell' && !line.endsWith(' ') ? `${line}↹` : line;
      expect(await menuOf(session, keys, menu.split('\n').at(-1).slice(0, 30))).toBe(menu);
    }
  });

  test("says in a hint what each flag's value is for", async () => {
    const flags = [
      { names: ['-q'] },
      { names: ['-t', '--target'], placeholder: 'name', description: 'What to build for' },
      { names: ['--reporter'], placeholder: 'name', description: 'How results look' },
    ];
    const session = await open(shell, {}, { name: 'app', flags });
    const again = shell === 'powershell' ? '↹' : '';
    expect(await menuOf(session, `app --reporter ${again}`, 'look')).toBe('\n<name>  How results look');
    expect(await menuOf(session, `app --reporter x -qt ${again}`, 'for')).toBe('\n<name>  What to build for');
  });

  test("describes a project's tool by its package", async () => {
    const menu =
      shell === 'fish' ? '\nkiln  (Fires clay)  lathe  (Turns wood)' : '\nkiln   -- Fires clay\nlathe  -- Turns wood';
    expect(await menuOf(await inProject(shell), 'npx ', 'wood')).toBe(menu);
  });
});

describe.skipIf(isMissing('zsh'))('zsh', () => {
  test('has quiet headings, and sets no style', async () => {
    const session = await open('zsh');
    await session.menu('app ', ['information']);
    await session.type('app ↹');
    await session.terminal.until('the menu', () => session.terminal.screen.includes('information'));
    const { active } = session.terminal.xterm.buffer;
    const rows = session.terminal.screen.split('\n');
    const isDim = (start) =>
      Boolean(
        active
          .getLine(active.baseY + rows.findIndex((row) => row.startsWith(start)))
          .getCell(0)
          .isDim(),
      );
    expect(['Ship', 'deploy'].map(isDim)).toEqual([true, false]);
    await session.cancel();
    expect(await session.run('zstyle -L')).toBe('');
  });

  test('a program with no groups gets one sorted column, and no heading', async () => {
    const commands = SPEC.commands.map((command) => ({ ...command, group: undefined }));
    expect(await menuOf(await open('zsh', {}, { ...SPEC, commands }), 'app ', 'Preview')).toBe(COMMANDS);
  });

  test('a short spelling is still a match, and is inserted', async () => {
    const session = await open('zsh');
    expect(await session.enter('app build -w↹X')).toEqual(['build', '-w', 'X']);
  });

  test('a menu in which the user selects has the same rows', async () => {
    const session = await open('zsh', { after: "zstyle ':completion:*' menu select" });
    await session.type('app build -↹↹');
    await session.terminal.until('the selection', () => session.terminal.screen.startsWith('ready> app build --mode'));
    await session.terminal.settle(100);
    expect(rowsOf(session.terminal.screen.replace(/.*\n/, ''))).toBe(MENUS.zsh['app build -']);
  });

  test('beside groups of commands, files have a heading too', async () => {
    const main = { name: 'main', default: true, hidden: true, args: [{ name: 'page', complete: 'files' }] };
    const session = await open('zsh', {}, { ...SPEC, commands: [...SPEC.commands, main] });
    session.sandbox.write('work/draft.md', '');
    expect(await menuOf(session, 'app d', 'draft')).toBe('\nShip\ndeploy  -- Publish it\npage\ndraft.md');
  });

  test("follows the user's styles, in each group", async () => {
    const after = [
      "zstyle ':completion:*:descriptions' format '[%d]'",
      "zstyle ':completion:*' list-separator '#'",
      "zstyle ':completion:*:commands' ignored-patterns serve",
      "zstyle ':completion:*:options' verbose no",
      "zstyle ':completion:*:options' group-name all",
      "zstyle ':completion:*:options' format ''",
    ].join('\n');
    const session = await open('zsh', { after });
    expect(await menuOf(session, 'app ', 'known')).toBe(
      '\n[Ship]\ndeploy       # Publish it\n[Develop]\nbuild        # Build it\n[Commands]\ninformation  # Say what is known',
    );
    expect((await menuOf(session, 'app build --', 'watch')).split(/ +/).join(' ')).toBe(
      '\n--minify --mode --no-color --no-minify --verbose --watch',
    );
  });

  test('after a launcher, has scripts first, and a row for each dependency', async () => {
    const session = await inProject('zsh');
    expect(await menuOf(session, 'pnpm l', 'licenses')).toBe(`
Scripts
lint     -- lathe serve
lock it  -- kiln
Tools
lathe    -- Turns wood
Commands
link     -- Use a local copy of a package
list     -- List the installed packages
licenses`);
    expect(await menuOf(session, 'yarn remove ', 'lathe')).toBe('\nkiln   -- ^1.0.0\nlathe  -- ^1.0.0');
  });

  test("lists what the launcher's own completer adds after the scripts", async () => {
    const before = 'autoload -Uz compinit; compinit -u; _own() { compadd link list }; compdef _own pnpm';
    expect(await menuOf(await inProject('zsh', before), 'pnpm li', 'list')).toBe(
      '\nScripts\nlint  -- lathe serve\npnpm\nlink  list',
    );
  });
});

test.skipIf(isMissing('bash'))("bash lists scripts before the launcher's commands", async () => {
  expect(await menuOf(await inProject('bash'), 'pnpm l', 'wood')).toBe(`
lint      -- lathe serve
lock it   -- kiln
licenses
link      -- Use a local copy of a package
list      -- List the installed packages
lathe     -- Turns wood`);
});

describe.skipIf(isMissing('powershell'))('PSReadLine', () => {
  test.each(['Complete', 'TabCompleteNext', 'MenuComplete'])('inserts no description with %s', async (handler) => {
    const session = await open('powershell', { before: `Set-PSReadLineKeyHandler Tab ${handler}` });
    await session.type(`app build --mode pr${handler === 'Complete' ? '↹↹' : '↹'}`);
    const wanted = handler === 'Complete' ? 'pr' : 'preview';
    await session.terminal.until('an answer', () => /prod|mode preview/.test(session.terminal.screen));
    session.terminal.send(handler === 'MenuComplete' ? '\r\r' : '\r');
    expect(await session.terminal.until('the run', () => session.sandbox.takeReceived())).toEqual([
      'build',
      '--mode',
      wanted,
    ]);
  });

  test('keeps the cursor inside the quotes of a folder, and of a value that ends as one does', async () => {
    const flags = [{ names: ['--at'], complete: ['my site/'] }];
    const session = await open('powershell', {}, { name: 'app', flags, args: [{ name: 'file' }] });
    session.sandbox.write('work/Program Files/Common Files/a.txt', '');
    expect(await session.enter('app Prog↹Com↹a↹')).toEqual(['Program Files/Common Files/a.txt']);
    expect(await session.enter('app --at my↹x')).toEqual(['--at', 'my site/x']);
  });
});
