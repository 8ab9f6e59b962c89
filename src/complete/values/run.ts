import { spawnSync } from 'node:child_process';
import { isAbsolute } from 'node:path';
import { checkRun } from '../../spec/run.js';
import { throughCmd } from '../../system/batch.js';
import { findExecutables } from '../../system/executables.js';
import { CONTROL, type Item } from '../engine/menu.js';
import type { Prediction } from './predict.js';

// Runs a `complete: { run }` command, by the same rules as the walkers. docs/completion.md states the rules.

const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;

/** A relative entry of PATH would let the current folder choose the program. Node cannot start a PowerShell script. */
function findProgram(name: string): string | undefined {
  return findExecutables(name, process).find((file) => isAbsolute(file) && !file.endsWith('.ps1'));
}

function outputOf([name = '', ...args]: readonly string[], cwd: string, timeout: number): string {
  const file = findProgram(name);
  if (!file) throw new Error(`${name} is not on PATH`);
  const isBatch = process.platform === 'win32' && /\.(bat|cmd)$/i.test(file);
  const { command, args: words, ...options } = isBatch ? throughCmd(file, args) : { command: file, args };
  const { error, status, signal, stdout } = spawnSync(command, words, {
    ...options,
    cwd,
    timeout,
    killSignal: 'SIGKILL',
    maxBuffer: MAX_OUTPUT_BYTES,
    stdio: ['ignore', 'pipe', 'ignore'],
    windowsHide: true,
  });
  if (error || status !== 0) throw error ?? new Error(`${name} ended with ${signal ?? `status ${status}`}`);
  return stdout.toString();
}

function itemsOf(output: string): Item[] {
  const items = new Map<string, Item>();
  for (const line of output.split('\n')) {
    const [value = '', ...rest] = line.replace(/\r$/, '').split('\t');
    if (value === '' || CONTROL.test(value) || items.has(value)) continue;
    const description = rest.join(' ').split(CONTROL).join(' ');
    items.set(value, { value, description, kind: 'value', noSpace: value.endsWith('/') });
  }
  return [...items.values()];
}

/** Never throws. */
export function runCommand(words: readonly string[], cwd: string, timeout: number): Prediction {
  try {
    return { items: itemsOf(outputOf(checkRun(words), cwd, timeout)) };
  } catch (error) {
    return { items: [], error };
  }
}
