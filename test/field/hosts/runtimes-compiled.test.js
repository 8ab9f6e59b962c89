import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { waitForTables } from '../../install/patience.js';
import { closing, sandboxForTest } from '../../support/per-test.js';
import { openSession, prepareHome } from '../../support/session.js';
import { projectWith } from './project.js';
import { BUN, nodeVersion } from './runtimes.js';

// `deno compile` is not here, because it downloads its runtime.

const project = projectWith(['commander']);
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2:';

function succeed(command, args) {
  const { status, stdout, stderr } = project.run(command, args);
  expect(status, stdout + stderr).toBe(0);
}

const COMPILERS = {
  Bun: (entry, output) => succeed(BUN, ['build', '--compile', entry, '--outfile', output]),
  Node(entry, output, sandbox) {
    const node = nodeVersion('26');
    // conda-forge's Node has the switch for a single executable in its library, where `--build-sea` does not look.
    const libraries = join(node, '../../lib');
    const name = readdirSync(libraries).find((file) => file.startsWith('libnode.so'));
    const library = readFileSync(join(libraries, name));
    library.write('1', library.indexOf(FUSE) + FUSE.length);
    sandbox.write(`lib/${name}`, library);
    for (const other of readdirSync(libraries))
      if (other !== name && !existsSync(sandbox.path('lib', other)))
        symlinkSync(join(libraries, other), sandbox.path('lib', other));
    const executable = sandbox.write('node', Buffer.concat([readFileSync(node), Buffer.from(`${FUSE}0`)]), 0o755);
    const main = sandbox.path('bundle.cjs');
    buildSync({ entryPoints: [entry], outfile: main, bundle: true, platform: 'node', logLevel: 'silent' });
    const config = { main, output, executable, disableExperimentalSEAWarning: true };
    succeed(node, ['--build-sea', sandbox.write('sea.json', JSON.stringify(config))]);
  },
};

const source = (word) => `const { Command } = require('commander');
  const { enhance, extend } = require('tabwright/commander');
  const cli = new Command('app');
  extend(cli.command('x-${word}').argument('<thing>'), { '<thing>': { complete: () => ['y-${word}'] } });
  enhance(cli).parse();`;

test.each(Object.keys(COMPILERS))('TAB completes a program compiled by %s, also after an upgrade', async (compiler) => {
  const sandbox = sandboxForTest();
  prepareHome(sandbox, 'bash');
  waitForTables(sandbox);
  const compile = (word) => {
    rmSync(sandbox.path('bin/app'), { force: true });
    COMPILERS[compiler](project.write('work/app.cjs', source(word)), sandbox.path('bin/app'), sandbox);
  };
  const tables = () => readdirSync(sandbox.home, { recursive: true }).filter((path) => path.endsWith('%app/table'));
  compile('one');
  // Node's single executable gives `app` as its script, which this folder must not be taken for.
  mkdirSync(sandbox.path('work/app'));
  expect(sandbox.run('app', ['completion', 'install', 'bash'])).toMatchObject({ status: 0, stderr: '' });
  expect(tables()).toHaveLength(1);
  expect(sandbox.read(`home/${tables()[0].replace(/table$/, 'watch')}`)).toContain('\nfixed\n');
  const session = await closing(openSession(sandbox, 'bash'));
  const expectCompletes = async (word) => {
    await session.clear();
    await session.type('app x↹');
    await session.type('y↹');
    await session.terminal.until('both words', () => session.terminal.screen.includes(`app x-${word} y-${word}`));
    await session.cancel();
    expect(sandbox.run('app', ['completion', 'status', 'bash']).stdout).toContain('installed, current, loaded');
  };
  await expectCompletes('one');
  compile('two');
  await expectCompletes('two');
});
