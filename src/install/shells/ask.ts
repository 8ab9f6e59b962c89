import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findExecutables } from '../../system/executables.js';
import type { System } from '../../system/folders.js';

const SHELL_TIME_LIMIT = 20_000;
const LONGEST_OUTPUT = 16 * 1024 * 1024;

/**
 * Variables that one PowerShell sets for its children, and that mislead another. With version 7's module path, 5.1
 * cannot load its own commands; and this session's execution policy is not that of a new session.
 */
const POWERSHELL_SESSION = /^(PSModulePath|PSExecutionPolicyPreference)$/i;
/** With this variable, the start-up files of macOS save the session and the history as the shell exits. */
const TERMINAL_SESSION = 'TERM_SESSION_ID';

/**
 * The arguments with which a shell saves no history. It has not read the user's, and a start-up file may have returned
 * before it raised the limits, so saving would cut that history. A variable would also reach what those files start.
 */
function withoutHistory(shell: string, args: readonly string[]): readonly string[] {
  // Neither command stops the shell where HISTFILE is read-only. Unset, bash would write ~/.history.
  const first = { bash: 'export HISTFILE=', zsh: "eval 'unset HISTFILE'" }[shell];
  if (first) return [...args.slice(0, -1), `${first}\n${args.at(-1)}`];
  return shell === 'fish' ? ['--private', ...args] : args;
}

/** Node cannot start a script by itself, and the bash.exe of Windows opens another system, WSL. */
const NOT_A_SHELL = /\.(cmd|bat|ps1)$|\\(System32|WindowsApps)\\bash\.exe$/i;

/** Opens a temporary file and unlinks it; Windows deletes it once it is closed. Undefined if none can be made. */
function openScratchFile(): number | undefined {
  const path = join(tmpdir(), `tabwright-${randomUUID()}`);
  try {
    const descriptor = openSync(path, 'wx+', 0o600);
    rmSync(path);
    return descriptor;
  } catch {
    return undefined;
  }
}

function readFromStart(descriptor: number): Buffer {
  const content = Buffer.alloc(Math.min(fstatSync(descriptor).size, LONGEST_OUTPUT));
  readSync(descriptor, content, 0, content.length, 0);
  return content;
}

/** Runs a shell, whose command is the last of `args`. Returns what it prints inside `<tabwright>` tags. */
export function askShell(executable: string, args: readonly string[], system: System): string | undefined {
  const file = findExecutables(executable, system).find((found) => !NOT_A_SHELL.test(found));
  if (!file) return undefined;
  const inherited = Object.entries(system.env).filter(
    ([name]) => !POWERSHELL_SESSION.test(name) && name !== TERMINAL_SESSION,
  );
  const env = Object.fromEntries(inherited);
  const words = withoutHistory(executable, args);
  // In a session of its own, an interactive shell cannot take over the user's terminal.
  const options = { detached: process.platform !== 'win32', killSignal: 'SIGKILL', timeout: SHELL_TIME_LIMIT } as const;
  // With a pipe, Node would also wait for the start-up file's background jobs. With a file, only for the shell.
  const scratch = openScratchFile();
  try {
    const { stdout } = spawnSync(file, words, { ...options, env, stdio: ['ignore', scratch ?? 'pipe', 'ignore'] });
    const output = String(scratch === undefined ? stdout : readFromStart(scratch));
    return /<tabwright>(.*)<\/tabwright>/s.exec(output)?.[1];
  } finally {
    if (scratch !== undefined) closeSync(scratch);
  }
}
