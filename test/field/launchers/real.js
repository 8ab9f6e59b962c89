import { chmodSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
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

const [PNPM_PLATFORM] = readdirSync(join(MODULES, '@pnpm')).sort();

export const LAUNCHER_FILES = {
  'pnpm 10': join(MODULES, 'pnpm/bin/pnpm.cjs'),
  'pnpm 12': join(MODULES, '@pnpm', PNPM_PLATFORM, 'pnpm'),
  'yarn 1': join(MODULES, 'yarn/bin/yarn.js'),
  'yarn 4': join(MODULES, 'yarn4/bin/yarn.js'),
  bun: BUN,
};

// Two versions of a launcher have the same command, so npm links only one, and makes only that one executable.
for (const file of Object.values(LAUNCHER_FILES)) chmodSync(file, 0o755);

/** A sandbox with `tabwright` and the real launchers on PATH, all offline. */
export function realSandbox() {
  const sandbox = sandboxForTest();
  const [pnpm, yarn] = [LAUNCHER_FILES['pnpm 10'], LAUNCHER_FILES['yarn 1']];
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
