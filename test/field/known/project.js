import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { addCommands, writeManifest } from '../../launchers/project.js';
import { installPackages } from '../../support/packages.js';
import { Sandbox } from '../../support/sandbox.js';
import { openSession, prepareHome } from '../../support/session.js';
import { ROOT } from '../../support/tools.js';
import { nodeVersion } from '../hosts/runtimes.js';

const QUIET = { DO_NOT_TRACK: '1', ASTRO_TELEMETRY_DISABLED: '1', CHECKPOINT_DISABLE: '1', NX_DAEMON: 'false' };

/** A project that has these published packages and these files, after `tabwright install` in zsh. */
export async function installedProject(packages, files = {}) {
  const modules = installPackages('test/field/known');
  const sandbox = new Sandbox();
  const write = (path, content) =>
    sandbox.write(join(sandbox.cwd, path), typeof content === 'string' ? content : JSON.stringify(content));
  addCommands(sandbox);
  symlinkSync(nodeVersion('26'), join(sandbox.bin, 'node'));
  symlinkSync(modules, join(sandbox.cwd, 'node_modules'));
  sandbox.env.NODE_OPTIONS = `--require ${JSON.stringify(join(ROOT, 'test/field/programs/no-network.cjs'))}`;
  const devDependencies = Object.fromEntries(packages.map((name) => [name, '*']));
  writeManifest(sandbox, sandbox.cwd, { name: 'root', workspaces: ['packages/*'], devDependencies });
  for (const [path, content] of Object.entries(files)) write(path, content);
  prepareHome(sandbox, 'zsh');
  const report = sandbox.run('tabwright', ['install', '--shell', 'zsh', '--timeout', '90']).stdout;
  // storybook has asked the stand-in for npx for its main help.
  sandbox.takeReceived();
  const session = await openSession(sandbox, 'zsh');
  return {
    sandbox,
    session,
    report,
    write,
    /** What the tool itself prints. */
    tool(name, ...args) {
      const { stdout, stderr } = sandbox.run(join(modules, '.bin', name), args, { env: { ...QUIET, NO_COLOR: '1' } });
      return stdout + stderr;
    },
    async remove() {
      await session.close();
      sandbox.remove();
    },
  };
}
