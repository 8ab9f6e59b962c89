import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './tools.js';

/** Installs what the lock file in a folder of the tests names, unless that is done. Returns its node_modules. */
export function installPackages(folder) {
  const cwd = join(ROOT, folder);
  const [lock, stamp] = [join(cwd, 'package-lock.json'), join(cwd, 'node_modules/.installed')];
  if (!existsSync(stamp) || !readFileSync(stamp).equals(readFileSync(lock))) {
    execSync('npm ci --ignore-scripts --loglevel=error', { cwd, stdio: 'inherit' });
    writeFileSync(stamp, readFileSync(lock));
  }
  return join(cwd, 'node_modules');
}
