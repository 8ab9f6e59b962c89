import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxForTest } from '../support/per-test.js';
import { ROOT } from '../support/tools.js';

/** A sandbox with `tabwright` on PATH. */
export function withTabwright() {
  const sandbox = sandboxForTest();
  symlinkSync(join(ROOT, 'dist/bin.cjs'), join(sandbox.bin, 'tabwright'));
  return { sandbox, tabwright: (...args) => sandbox.run('tabwright', args) };
}
