import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { waitForTables } from '../../install/patience.js';
import { installPackages } from '../../support/packages.js';
import { sandboxForTest } from '../../support/per-test.js';
import { ROOT } from '../../support/tools.js';

export const MODULES = installPackages('test/field/launchers');

// Bun's install script, which is not run, would only copy this file.
const BUN = readdirSync(join(MODULES, '@oven'))
  .sort()
  .map((platform) => join(MODULES, '@oven', platform, 'bin/bun'))
  .find(existsSync);

/** A sandbox with `tabwright` and the real launchers on PATH, all offline. */
export function realSandbox() {
  const sandbox = sandboxForTest();
  const [pnpm, yarn] = ['pnpm', 'yarn'].map((name) => join(MODULES, '.bin', name));
  const commands = { tabwright: join(ROOT, 'dist/bin.cjs'), pnpm, yarn, bun: BUN, bunx: BUN };
  for (const [name, file] of Object.entries(commands)) symlinkSync(file, join(sandbox.bin, name));
  waitForTables(sandbox);
  Object.assign(sandbox.env, {
    npm_config_offline: 'true',
    npm_config_update_notifier: 'false',
    YARN_DISABLE_SELF_UPDATE_CHECK: 'true',
    DO_NOT_TRACK: '1',
  });
  return sandbox;
}
