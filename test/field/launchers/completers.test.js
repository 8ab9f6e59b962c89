import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { makeProject } from '../../launchers/project.js';
import { closing } from '../../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../../support/session.js';
import { BASH_COMPLETION, isMissing } from '../../support/tools.js';
import { realSandbox } from './real.js';

const COMPINIT = 'autoload -Uz compinit; compinit -uD';
const LAZY_BASH = '.local/share/bash-completion/completions';

/** Each way to load npm's and pnpm's own completers: lines before and after the hook, and files that load on demand. */
const SETUPS = [
  ['bash', 'before the hook', (load) => ({ before: `set -u\n${load.npm}\n${load.pnpm}` })],
  ['bash', 'after it', (load) => ({ after: `source ${BASH_COMPLETION}\n${load.npm}\n${load.pnpm}` })],
  [
    'bash',
    'by bash-completion',
    (load) => ({
      before: `source ${BASH_COMPLETION}`,
      files: { [`${LAZY_BASH}/npm`]: load.npm, [`${LAZY_BASH}/pnpm`]: load.pnpm },
    }),
  ],
  ['zsh', 'before the hook', (load) => ({ before: `${COMPINIT}\n${load.npm}\n${load.pnpm}` })],
  [
    'zsh',
    'by zsh’s _npm, after a later compinit',
    (load) => ({ before: COMPINIT, after: `${COMPINIT}\n${load.pnpm}` }),
  ],
  ['fish', 'from files', (load) => ({ files: { '.config/fish/completions/pnpm.fish': load.pnpm } })],
  [
    'fish',
    'from a folder that is put first later',
    (load) => ({ after: 'set -p fish_complete_path ~/first', files: { 'first/pnpm.fish': load.pnpm } }),
  ],
  ['fish', 'in config.fish', (load) => ({ after: load.pnpm })],
  ['powershell', 'after the hook', (load) => ({ after: `Set-StrictMode -Off\n${load.pnpm}` })],
];

test.each(SETUPS.filter(([shell]) => !isMissing(shell)))(
  '%s, with the real completers loaded %s',
  async (shell, _, setUp) => {
    const sandbox = realSandbox();
    makeProject(sandbox);
    const loading = (name, ...args) => {
      const { stdout } = sandbox.run(name, ['completion', ...args]);
      return PROFILES[shell].load(sandbox.write(`${name}.${shell === 'powershell' ? 'ps1' : shell}`, stdout));
    };
    const load = { npm: loading('npm'), pnpm: loading('pnpm', shell === 'powershell' ? 'pwsh' : shell) };
    const { before, after = '', files = {} } = setUp(load);
    const startup = prepareHome(sandbox, shell, before);
    for (const [path, text] of Object.entries(files)) sandbox.write(join(sandbox.home, path), text);
    expect(sandbox.run('tabwright', ['install', '--shell', shell]).status).toBe(0);
    appendFileSync(startup, `${after}\n`);

    const session = await closing(openSession(sandbox, shell));
    const offers = async (line, words) => {
      const { text, forked } = await session.menu(line, words);
      for (const word of words) expect(text).toContain(word);
      return forked;
    };
    // Twice, because a completer may register again when it first runs.
    for (const isRepeat of [false, true]) {
      if (shell !== 'powershell') await offers('npm un', ['unpublish', 'unstar']);
      await offers('pnpm l', ['lathe', 'link']);
      const forks = [await offers('npm exec lathe ', ['x-lathe', 'serve']), await offers('pnpm dev --', ['--port'])];
      if (isRepeat) expect(forks).toEqual([false, false]);
    }
  },
);
