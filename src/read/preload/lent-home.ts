// Some programs set up a folder in the user's home before they show help. So a script first gets an empty home. That is
// done here, and not by its environment, because a version manager's shim needs the real one to find Node.
import fs from 'node:fs';
import Module, { syncBuiltinESMExports } from 'node:module';
import { homedir } from 'node:os';
import { resolve, sep } from 'node:path';
import url from 'node:url';
import { beforeSpawn, beforeSyncSpawn } from './children.js';
import type { HomeUse } from './report.js';

const HOME = process.platform === 'win32' ? 'USERPROFILE' : 'HOME';
const LOOKS = 'access exists glob lstat open opendir readdir readFile readlink realpath stat'.split(' ');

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

/** Makes `lent` the home of this process and of its daemons. Returns a function that tells how that went. */
export function lendHome(lent: string): () => HomeUse {
  const { existsSync } = fs;
  const real = homedir();
  let [isMissed, hasDaemon] = [false, false];
  process.env[HOME] = lent;
  beforeEachLook((path, how) => {
    if (isMissed || !path.startsWith(lent)) return;
    const twin = resolve(real + sep + path.slice(lent.length));
    const endings = how === '_findPath' ? ['', '.js', '.json'] : [''];
    isMissed = twin === resolve(real) ? /dir|glob/.test(how) : endings.some((ending) => existsSync(twin + ending));
  });
  // What another program reads cannot be watched, so it keeps the real home.
  beforeSpawn(({ envPairs = [], detached }) => {
    const at = envPairs.indexOf(`${HOME}=${lent}`);
    if (detached) hasDaemon = true;
    else if (at >= 0) envPairs[at] = `${HOME}=${real}`;
  });
  beforeSyncSpawn((options) => {
    const env = options.env ?? process.env;
    return env[HOME] === lent ? { env: { ...env, [HOME]: real } } : undefined;
  });
  return () => ({ isMissed, hasDaemon });
}
