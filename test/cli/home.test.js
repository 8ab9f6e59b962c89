// A script is read with an empty home first.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { flagsOf, withTabwright } from './command.js';

/** Reads a script that has `home` and `usage(flag)`, with `files` in the user's home. */
function read(code, files = {}) {
  const { sandbox, tabwright } = withTabwright();
  for (const [name, text] of Object.entries(files)) sandbox.write(join(sandbox.home, name), text);
  const source = `const fs = require('node:fs'), children = require('node:child_process'), home = require('node:os').homedir();
    try { fs.appendFileSync(${JSON.stringify(sandbox.path('starts'))}, 'start\\n'); } catch {}
    const usage = (flag) => console.log('Usage: app [--' + flag + ']'); ${code}`;
  const { stdout } = tabwright('spec', sandbox.script('app.cjs', source));
  return { sandbox, stdout, flags: flagsOf(JSON.parse(stdout)), starts: sandbox.takeLines('starts').length };
}

test('what it sets up in the home is thrown away, and it is started once', () => {
  const setUp = "if (!fs.existsSync(home + '/.app')) fs.mkdirSync(process.env.HOME + '/.app'); usage('fast');";
  const { sandbox, flags, starts } = read(setUp, { '.other': '' });
  expect([flags, starts, readdirSync(sandbox.home)]).toEqual([['--fast'], 1, ['.other']]);
});

test('it is given a copy of the settings that it reads, and the user’s stay as they were', () => {
  const code = "const file = home + '/.config/app'; usage(fs.readFileSync(file)); fs.writeFileSync(file, 'changed');";
  const { sandbox, flags, starts } = read(code, { '.config/app': 'mine' });
  expect([flags, starts, sandbox.read('home/.config/app')]).toEqual([['--mine'], 1, 'mine']);
});

test.each([
  "fs.existsSync(home + '/.app') && children.execFileSync('cat', [home + '/.app/name'])",
  "new Promise((resolve) => fs.readdirSync(home).length > 0 ? resolve('mine') : setInterval(() => {}, 100))",
  "fs.readFileSync(home + '/.app/name', 'utf8')",
  "fs.promises.readFile(home + '/.app/name', 'utf8')",
  "fs.readdirSync(home).includes('.app') && 'mine'",
  "require(home + '/.app/plugin')",
  "import(require('node:url').pathToFileURL(home + '/.app/plugin.js')).then((found) => found.default)",
  'children.execSync(\'cat "$HOME/.app/name"\')',
  "children.spawnSync('sh', ['-c', 'cat ~/.app/name'], { env: { ...process.env } }).stdout",
  "new Promise((resolve) => children.exec('cat ~/.app/name', (_, text) => resolve(text)))",
])('what it finds in the user’s home by %s is still read', (look) => {
  const files = { '.app/name': 'mine', '.app/plugin.js': "module.exports = 'mine';" };
  expect(read(`(async () => ${look})().then(usage, () => usage('none'));`, files).flags).toEqual(['--mine']);
});

test('a default does not name the empty home', () => {
  const { sandbox } = withTabwright();
  const source =
    "require('commander').program.option('--log <file>', 'Log', require('os').homedir() + '/a.log').parse();";
  const { stdout } = sandbox.run('tabwright', ['show', sandbox.script('app.cjs', source)], { env: { COLUMNS: '200' } });
  expect(stdout.replace(sandbox.home, '~')).toContain('~/a.log');
});

test('a program with a daemon reads the user’s home, and changes nothing there', () => {
  const code = `children.spawn('sleep', ['9'], { detached: true, stdio: 'ignore' }).on('error', () => {}).unref();
    fs.writeFileSync(home + '/.pid', ''); usage(fs.readdirSync(home).includes('.app') ? 'mine' : 'none');`;
  const { sandbox, flags } = read(code, { '.app': '' });
  expect([flags, readdirSync(sandbox.home)]).toEqual([['--mine'], ['.app']]);
});
