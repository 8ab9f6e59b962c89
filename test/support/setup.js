import { execSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { MISSING_TOOLS } from './tools.js';

function installPublishedPrograms() {
  const cwd = new URL('../published/', import.meta.url);
  const [lock, stamp] = [new URL('package-lock.json', cwd), new URL('node_modules/.installed', cwd)];
  if (existsSync(stamp) && readFileSync(stamp).equals(readFileSync(lock))) return;
  execSync('npm ci --ignore-scripts --loglevel=error', { cwd, stdio: 'inherit' });
  writeFileSync(stamp, readFileSync(lock));
}

export default function setup() {
  const missing = `${MISSING_TOOLS.join(', ')}. scripts/install-shells.sh installs them.`;
  if (MISSING_TOOLS.length > 0 && process.env.CI === 'true') throw new Error(`Not installed: ${missing}`);
  installPublishedPrograms();
  return () => {
    if (MISSING_TOOLS.length > 0) console.warn(`Skipped the tests that need: ${missing}`);
  };
}
