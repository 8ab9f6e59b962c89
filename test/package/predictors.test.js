import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../support/session.js';
import { isMissing, ROOT, WALKERS } from '../support/tools.js';

const BIN = join(ROOT, 'dist/bin.cjs');
const GENERATED = {
  bash: 'bash-completion/completions/ship',
  zsh: 'zsh/site-functions/_ship',
  fish: 'fish/vendor_completions.d/ship.fish',
  powershell: 'powershell/ship.ps1',
};

/** Bundles and minifies `ship` with one part, away from any node_modules. Its action says that it ran. */
function publish(sandbox, part, env = 'staging') {
  const contents = `import { Command, Option } from 'commander';
    import { enhance, extend } from 'tabwright/commander/core';
    import { ${part} } from 'tabwright/${part}';
    const program = new Command('ship');
    program.command('deploy').argument('[branch]').option('--to <host>').option('--tag <tag>')
      .addOption(new Option('--env <name>').choices(['${env}']))
      .action(() => require('fs').appendFileSync(${JSON.stringify(sandbox.path('actions'))}, 'ran\\n'));
    extend(enhance(program, { use: [${part}] }), {
      'deploy <branch>': { complete: ({ flags }) => ['for-' + flags.env] },
      'deploy --to': { complete: async () => ['harbour'] },
      'deploy --tag': { complete: () => ['latest', 'next'], cache: 60 },
    }).parse();`;
  const outfile = sandbox.path('package/ship.cjs');
  buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, minify: true, platform: 'node', outfile });
  sandbox.write('package/package.json', JSON.stringify({ name: 'ship', bin: { ship: 'ship.cjs' } }));
  sandbox.command('ship', outfile);
  return outfile;
}

function open(sandbox, shell, more = '') {
  prepareHome(sandbox, shell, `${shell === 'zsh' ? 'autoload -Uz compinit; compinit -u' : ''}\n${more}`);
  return closing(openSession(sandbox, shell));
}

describe.each(sampleOf(WALKERS))('a bundle with only `predictors`, in %s', (shell) => {
  const check = test.skipIf(isMissing(shell));

  check('answers the script that `generate` writes', async () => {
    const sandbox = sandboxForTest();
    const script = publish(sandbox, 'predictors');
    expect(sandbox.node(BIN, ['generate', script, '--out', 'share'])).toMatchObject({ status: 0, stderr: '' });
    const session = await open(sandbox, shell, PROFILES[shell].load(sandbox.path('work/share', GENERATED[shell])));
    expect(await session.enter('ship deploy --env st↹')).toEqual(['deploy', '--env', 'staging']);
    expect(sandbox.takeRequests()).toEqual([]);
    expect((await session.enter('ship deploy --env staging fo↹')).at(-1)).toBe('for-staging');
    expect((await session.enter('ship deploy --to ha↹')).at(-1)).toBe('harbour');
    sandbox.takeRequests();
    expect((await session.enter('ship deploy --tag la↹')).at(-1)).toBe('latest');
    expect((await session.enter('ship deploy --tag ne↹')).at(-1)).toBe('next');
    expect(sandbox.takeRequests()).toHaveLength(1);
    expect(sandbox.takeLines('actions')).toEqual([]);
  });

  check.each(['kept', 'lost'])(
    "leaves an earlier version's loader, whose table is %s, offering files",
    async (table) => {
      const sandbox = sandboxForTest();
      prepareHome(sandbox, shell, shell === 'zsh' ? 'autoload -Uz compinit; compinit -u' : '');
      publish(sandbox, 'completion');
      expect(sandbox.run('ship', ['completion', 'install', shell]).status).toBe(0);
      if (table === 'lost') sandbox.run('rm', ['-r', join(sandbox.home, '.cache/tabwright')]);
      publish(sandbox, 'predictors');
      sandbox.write('work/notes.txt', '');
      const session = await closing(openSession(sandbox, shell));
      for (const line of ['ship deploy not↹', 'ship deploy --env x not↹', 'ship not↹']) {
        expect((await session.enter(line)).at(-1)).toMatch(/^(\.\/)?notes.txt$/);
        if (session.terminal) expect(session.terminal.screen.split('\n')).toHaveLength(2);
      }
      // PowerShell's loader takes the removal of the table for a change of the program.
      const starts = shell === 'powershell' && table === 'kept' ? 2 : 1;
      expect(sandbox.takeRequests()).toEqual(Array(starts).fill(`v1:table:${shell}`));
      expect(sandbox.takeLines('actions')).toEqual([]);
    },
  );
});

test('after `tabwright install`, such a program has its tables made for it', async () => {
  const sandbox = sandboxForTest();
  symlinkSync(BIN, join(sandbox.bin, 'tabwright'));
  prepareHome(sandbox, 'bash');
  const script = publish(sandbox, 'predictors');
  const link = () => sandbox.write('bin/ship', `#!/bin/sh\nexec node ${script} "$@"\n`, 0o755);
  link();
  expect(sandbox.run('tabwright', ['install', 'ship', '--shell', 'bash'])).toMatchObject({ status: 0, stderr: '' });
  publish(sandbox, 'predictors', 'upgraded');
  link();
  sandbox.run('rm', ['-r', join(sandbox.home, '.cache/tabwright')]);
  const session = await closing(openSession(sandbox, 'bash'));
  await session.type('ship deploy --env up↹fo↹');
  await session.terminal.until('both values', () => session.terminal.screen.endsWith('--env upgraded for-upgraded'));
});
