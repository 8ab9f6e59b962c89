import { spawnSync } from 'node:child_process';
import { findExecutables } from '../complete/find-executables.js';
import type { System } from './system.js';

export { findExecutables };

const SHELL_TIME_LIMIT = 20_000;

/**
 * What one PowerShell sets for its children misleads another: with the module path of version 7, 5.1 cannot load its
 * own commands, and the policy given to this session is not that of a new one.
 */
const POWERSHELL_SESSION = /^(PSModulePath|PSExecutionPolicyPreference)$/i;
/** Node cannot start a script by itself, and the bash.exe of Windows opens another system, WSL. */
const NOT_A_SHELL = /\.(cmd|bat|ps1)$|\\(System32|WindowsApps)\\bash\.exe$/i;

/** A shell's answer: what it prints inside `<tabwright>` tags, whatever its start-up files print. */
export function askShell(executable: string, args: readonly string[], system: System): string | undefined {
  const file = findExecutables(executable, system).find((found) => !NOT_A_SHELL.test(found));
  if (!file) return undefined;
  const env = Object.fromEntries(Object.entries(system.env).filter(([name]) => !POWERSHELL_SESSION.test(name)));
  // In a session of its own, an interactive shell cannot take over the user's terminal.
  const options = { detached: process.platform !== 'win32', killSignal: 'SIGKILL', timeout: SHELL_TIME_LIMIT } as const;
  const { stdout } = spawnSync(file, args, { ...options, env, stdio: ['ignore', 'pipe', 'ignore'] });
  return /<tabwright>(.*)<\/tabwright>/s.exec(String(stdout))?.[1];
}
