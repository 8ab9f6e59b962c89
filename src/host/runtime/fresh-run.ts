import { spawnSync } from 'node:child_process';
import { runningFile } from '../../system/bins.js';

/** Set for the run that answers in place of this one. */
const FRESH_RUN = 'TABWRIGHT_FRESH_RUN';

/**
 * Returns a function that ends this process with the answer of a new one, started as this one was. A module that was
 * loaded before the program's own set-up stays as it is, so this process cannot give that answer.
 */
export function prepareFreshRun(): () => void {
  const { execPath, execArgv, argv, versions } = process;
  const args = runningFile() === execPath ? argv.slice(2) : [...execArgv, ...argv.slice(1)];
  const options = { cwd: process.cwd(), env: { ...process.env, [FRESH_RUN]: '1' }, stdio: 'inherit' } as const;
  return () => {
    // Deno does not tell with which permissions it has started a script.
    if (versions.deno && runningFile() !== execPath) return;
    const { status, error } = spawnSync(execPath, args, options);
    if (!error) process.exit(status ?? 1);
  };
}

/** Whether this process answers in place of another. The program and its children do not see the variable. */
export function isFreshRun(): boolean {
  return Boolean(process.env[FRESH_RUN]) && delete process.env[FRESH_RUN];
}
