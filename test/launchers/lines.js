import { appendFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Sandbox } from '../support/sandbox.js';
import { openSession, prepareHome } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { addCommands, addPackage, addTool, EAGER, makeProject, takeRuns, writeManifest } from './project.js';

/** A completer that offers one word: npm's is loaded before the hook, and pnpm's after it. */
const EARLIER = {
  bash: (name) => `_${name}() { [[ earlier != "$2"* ]] || COMPREPLY=(earlier); }; complete -F _${name} ${name}`,
  zsh: (name) => `autoload -Uz compinit; compinit -uD; _${name}() { compadd earlier }; compdef _${name} npm pnpm`,
  fish: (name) => `complete -c ${name} -f -a earlier`,
  powershell: (name) =>
    `Register-ArgumentCompleter -Native -CommandName ${name} -ScriptBlock { @('earlier') -like "$($args[0])*" }`,
};

/** What is typed, and the last word that the launcher then gets. */
const LINES = [
  ['npx lat↹', 'lathe'],
  ['npx lathe x↹', 'x-lathe'],
  ['npx lathe serve --mode tw↹', 'two words'],
  ['npx lathe serve --mode=st↹', '--mode=staging'],
  ['npx kiln serve --branch ma↹', 'mainline'],
  ['npx --no-install -p "a b" lathe x↹', 'x-lathe'],

  ['bunx --bun kiln x↹', 'x-kiln'],
  ['bun x kiln x↹', 'x-kiln'],
  ['npm exec -- lathe serve --po↹', '--port'],
  ['npm exec lathe serve -- --po↹', '--port'],
  ['pnpm --filter web exec kiln x↹', 'x-kiln'],
  ['pnpm lat↹', 'lathe'],
  ['pnpm lathe x↹', 'x-lathe'],
  ['yarn exec kiln x↹', 'x-kiln'],
  ['bun lathe x↹', 'x-lathe'],
  // Scripts.
  ['npm run dev -- --po↹', '--port'],
  ['npm run dev --silent -- --mode st↹', 'staging'],
  ['npm test -- --branch ma↹', 'mainline'],
  ['pnpm dev --po↹', '--port'],
  ['pnpm run dev:env --mo↹', '--mode'],
  ['pnpm -C packages/web dev x↹', 'x-kiln'],
  ['yarn dev -- --po↹', '--port'],
  ['bun run dev --po↹', '--port'],
  ['bun run dev:e↹', 'dev:env'],
  ['npm run chained -- x↹', 'x-kiln'],
  ['npm run nested -- --po↹', '--port'],
  ['npm run it↹', "it's odd"],
  [`npm run "it's odd" -- x↹`, 'x-lathe'],
  ['npx lathe@latest x↹', 'x-lathe'],
  // The launcher's own flags.
  ['pnpm --fil↹', '--filter'],
  ['npm install left-pad --save-d↹', '--save-dev'],
  ['npm run dev --if↹', '--if-present'],
  ['bun add --ex↹', '--exact'],
  // The launcher's commands, where it has no completer. An indirect dependency's tool comes last.
  ['yarn unpl↹', 'unplug'],
  ['yarn upd↹', 'update-indirect'],
  ['bun ins↹', 'install'],
  ['pnpm store pr↹', 'prune'],
  ['npm install --omit=d↹', '--omit=dev'],
  ['pn lat↹', 'lathe'],
  ['pnpm remove la↹', 'lathe'],
  ['yarn remove lathe k↹', 'kiln'],
  // Workspaces.
  ['pnpm -F web b↹', 'build'],
  ['pnpm -r b↹', 'build'],
  ['pnpm --filter we↹', 'web'],
  ['pnpm --filter=@shop/w↹', '--filter=@shop/web'],
  ['pnpm --filter web dev x↹', 'x-kiln'],
  ['npm run dev -w packages/w↹', 'packages/web'],
  ['npm run dev -w packages/web -- x↹', 'x-kiln'],
  ['yarn workspace @shop/w↹', '@shop/web'],
  ['yarn workspace @shop/web build -- --po↹', '--port'],
  ['bun --filter ./packages/web b↹', 'build'],
  // A script shadows a tool, and the launcher's own command a script.
  ['pnpm kiln x↹', 'x-lathe'],
  ['pnpm add ea↹', 'earlier'],
  // All else is the earlier completer's.
  ['npm ea↹', 'earlier'],
  ['pnpm ea↹', 'earlier'],
  ['pnpm --filter ea↹', 'earlier'],
  ['pnpm --filter absent dev ea↹', 'earlier'],
  ['pnpm remove -g la↹', 'la'],
  ['pnpm substituted ea↹', 'earlier'],
  ['pnpm run lathe ea↹', 'earlier'],
  ['npm test --bra↹', '--bra'],
  ['pnpm dev -- --po↹', '--po'],
  ['npx absent src/no↹', 'src/notes.txt'],
];

function suite(shell) {
  let sandbox;
  let session;
  const completed = async (line) => (await session.enter(line)).at(-1).replace(/^\.\//, '');
  /** All that TAB shows. A hint may be drawn before the shell is ready for the Ctrl-C that ends a menu. */
  const shown = async (line) => {
    if (!session.terminal) return (await session.menu(line)).text;
    expect(await session.enter(line + (shell === 'bash' ? '↹↹' : '↹'))).toEqual(line.trim().split(' ').slice(1));
    return session.terminal.raw;
  };

  beforeAll(async () => {
    sandbox = new Sandbox({ home: `Ann's "home" $é` });
    sandbox.cwd = sandbox.path("it's a [project]");
    addCommands(sandbox);
    makeProject(sandbox);
    const startup = prepareHome(sandbox, shell, EARLIER[shell]('npm'));
    expect(sandbox.run('tabwright', ['install', '--shell', shell])).toMatchObject({ status: 0, stderr: '' });
    appendFileSync(startup, `${EARLIER[shell]('pnpm')}\n`);
    session = await openSession(sandbox, shell);
  });
  afterAll(async () => {
    await session?.close();
    sandbox.remove();
  });

  test('the first TAB finds the table that install left, and a repeat starts no process', async () => {
    takeRuns(sandbox);
    expect(await session.menu('npx lathe ', ['x-lathe', 'serve'])).toMatchObject({ forked: false });
    await session.menu('npm run dev -- --', ['--port']);
    const { text, forked } = await session.menu('npm run dev -- --', ['--port']);
    expect([forked, text.includes('earlier'), takeRuns(sandbox)]).toEqual([false, false, []]);
  });

  test.each(LINES)('%s', async (line, word) => {
    expect(await completed(line)).toBe(word);
  });

  test('a flag that needs a `--` before it gets a hint', async () => {
    expect(await shown('npm run dev --po')).toContain('Type -- first');
  });

  test('a long line reaches its tool whole, and a long line of the launcher’s own is passed on', async () => {
    const files = Array.from({ length: 60 }, (_, index) => `'file ${index}.txt'`).join(' ');
    expect(await completed(`pnpm dev ${files} --mode st↹`)).toBe('staging');
    expect(await completed(`pnpm remove ${'a '.repeat(30)}--filter la↹`)).toBe('la');
    expect(await completed(`pnpm remove ${'a '.repeat(29)}la↹`)).toBe('lathe');
  });

  test('tools are listed beside what the earlier completer offers, and for Bun beside files', async () => {
    expect((await session.menu('bun ', ['lathe', 'src'])).text).toMatch(/^(?=.*lathe)(?=.*src)/s);
    const { text } = await session.menu('pnpm ', ['earlier', 'kiln', 'lathe']);
    expect(text).toMatch(/^(?=.*earlier)(?=.*kiln)(?!.*tabwright install)/s);
  });

  test('a script is described by its command, and a name that the earlier completer offers too is listed once', async () => {
    expect((await session.menu('npm run ', ['chained', 'nested'])).text).toMatch(/chained.*lathe serve && kiln/);
    writeManifest(sandbox, join(sandbox.cwd, 'doubled'), { scripts: { earlier: 'one', early: 'two' } });
    const { text } = await session.menu('pnpm -C doubled earl', ['early', 'earlier']);
    expect(text.match(/earlier/g)).toHaveLength(1);
  });

  test('an indirect dependency’s tool is not offered beside a command', async () => {
    const { text } = await session.menu('yarn u', ['unlink', 'upgrade']);
    expect(text).not.toContain('update-indirect');
  });

  test('a subfolder has the project’s scripts, and a workspace package its own', async () => {
    await session.run('cd src');
    expect(await completed('pnpm dev --po↹')).toBe('--port');
    await session.run('cd ../packages/web');
    expect([await completed('pnpm dev x↹'), await completed('npx lathe x↹')]).toEqual(['x-kiln', 'x-lathe']);
    await session.run('cd ../..');
  });

  test('a new tool, an upgrade and a changed script are noticed', async () => {
    addTool(sandbox, sandbox.cwd, 'loom');
    expect(await completed('npx loom x↹')).toBe('x-loom');
    addTool(sandbox, sandbox.cwd, 'loom', { word: 'newer' });
    writeManifest(sandbox, sandbox.cwd, { scripts: { dev: 'loom' } });
    expect(await completed('pnpm dev x↹')).toBe('x-newer');
  });

  test('TAB says why a tool or a project has nothing, and still completes files', async () => {
    addPackage(sandbox, sandbox.cwd, 'mute', '#!/bin/sh\n');
    expect(await shown('npx mute --x')).toContain('Run `tabwright status`');
    expect(await completed('npx mute src/no↹')).toBe('src/notes.txt');
    const manifest = { scripts: { dev: 'vite', clean: 'rm' }, dependencies: { vite: '6' } };
    for (const name of ['new', 'pnp']) writeManifest(sandbox, sandbox.path(name), manifest);
    sandbox.write('pnp/.pnp.cjs', '');
    sandbox.write('damaged/package.json', '{');
    expect(await shown('yarn --cwd ../pnp dev --x')).toContain("Plug'n'Play");
    expect(await shown('yarn --cwd ../pnp clean --x')).not.toContain("Plug'n'Play");
    expect(await shown('yarn --cwd ../new vite --x')).toContain('dependencies are installed');
    expect(await shown('yarn --cwd ../damaged run ')).toContain('package.json is not valid JSON');
  });

  test('a tool that the user has named completes after a launcher, and no other of its project', async () => {
    const named = sandbox.path('named');
    addPackage(sandbox, named, 'eager', EAGER);
    addTool(sandbox, named, 'lathe');
    writeManifest(sandbox, named, { scripts: { go: 'eager' } });
    expect(sandbox.run('tabwright', ['install', 'eager', '--shell', shell], { cwd: named }).status).toBe(0);
    takeRuns(sandbox);
    const words = [await completed('pnpm -C ../named go x↹'), await completed('pnpm -C ../named lathe x↹')];
    expect([words, takeRuns(sandbox)]).toEqual([['x-lathe', 'x'], []]);
    addPackage(sandbox, named, 'eager', EAGER.replace('x-lathe', 'x-newer'));
    expect(await completed('pnpm -C ../named eager x↹')).toBe('x-newer');
  });

  test('a project that is not allowed gets names, files and a hint, and runs nothing, also through a link', async () => {
    const other = `${sandbox.cwd}-other`;
    makeProject(sandbox, other);
    symlinkSync(other, join(sandbox.cwd, 'link'));
    takeRuns(sandbox);
    expect(await completed('pnpm -C link lathe x↹')).toBe('x');
    await session.run('cd link');
    // A relative entry of PATH must not let the project supply `node`.
    sandbox.write(join(other, 'bin/node'), `#!/bin/sh\necho node >> '${sandbox.path('runs')}'\n`, 0o755);
    const setPath = (path) =>
      ({ fish: `set PATH (string split : '${path}')`, powershell: `$env:PATH = '${path}'` })[shell] ?? `PATH='${path}'`;
    await session.run(setPath(`bin:${sandbox.env.PATH}`));
    expect(await completed('npm run chai↹')).toBe('chained');
    await session.run(setPath(sandbox.env.PATH));
    expect(await shown('npx ')).toMatch(/^(?=.*kiln)(?=.*lathe)(?=.*tabwright install)/s);
    expect(await shown('npx lathe ')).toContain('tabwright install');
    expect(await shown('npm run dev -- --')).toContain('tabwright install');
    expect(await completed('npx kiln x↹')).toBe('x');
    expect(await completed('npm test -- --bra↹')).toBe('--bra');
    expect(await completed('npx lathe src/no↹')).toBe('src/notes.txt');
    expect(takeRuns(sandbox)).toEqual([]);

    // An enhanced program allows itself alone, for shells that are open too, and needs no `tabwright`.
    rmSync(join(sandbox.bin, 'tabwright'));
    const kiln = join(other, 'node_modules/.bin/kiln');
    expect(sandbox.run(kiln, ['completion', 'install', shell], { cwd: other }).status).toBe(0);
    expect([await completed('npm test -- --branch ma↹'), await completed('npx lathe x↹')]).toEqual(['mainline', 'x']);
    expect(takeRuns(sandbox)).toEqual(['kiln']);

    // Without the command, no hint may send the user to it.
    makeProject(sandbox, sandbox.path('second'));
    await session.run(`cd '${sandbox.path('second')}'`);
    expect(await shown('npx kiln ')).toContain('Run `npx kiln completion install`');
    expect(await shown('npx ')).toContain('npx kiln completion install');
    expect(await shown('npx lathe ')).toContain('tabwright is not on your PATH');
  });
}

export function describeLines(shell) {
  describe.skipIf(isMissing(shell))(`in ${shell}`, () => suite(shell));
}
