import { Command, Option } from 'commander';
import { generateScript } from 'tabwright';
import { extend, toSpec } from 'tabwright/commander';
import { describe, expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { sessionWith } from '../support/session.js';
import { isMissing, SHELLS, WALKERS } from '../support/tools.js';

// commander's stand-alone executables. The shell has completion for `pm-sync`, and none for `pm-other`.

const SOURCE = `
const { Command, Option } = require('commander');
const { enhance } = require('tabwright/commander');
const program = new Command('pm').option('--verbose').addOption(new Option('--level <l>').choices(['high', 'low']));
program.command('sync', 'Sync it').command('other', 'Another');
enhance(program, { completion: { dynamic: Boolean(process.env.DYNAMIC) } }).parse();`;

const SYNC = {
  name: 'pm-sync',
  flags: [{ names: ['--stage'], choices: ['test', 'live'] }],
  commands: [{ name: 'push', args: [{ name: 'to', choices: ['origin'] }] }],
};

const LINES = {
  'pm sync --st↹': ['sync', '--stage'],
  'pm sync --stage te↹': ['sync', '--stage', 'test'],
  'pm --verbose sync push --level low --verbose o↹': [
    '--verbose',
    'sync',
    'push',
    '--level',
    'low',
    '--verbose',
    'origin',
  ],
  'pm sync --verb↹': ['sync', '--verbose'],
  'pm sync --level h↹': ['sync', '--level', 'high'],
  'pm other --verb↹': ['other', '--verbose'],
  'pm other --any not↹': ['other', '--any', 'notes.txt'],
};

describe.each(sampleOf(SHELLS).filter((shell) => !isMissing(shell)))('%s', (shell) => {
  const hasTable = WALKERS.includes(shell);

  test.each(hasTable ? [false, true] : [false])(
    "completes a subcommand's executable as the shell does, dynamic: %s",
    async (isDynamic) => {
      const sandbox = sandboxForTest();
      const env = { DYNAMIC: isDynamic ? '1' : '' };
      const program = sandbox.script('pm.cjs', SOURCE);
      sandbox.command('pm', program);
      const sync = sandbox.script('sync.cjs', `require('tabwright').serveCompletion(${JSON.stringify(SYNC)})`);
      sandbox.write('bin/pm-sync', `#!/bin/sh\nexec node '${sync}' "$@"\n`, 0o755);
      sandbox.write('bin/pm-other', `#!/bin/sh\necho "$*" >> '${sandbox.path('started')}'\n`, 0o755);
      sandbox.write('work/notes.txt', '');
      const script = `${generateScript(SYNC, shell)}\n${sandbox.node(program, ['completion', shell], { env }).stdout}`;
      const session = await closing(sessionWith(sandbox, shell, script, { env }));
      for (const [line, words] of Object.entries(LINES)) {
        const received = await session.enter(line);
        expect([line, received.map((word) => word.replace(/^\.\//, ''))]).toEqual([line, words]);
      }
      expect(sandbox.takeLines('started')).toEqual([]);
      if (hasTable && !isDynamic) expect(sandbox.takeRequests()).toEqual([]);
    },
  );
});

test('only a name that is plainly the program’s own is taken for an executable', async () => {
  const program = new Command('pm')
    .command('sync', 'By the usual name')
    .command('up', 'By a file', { executableFile: 'bin/pm-update.js' })
    .command('install', 'By a common name', { executableFile: 'install' })
    .command('defined', 'Known');
  extend(program, { defined: { define: (command) => command.addOption(new Option('--x')) } });
  const { commands } = await toSpec(program);
  expect(commands.slice(0, 4).map(({ executable }) => executable)).toEqual([
    'pm-sync',
    'pm-update',
    undefined,
    undefined,
  ]);
});
