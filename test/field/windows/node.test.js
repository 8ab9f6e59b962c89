import { cpSync, existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { installPackages } from '../../support/packages.js';
import { ROOT } from '../../support/tools.js';
import { hasWine, PATIENCE, Windows } from './wine.js';

const TOOL = `#!/usr/bin/env -S node --no-deprecation
const program = new (require('commander').Command)('tool');
program.command(process.noDeprecation ? 'build' : 'started-without-its-option').action(() => {});
program.parse();`;

const ENHANCED = `const program = new (require('commander').Command)('app');
program.command('build');
require('tabwright/commander').enhance(program).parse();`;

describe.skipIf(!hasWine)('node.exe', () => {
  let windows;

  /** Runs a script, and returns what it printed. */
  async function node(args, env) {
    const terminal = windows.start(['C:\\Program Files\\nodejs\\node.exe', ...args], env);
    await terminal.until('node.exe to end', () => terminal.exitCode !== undefined, PATIENCE);
    await new Promise((resolve) => terminal.xterm.write('', resolve));
    return terminal.screen;
  }

  beforeAll(async () => {
    windows = new Windows();
    for (const name of ['package.json', 'dist']) {
      cpSync(join(ROOT, name), windows.path('lib/node_modules/tabwright', name), { recursive: true });
    }
    cpSync(join(ROOT, 'node_modules/commander'), windows.path('lib/node_modules/commander'), { recursive: true });
    windows.write('lib/app.cjs', ENHANCED);

    // As with pnpm, the tool finds its library only through the NODE_PATH that its shim sets.
    const tool = windows.write('store/my tool/cli.js', TOOL);
    const writeShims = createRequire(`${installPackages('test/field/windows')}/`)('@zkochan/cmd-shim');
    await writeShims(tool, windows.path('bin/tool'), { createCmdFile: true, nodePath: 'C-LIB' });
    const batchFile = windows.path('bin/tool.cmd');
    windows.write(batchFile, readFileSync(batchFile, 'utf8').replaceAll('C-LIB', 'C:\\lib\\node_modules'));
    windows.write('bin/yarned.cmd', '@"%~dp0\\..\\bin\\tool.cmd"   %*\r\n');
    const own =
      '@set NODE_PATH=C:\\lib\\node_modules\r\n@set MINE=1\r\n@node --no-deprecation "%~dp0..\\store\\my tool\\cli.js" %*\r\n';
    windows.write('bin/mine.cmd', own);
  });

  afterAll(() => windows?.remove());

  test.each([
    ["pnpm's shim, by its name", 'tool'],
    ['its batch file', 'tool.cmd'],
    ['its PowerShell script', 'C:\\bin\\tool.ps1'],
    ['its sh script', 'C:/bin/tool'],
    ["Yarn's global shim, which runs another", 'yarned'],
    ['a batch file that is no shim', 'mine'],
  ])('the tabwright command reads a program through %s', async (_, cli) => {
    const output = await node(['C:\\lib\\node_modules\\tabwright\\dist\\bin.cjs', 'spec', cli]);
    expect(output).toContain('"name": "build"');
  });

  test.each([
    ['/c/work/cache', 'as Git Bash spells them'],
    ['C:/work/converted', 'as cygpath converts them'],
  ])('a table request takes paths such as %s, %s', async (root) => {
    const [drive, name] = root.split('/work/');
    const words = [`:${drive}/lib/app.cjs`, `:${root}/tabwright/app/bash%app`];
    await node(['C:\\lib\\app.cjs', '--generate-shell-completion', 'v1:table:bash', ...words]);
    expect(readFileSync(join(windows.cwd, name, 'tabwright/app/bash%app/table'), 'utf8')).toContain('build');
  });

  test('Git Bash is detected, and its uninstall removes the folder that its loader fills', async () => {
    const run = (verb) => node(['C:\\lib\\app.cjs', 'completion', verb], { MSYSTEM: 'MINGW64' });
    expect(await run('install')).toContain('.bashrc');
    expect(readFileSync(join(windows.home, '.bashrc'), 'utf8')).toContain('. "$HOME/.local/share/');
    const table = windows.write(join(windows.home, '.cache/tabwright/app/bash%app/table'), '');
    await run('uninstall');
    expect([existsSync(dirname(table)), existsSync(join(windows.home, '.bashrc'))]).toEqual([false, false]);
  });
});
