// Opens a throwaway shell with the examples on PATH and TAB working. An argument names the shell.
import { execFileSync, execSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const EXAMPLES = { kiln: 'commander/kiln.js', strata: 'yargs/strata.js', lumen: 'cac/lumen.js' };
const STARTUP = {
  bash: ['.bashrc', "PS1='demo$ '"],
  zsh: ['.zshrc', "PS1='demo%% '"],
  fish: ['.config/fish/config.fish', "set fish_greeting; function fish_prompt; echo -n 'demo> '; end"],
};
const FILES = {
  'kiln.toml': '',
  'pages/index.md': '',
  'pages/about us.md': '',
  'migrations/001-users.sql': '',
  'migrations/002-orders.sql': '',
  'package.json': JSON.stringify({ scripts: { test: 'vitest run', lint: 'biome check' } }),
};

function put(file, content) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}

function prepare(home) {
  const cwd = join(home, 'site');
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(XDG_|GIT_|BASH_|npm_|ZDOTDIR$|HISTFILE$)/.test(name),
  );
  const env = { ...Object.fromEntries(inherited), HOME: home, PATH: join(home, 'bin') + delimiter + process.env.PATH };
  for (const [file, content] of Object.entries(FILES)) put(join(cwd, file), content);
  mkdirSync(join(home, 'bin'));
  for (const [name, file] of Object.entries(EXAMPLES))
    symlinkSync(join(ROOT, 'examples', file), join(home, 'bin', name));
  const git = (...args) =>
    spawnSync('git', ['-c', 'user.name=Demo', '-c', 'user.email=demo@example.com', ...args], { cwd, env });
  git('init');
  for (const [branch, subject] of [
    ['main', 'Launch the site'],
    ['feature/search', 'Add a search box'],
    ['fix/footer', 'Mend the footer'],
  ]) {
    git('checkout', '-b', branch);
    git('commit', '--allow-empty', '-m', subject);
  }
  return { cwd, env };
}

function openShell(shell, home, place) {
  const [file, text] = STARTUP[shell];
  put(join(home, file), `${text}\n`);
  for (const name of Object.keys(EXAMPLES)) execFileSync(name, ['completion', 'install', shell], place);
  console.log(`A throwaway ${shell}, in a temporary home. kiln uses commander, strata yargs, and lumen cac. Try:

  kiln <TAB>          kiln build --<TAB>      kiln build --only js,<TAB>
  kiln deploy <TAB>   strata up <TAB>         lumen run <TAB>
  kiln build --help   kiln serve --port <TAB>

Type exit to leave.\n`);
  const { error } = spawnSync(shell, ['-i'], { ...place, stdio: 'inherit' });
  if (error) throw new Error(`Cannot start ${shell}: ${error.message}`);
}

function printTour(place) {
  console.log(`$ kiln --help\n\n${execFileSync('kiln', ['--help'], place)}`);
  for (const line of ['', 'build --mode', 'deploy']) {
    const candidates = execFileSync('kiln', [...line.split(' ').filter(Boolean), '--generate-shell-completion'], place);
    console.log(`$ ${`kiln ${line}`.trim()} <TAB>\n${String(candidates).trim().replaceAll('\n', '  ')}\n`);
  }
}

const usual = basename(process.env.SHELL ?? '');
const shell = process.argv[2] ?? (Object.hasOwn(STARTUP, usual) ? usual : 'bash');
if (!Object.hasOwn(STARTUP, shell)) {
  console.error(`The demo runs in ${Object.keys(STARTUP).join(', ')}; not in ${shell}.`);
  process.exit(1);
}
if (!existsSync(join(ROOT, 'node_modules'))) execSync('npm ci --loglevel=error', { cwd: ROOT, stdio: 'inherit' });
if (!existsSync(join(ROOT, 'dist'))) execSync('npm run build', { cwd: ROOT, stdio: 'inherit' });

const home = mkdtempSync(join(tmpdir(), 'tabwright-demo-'));
try {
  const place = prepare(home);
  if (process.stdin.isTTY && process.stdout.isTTY) openShell(shell, home, place);
  else printTour(place);
} finally {
  rmSync(home, { recursive: true, force: true });
}
