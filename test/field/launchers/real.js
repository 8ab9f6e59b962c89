import { chmodSync, existsSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { waitForTables } from '../../install/patience.js';
import { installPackages } from '../../support/packages.js';
import { sandboxForTest } from '../../support/per-test.js';
import { findTool, ROOT } from '../../support/tools.js';

export const MODULES = installPackages('test/field/launchers');

// Bun's install script, which is not run, would only copy this file.
const BUN = readdirSync(join(MODULES, '@oven'))
  .sort()
  .map((platform) => join(MODULES, '@oven', platform, 'bin/bun'))
  .find(existsSync);

const [PNPM_PLATFORM] = readdirSync(join(MODULES, '@pnpm')).sort();

export const LAUNCHER_FILES = {
  'npm 12': join(MODULES, 'npm12/bin/npm-cli.js'),
  'pnpm 10': join(MODULES, 'pnpm/bin/pnpm.cjs'),
  'pnpm 11': join(MODULES, 'pnpm11/bin/pnpm.mjs'),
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
    // For root, Yarn 1 keeps its cache outside the home, where it would find a tarball of another run.
    YARN_CACHE_FOLDER: join(sandbox.home, 'yarn-cache'),
    DO_NOT_TRACK: '1',
  });
  return sandbox;
}

/** From scripts/install-nodes.sh. */
const NEW_NODE = join(ROOT, '.shells/node/26/bin/node');
const needsNewNode = (version) => ['npm 12', 'pnpm 11'].includes(version);

/** `npm` is the one that came with Node. */
export const VERSIONS = ['npm', ...Object.keys(LAUNCHER_FILES)];

/** Runs one version of a launcher, offline. */
export function runLauncher(sandbox, version, args, options = {}) {
  const file = LAUNCHER_FILES[version] ?? findTool(version);
  const yarn4 = {
    // Version 4 refuses the settings of version 1.
    YARN_DISABLE_SELF_UPDATE_CHECK: undefined,
    YARN_ENABLE_NETWORK: '0',
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
    YARN_NODE_LINKER: 'node-modules',
  };
  // With a `packageManager`, pnpm would ask the registry about its own version.
  const others = { npm_config_manage_package_manager_versions: 'false', pnpm_config_pm_on_fail: 'ignore' };
  const env = { ...(version === 'yarn 4' ? yarn4 : version.startsWith('pnpm') && others), ...options.env };
  const [command, ...words] = needsNewNode(version) ? [NEW_NODE, file, ...args] : [file, ...args];
  return sandbox.run(command, words, { ...options, env });
}
