// Some programs set up a folder in the user's home before they show help. So a script first gets an empty home, into
// which the settings that it looks for are copied. That is done here, and not by its environment, because a version
// manager's shim needs the real home to find Node.
import fs from 'node:fs';
import Module, { syncBuiltinESMExports } from 'node:module';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import url from 'node:url';
import { isWithin } from '../../../system/paths.js';
import { beforeSpawn, beforeSyncSpawn } from './children.js';
import type { HomeUse } from './report.js';

const HOME = process.platform === 'win32' ? 'USERPROFILE' : 'HOME';
const LOOKS = 'access exists glob lstat open opendir readdir readFile readlink realpath stat'.split(' ');
/** Listing a folder or loading code leads to more files than the one that is named. */
const SEES_MORE = /dir|glob|Path|URL/;
const CODE = /\.(?:[cm]?[jt]s|node)$/;
const MAX_COPIED = 1024 * 1024;
const MISSED_MS = 2000;

/** Calls `observe` with each path that the program looks at, by any function that can be watched. */
function beforeEachLook(observe: (path: string, how: string) => void): void {
  const watch = (owner: object, name: string): void => {
    const original = Reflect.get(owner, name);
    if (typeof original !== 'function') return;
    const apply = (target: typeof original, self: unknown, args: unknown[]): unknown => {
      for (const path of args.slice(0, 2).flat()) if (typeof path === 'string') observe(path, name);
      return Reflect.apply(target, self, args);
    };
    Reflect.set(owner, name, new Proxy(original, { apply }));
  };
  for (const name of LOOKS) {
    watch(fs, name);
    watch(fs, `${name}Sync`);
    watch(fs.promises, name);
  }
  // These come before a `require` and an `import` of a path.
  watch(Module, '_findPath');
  watch(url, 'pathToFileURL');
  syncBuiltinESMExports();
}

/** Puts a copy of a file of settings, or a folder without its entries, at `path`. Returns false for anything else. */
function copyInto(path: string, original: string, stats: fs.Stats): boolean {
  const isSettings = stats.isFile() && stats.size <= MAX_COPIED && (stats.mode & 0o111) === 0 && !CODE.test(path);
  if (!isSettings && !stats.isDirectory()) return false;
  fs.mkdirSync(isSettings ? dirname(path) : path, { recursive: true });
  if (isSettings) fs.copyFileSync(original, path);
  return true;
}

/** Makes `lent` the home of this process and of its daemons. Returns a function that tells how that went. */
export function lendHome(lent: string): () => HomeUse {
  const { existsSync, statSync } = fs;
  const real = homedir();
  const seen = new Set<string>();
  let [isMissed, hasCopies, hasDaemon] = [false, false, false];
  const miss = (): void => {
    // It will be started again, so it need not finish whatever it does on a first run.
    if (!isMissed) setTimeout(() => hasDaemon || process.exit(1), MISSED_MS).unref();
    isMissed = true;
  };
  process.env[HOME] = lent;
  beforeEachLook((path, how) => {
    if (isMissed || !path.startsWith(lent) || !isWithin(resolve(path), lent)) return;
    const original = join(real, path.slice(lent.length));
    const endings = how === '_findPath' ? ['', '.js', '.json'] : [''];
    if (!endings.some((ending) => existsSync(original + ending))) return;
    if (SEES_MORE.test(how)) return miss();
    if (seen.has(original)) return;
    seen.add(original);
    try {
      if (existsSync(path)) return;
      hasCopies = true;
      if (!copyInto(path, original, statSync(original))) miss();
    } catch {
      miss();
    }
  });
  // What another program reads cannot be watched. So it keeps the real home, and must not be sent to a copy.
  beforeSpawn(({ envPairs = [], detached }) => {
    const at = envPairs.indexOf(`${HOME}=${lent}`);
    if (detached) hasDaemon = true;
    else if (at >= 0) envPairs[at] = `${HOME}=${real}`;
    if (hasCopies && !detached) miss();
  });
  beforeSyncSpawn((options) => {
    if (hasCopies) miss();
    const env = options.env ?? process.env;
    return env[HOME] === lent ? { env: { ...env, [HOME]: real } } : undefined;
  });
  return () => ({ isMissed: isMissed || (hasCopies && Boolean(process.exitCode)), hasDaemon });
}
