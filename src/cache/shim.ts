import { existsSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const LONGEST_SHIM = 65_536;

/** How the shims of npm, pnpm and Yarn name their script, in sh, cmd and PowerShell. */
const BESIDE_SHIM = /"(?:\$basedir\w*|%~dp0|%dp0%)[/\\]([^"]+)"/g;

/** The text of an executable that may be a shim. Empty for a large one. */
export function shimText(executable: string): string {
  return statSync(executable).size > LONGEST_SHIM ? '' : readFileSync(executable, 'utf8');
}

/** Whether `executable` runs `script` for as long as it stays as it is. A version manager's shim does not. */
export function alwaysRuns(executable: string, script: string): boolean {
  const real = realpathSync(executable);
  const wanted = realpathSync(script);
  if (real === wanted) return true;
  return [...shimText(real).matchAll(BESIDE_SHIM)]
    .map(([, path = '']) => resolve(dirname(real), path.replaceAll('\\', '/')))
    .some((file) => existsSync(file) && realpathSync(file) === wanted);
}
