// Installs the programs below this folder's node_modules, and starts them without a network.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const FOLDER = fileURLToPath(new URL('.', import.meta.url));
export const MODULES = join(FOLDER, 'node_modules');
const DEBIAN = join(MODULES, '.debian');

const execute = (command, ...args) => execFileSync(command, args, { cwd: FOLDER, stdio: ['ignore', 2, 2] });

/** Debian's packages are unpacked, not installed. One that the system has already is used from there. */
export function install(debianPackages) {
  if (!existsSync(join(MODULES, '.bin')))
    execute('npm', 'install', '--no-package-lock', '--ignore-scripts', '--legacy-peer-deps');
  const stamp = join(DEBIAN, 'unpacked');
  if (existsSync(stamp)) return;
  const archives = join(DEBIAN, 'archives');
  mkdirSync(join(archives, 'partial'), { recursive: true });
  const options = ['-y', '--download-only', '--no-install-recommends', '-o', `Dir::Cache::archives=${archives}`];
  execute('apt-get', 'install', ...options, ...debianPackages.split(' '));
  for (const file of readdirSync(archives).filter((name) => name.endsWith('.deb')))
    execute('dpkg', '--extract', join(archives, file), DEBIAN);
  writeFileSync(stamp, '');
}

const home = mkdtempSync(join(tmpdir(), 'tabwright-reader-'));
process.on('exit', () => rmSync(home, { recursive: true, force: true }));

const ENVIRONMENT = {
  HOME: home,
  LANG: 'C.UTF-8',
  PATH: [join(MODULES, '.bin'), join(DEBIAN, 'usr/bin'), process.env.PATH].join(delimiter),
  LD_LIBRARY_PATH: join(DEBIAN, 'usr/lib/x86_64-linux-gnu'),
  PYTHONPATH: join(DEBIAN, 'usr/lib/python3/dist-packages'),
  DO_NOT_TRACK: '1',
  NO_UPDATE_NOTIFIER: '1',
};

/** Runs a command line in a temporary home, in a network namespace of its own. */
export function offline(words, env = {}) {
  const options = { cwd: home, env: { ...ENVIRONMENT, ...env }, encoding: 'utf8', input: '', maxBuffer: 2 ** 28 };
  return spawnSync('unshare', ['--map-root-user', '--net', ...words], options);
}

export const pathOf = (name) => offline(['sh', '-c', 'command -v "$0"', name]).stdout.trim();
