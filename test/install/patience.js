import { findTool } from '../support/tools.js';

/** A loader's time limit is a `sleep`. With this one it waits for a new table, however busy the machine is. */
export function waitForTables(sandbox) {
  sandbox.write('bin/sleep', `#!/bin/sh\nexec ${findTool('sleep')} 100\n`, 0o755);
}
