import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { waitForTables } from '../install/patience.js';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../support/session.js';
import { BASH_COMPLETION, isMissing, ROOT, SHELLS } from '../support/tools.js';

const PROGRAM = `#!/usr/bin/env node
const { Command, Option } = require(${JSON.stringify(join(ROOT, 'node_modules/commander'))});
const { enhance, extend } = require(${JSON.stringify(join(ROOT, 'dist/commander.cjs'))});
const fs = require('node:fs');
const program = enhance(new Command('git tidy'), { name: 'git-tidy' });
program.command('prune').option('--pod <name>').addOption(new Option('--mode <m>').choices(['two words', 'db:main'])).action(() => {
  fs.writeFileSync('../new', ['', ...process.argv.slice(2), ''].join('\\0'));
  fs.renameSync('../new', '../received');
});
extend(program, { 'prune --pod': { complete: () => ['web'] } });
program.parse();
`;

/** A shell that has completion for `git-tidy`. An unrelated program `tidy` notes each of its starts. */
async function open(shell, isInstalled, { before = '', after = '' } = {}) {
  const sandbox = sandboxForTest();
  sandbox.write('bin/git-tidy', PROGRAM, 0o755);
  sandbox.write('bin/tidy', `#!/bin/sh\necho "$*" >> '${sandbox.path('started')}'\n`, 0o755);
  waitForTables(sandbox);
  const start = shell === 'bash' ? `source ${BASH_COMPLETION}\n${before}` : before;
  if (isInstalled) {
    const file = prepareHome(sandbox, shell, start);
    expect(sandbox.run('git-tidy', ['completion', 'install', shell]).status).toBe(0);
    sandbox.write(file, `${sandbox.read(file)}\n${after}\n`);
  } else {
    const { stdout } = sandbox.run('git-tidy', ['completion', shell]);
    const file = sandbox.write(`script.${{ powershell: 'ps1', nushell: 'nu' }[shell] ?? shell}`, stdout);
    prepareHome(sandbox, shell, [start, PROFILES[shell].load(file), after].join('\n'));
  }
  return { sandbox, session: await closing(openSession(sandbox, shell)) };
}

// fish 3 looks for a plug-in's rules under the wrong name.
const WITH_PLUGINS = ['bash', 'zsh', ...(process.env.FISH === '4' ? ['fish'] : [])];

describe.each(WITH_PLUGINS.filter((shell) => !isMissing(shell, 'git', 'bash-completion')))('%s', (shell) => {
  test.each([true, false])('completes a plug-in after git, installed: %s', async (isInstalled) => {
    // A function of the plug-in's short name is no wrapper of it.
    const before = shell === 'zsh' ? 'tidy() { command tidy "$@" }' : '';
    const { sandbox, session } = await open(shell, isInstalled, { before });
    expect(await session.enter('git tidy pr↹--pod w↹--mo↹tw↹')).toEqual([
      'prune',
      '--pod',
      'web',
      '--mode',
      'two words',
    ]);
    expect(await session.enter('git -c a.tidy=b --no-pager tidy prune --mode=db:m↹')).toEqual([
      'prune',
      '--mode=db:main',
    ]);
    expect(await session.enter('git-tidy prune --pod w↹')).toEqual(['prune', '--pod', 'web']);
    expect(sandbox.takeLines('started')).toEqual([]);
  });
});

/** How each shell lets another command reuse a completer. */
const REUSE = {
  bash: () => 'spec=$(complete -p git-tidy); ${spec% git-tidy} tidy',
  zsh: () => 'compdef tidy=git-tidy',
  fish: () => 'complete -c tidy --wraps git-tidy',
  powershell: (isInstalled) =>
    `Register-ArgumentCompleter -Native -CommandName tidy -ScriptBlock $_tabwright_git_2dtidy${isInstalled ? '_load' : ''}`,
  elvish: () => 'set edit:completion:arg-completer[tidy] = $edit:completion:arg-completer[git-tidy]',
};

describe.each(sampleOf(SHELLS).filter((shell) => shell in REUSE && !isMissing(shell)))('%s', (shell) => {
  test.each([true, false])(
    'sends no request to another program that reuses the completer, installed: %s',
    async (isInstalled) => {
      const { sandbox, session } = await open(shell, isInstalled, { after: REUSE[shell](isInstalled) });
      const started = async (line) => {
        await session.enter(`${line}; sh -c 'touch ../received'`);
        return sandbox.takeLines('started');
      };
      expect(await started('tidy prune --pod w↹')).toEqual(['prune --pod web']);
      // Elvish has no loader, which would look for the program first.
      if (shell === 'elvish') return;
      rmSync(sandbox.path('bin/git-tidy'));
      expect(await started('tidy prune --pod y↹')).toEqual(['prune --pod y']);
    },
  );
});

test.skipIf(isMissing('zsh', 'git'))('the recipe for a plug-in has help, installs and completes in zsh', async () => {
  const sandbox = sandboxForTest();
  const [recipe] = /^\/\/ git-tidy\.js.*?(?=```)/ms.exec(readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8'));
  sandbox.write('bin/git-tidy', `#!/bin/sh\nexec node '${sandbox.script('tidy.mjs', recipe)}' "$@"\n`, 0o755);
  waitForTables(sandbox);
  expect(sandbox.run('git', ['tidy', 'prune', '-h']).stdout).toContain('Usage: git tidy prune [options]');
  prepareHome(sandbox, 'zsh');
  expect(sandbox.run('git', ['tidy', 'completion', 'install', 'zsh']).stdout).toContain('TAB completes git-tidy');
  const session = await closing(openSession(sandbox, 'zsh'));
  expect((await session.menu('git tidy prune --', ['--merged'])).text).toContain('Only the branches that are merged');
});
