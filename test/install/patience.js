import { rmSync } from 'node:fs';
import { findTool } from '../support/tools.js';

/** Makes loaders wait for a new table, however busy the machine is. Their limit is a `sleep`, or PowerShell's clock. */
export function waitForTables(sandbox) {
  sandbox.write('bin/sleep', `#!/bin/sh\n[ $1 = 0.05 ] || set 100\nexec ${findTool('sleep')} $1\n`, 0o755);
  sandbox.env.FROZEN_CLOCK = '1';
}

export function stopWaitingForTables(sandbox) {
  rmSync(sandbox.path('bin/sleep'));
  delete sandbox.env.FROZEN_CLOCK;
}
