import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { System } from '../../system/folders.js';
import { askShell } from './ask.js';

/** What completes a program in a new shell. */
export interface LoadedCompletion {
  /** The name of the shell function, or in PowerShell of the variable that holds the script block. */
  readonly completer?: string;
  /** The file that has defined it. */
  readonly file?: string;
}

/** Where one installation of a shell keeps a program's completion. */
export interface Location {
  readonly file: string;
  /** The start-up files that must load `file`. */
  readonly startupFiles: readonly string[];
  /** Further start-up files, which the shell may read after those. A rival completion there would replace ours. */
  readonly laterFiles?: readonly string[];
  /** The lines to add to each start-up file. */
  readonly lines: readonly string[];
  /** The command that loads the completion into a shell that is already open. */
  readonly activate: string;
  readonly warning?: string;
  /** Asks a new shell whether it has the completion. bash and zsh can be asked for the function `defined` instead. */
  isLoaded(defined?: string): boolean | undefined;
  /**
   * Asks a new shell for a completion of the program that is not Tabwright's, and names it. A rule that applies to
   * every command does not count. Undefined if there is none, or if the shell does not answer.
   */
  existingCompletion?(): string | undefined;
  /** Asks a new shell what completes the program, whoever wrote it. */
  loadedCompletion?(): LoadedCompletion;
  /** After an uninstall, drops what the shell itself has cached of the completion. */
  forget?(): void;
}

/** Quotes a path for bash, zsh or fish. Under the home folder it uses `$HOME`, so that the line suits any machine. */
export function shellPath(file: string, { home, platform }: System): string {
  const slashed = (path: string): string => (platform === 'win32' ? path.replaceAll('\\', '/') : path);
  const rest = slashed(file).startsWith(`${slashed(home)}/`) ? slashed(file).slice(home.length) : undefined;
  if (rest !== undefined && /^[\w./@+ -]+$/.test(rest)) return `"$HOME${rest}"`;
  return `'${slashed(file).replaceAll("'", `'"'"'`)}'`;
}

/** Whether shell code names a function of Tabwright's: a loader's, a self-contained script's or the launcher hook's. */
export function isOurFunction(code: string): boolean {
  return code.includes('_tabwright_');
}

export const functionProbe = (name: string): string => `echo "<tabwright>$(command -v ${name})</tabwright>"`;

/** Calls `ask` with each of `variables` set to a temporary folder, for a shell that writes there whenever it starts. */
export function withScratchFolders<T>(variables: readonly string[], system: System, ask: (system: System) => T): T {
  const scratch = mkdtempSync(join(tmpdir(), 'tabwright-'));
  try {
    return ask({ ...system, env: { ...system.env, ...Object.fromEntries(variables.map((name) => [name, scratch])) } });
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export function answers(
  executable: string,
  args: readonly string[],
  system: System,
  expected: string,
): boolean | undefined {
  return askShell(executable, args, system)?.includes(expected);
}
