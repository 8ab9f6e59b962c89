import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { PROFILES, prepareHome } from '../support/session.js';
import { waitForTables } from './patience.js';
import { putProgram } from './program.js';

/** A sandbox in which the completion of `app` is installed. `put` writes the program. */
export function installed(shell, { home, before = '', put = (sandbox) => putProgram(sandbox, 'one') } = {}) {
  const sandbox = sandboxForTest({ home });
  prepareHome(sandbox, shell, before);
  put(sandbox);
  waitForTables(sandbox);
  expect(sandbox.run('app', ['completion', 'install', shell])).toMatchObject({ status: 0, stderr: '' });
  return sandbox;
}

/** Adds a line to the start-up file, after our block. */
export function appendTo(sandbox, shell, line) {
  appendFileSync(join(sandbox.home, PROFILES[shell].file), `${line}\n`);
}

/** The last word that the program receives, where the TAB has printed nothing of its own. */
export async function completed(session, line = 'app x↹') {
  const args = await session.enter(line);
  expect(session.terminal?.raw ?? '').not.toMatch(/BANNER|_tabwright|No such file|rror|Terminated|\[\d+\]/);
  return args.at(-1);
}
