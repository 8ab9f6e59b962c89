import { execSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './tools.js';

function isHeld(file) {
  try {
    const owner = Number(readFileSync(file, 'utf8'));
    return owner === 0 || process.kill(owner, 0);
  } catch {
    return false;
  }
}

/** Test files of one folder start together, and two installs at once would break each other. */
function alone(file, work) {
  for (;;) {
    try {
      writeFileSync(file, String(process.pid), { flag: 'wx' });
      break;
    } catch (error) {
      if (error.code !== 'EEXIST') throw error;
      if (isHeld(file)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 200);
      else rmSync(file, { force: true });
    }
  }
  try {
    work();
  } finally {
    rmSync(file, { force: true });
  }
}

/** Installs what the lock file in a folder of the tests names, unless that is done. Returns its node_modules. */
export function installPackages(folder) {
  const cwd = join(ROOT, folder);
  const [lock, stamp] = [join(cwd, 'package-lock.json'), join(cwd, 'node_modules/.installed')];
  alone(join(cwd, '.installing'), () => {
    if (existsSync(stamp) && readFileSync(stamp).equals(readFileSync(lock))) return;
    execSync('npm ci --ignore-scripts --loglevel=error', { cwd, stdio: 'inherit' });
    writeFileSync(stamp, readFileSync(lock));
  });
  return join(cwd, 'node_modules');
}
