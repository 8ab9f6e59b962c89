import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sampleOf } from '../support/matrix.js';
import { closing, sandboxForTest } from '../support/per-test.js';
import { openSession, PROFILES, prepareHome } from '../support/session.js';
import { isMissing } from '../support/tools.js';
import { appendTo, completed, installed } from './installed.js';
import { waitForTables } from './patience.js';
import { putProgram } from './program.js';

const OLD = {
  bash: 'complete -W x-old app',
  zsh: 'autoload -Uz compinit; compinit -u; _old() { compadd x-old }; compdef _old app',
  fish: 'complete -c app -f -a x-old',
  powershell: "Register-ArgumentCompleter -Native -CommandName app -ScriptBlock { 'x-old' }",
};
const yargsBlock = (shell) => `###-begin-app-completions-###\n${OLD[shell]}\n###-end-app-completions-###`;
const tabtabLine = (path) => `[ -f ${path} ] && . ${path} || true`;
const LIST = '.config/tabtab/bash/__tabtab.bash';

/** A home in which `old/app` and tabtab's files give the earlier completion. */
function oldHome(shell) {
  const sandbox = sandboxForTest();
  prepareHome(sandbox, shell);
  putProgram(sandbox, 'new');
  waitForTables(sandbox);
  sandbox.write('home/old/app', `#!/bin/sh\ncat ~/.config/tabtab/bash/app.bash`, 0o755);
  sandbox.write('home/.config/tabtab/bash/app.bash', OLD[shell]);
  sandbox.write(
    `home/${LIST}`,
    ['other', 'app'].map((name) => tabtabLine(`~/.config/tabtab/bash/${name}.bash`)).join('\n'),
  );
  return sandbox;
}

test.for(
  sampleOf([
    ['bash', yargsBlock('bash'), '.bashrc:3-5: ###-begin-app'],
    ['bash', tabtabLine(`~/${LIST}`), `${LIST}:2: [ -f ~/.config/tabtab/bash/app.bash`],
    ['bash', 'eval "$(~/old/app complete bash)"', '.bashrc:3: eval'],
    ['bash', OLD.bash, '.bashrc:3: complete -W'],
    ['zsh', OLD.zsh.replaceAll('; ', '\n'), '.zshrc:6: compdef _old app'],
    ['zsh', yargsBlock('zsh'), '.zshrc:3-5: '],
    ['zsh', 'source <(~/old/app completion)', '.zshrc:3: source'],
    ['fish', '~/old/app completion fish | source', 'config.fish:3: '],
    [
      'powershell',
      '~/old/app completion | Out-String | Invoke-Expression',
      'Microsoft.PowerShell_profile.ps1:1: ',
      '.config/powershell/Microsoft.PowerShell_profile.ps1',
    ],
  ]),
)('%s: ours answers in place of %j, which is named and stays', async ([shell, lines, named, file], { skip }) => {
  skip(isMissing(shell));
  const sandbox = oldHome(shell);
  if (file) sandbox.write(`home/${file}`, lines);
  else appendTo(sandbox, shell, lines);
  const answer = async () => completed(await closing(openSession(sandbox, shell)));
  expect(await answer()).toBe('x-old');
  const path = `home/${file ?? PROFILES[shell].file}`;
  const before = sandbox.read(path);
  expect(sandbox.run('app', ['completion', 'install', shell])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(named),
  });
  expect(sandbox.read(path)).toContain(before);
  expect(await answer()).toBe('x-new');
  sandbox.run('app', ['completion', 'uninstall', shell]);
  expect(sandbox.read(path)).toBe(before);
});

test.for(['bash', 'zsh'])(
  '%s: a block that stands above the old lines is moved below them, once',
  async (shell, { skip }) => {
    skip(isMissing(shell));
    const sandbox = installed(shell);
    appendTo(sandbox, shell, yargsBlock(shell));
    expect(sandbox.run('app', ['completion', 'status', shell]).stdout).toContain('out of date');
    expect(sandbox.run('app', ['completion', 'install', shell]).stdout).toContain(':3-5: ###-begin');
    expect(await completed(await closing(openSession(sandbox, shell)))).toBe('x-one');
    expect(sandbox.run('app', ['completion', 'install', shell]).stdout).not.toContain('Updated');
  },
);

test("a login shell's file gets the block only if it has an earlier completion", () => {
  const sandbox = oldHome('bash');
  const others = '# eval "$(app completion)"\neval "$(my-app completion)"\nalias finish="app complete"\n. ~/.bashrc\n';
  sandbox.write('home/.bash_profile', others);
  expect(sandbox.run('app', ['completion', 'install', 'bash']).stdout).not.toMatch(/earlier|bash_profile/);
  sandbox.write('home/.bash_profile', `${others}${yargsBlock('bash')}\n`);
  expect(sandbox.run('app', ['completion', 'install', 'bash']).stdout).toContain('.bash_profile:5-7');
  expect(sandbox.run('bash', ['-lic', 'complete -p app']).stdout).toContain('_tabwright_app');
});

describe('a program that owns `completion`', () => {
  const SOURCE = `#!/usr/bin/env node
const { installCompletion, uninstallCompletion } = require('tabwright');
const { enhance, toSpec } = require('tabwright/commander');
const program = new (require('commander').Command)('ship');
program.command('completion').action(() => console.log('its own'));
for (const [name, run] of [['on', installCompletion], ['off', uninstallCompletion]])
  program.command(name).action(async () => console.log(JSON.stringify(run(await toSpec(program), { shell: 'bash' }))));
enhance(program).parse();`;

  function published() {
    const sandbox = sandboxForTest();
    const script = sandbox.script('cli.cjs', '');
    sandbox.write(script, SOURCE);
    sandbox.run('chmod', ['+x', script]);
    const bin = { ship: 'cli.cjs', shp: 'cli.cjs', taken: 'cli.cjs' };
    sandbox.write('project/package.json', JSON.stringify({ name: 'ship', bin }));
    for (const name of ['ship', 'shp']) symlinkSync(script, join(sandbox.bin, name));
    sandbox.write('bin/taken', '#!/bin/sh\n', 0o755);
    return { sandbox, ship: (...args) => sandbox.run('ship', args).stdout };
  }

  test('has --completion-status', () => {
    const { ship } = published();
    expect(ship('--completion-status', 'bash')).toMatch(/not installed in bash.*ship --install-completion bash/s);
    ship('--install-completion', 'bash');
    expect(ship('--completion-status=bash')).toMatch(/^ship\n✓ bash +installed, current, loaded.*shp\n/s);
    expect(ship('--completion-status', '--help')).toMatch(/^Usage: --completion-status \[[\w|]+\]\n$/);
  });

  test('installCompletion and uninstallCompletion do what the flags do, and give their text', () => {
    const { sandbox, ship } = published();
    const texts = [ship('--install-completion', 'bash'), ship('--uninstall-completion', 'bash')];
    const on = JSON.parse(ship('on'));
    expect(Object.keys(sandbox.snapshot()).filter((path) => path.endsWith('%ship/table'))).toHaveLength(1);
    expect(
      sandbox
        .run('bash', ['-c', `${on.activate}; complete -p`])
        .stdout.match(/\w+$/gm)
        .sort(),
    ).toEqual(['ship', 'shp']);
    expect(on.warnings).toEqual([expect.stringContaining('taken was left out')]);
    expect([on.text, JSON.parse(ship('off')).text]).toEqual(texts);
    expect(sandbox.snapshot()).toEqual({});
  });
});
