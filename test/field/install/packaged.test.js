import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { putProgram } from '../../install/program.js';
import { sandboxForTest } from '../../support/per-test.js';
import { prepareHome } from '../../support/session.js';
import { BASH_COMPLETION, isMissing } from '../../support/tools.js';

/** Where a package puts its script, below a data folder, and the start-up line that makes the shell look there. */
const PACKAGED = {
  bash: ['bash-completion/completions/app', () => `. ${BASH_COMPLETION}`],
  zsh: ['zsh/_app', (share) => `fpath=(${share}/zsh $fpath); autoload -Uz compinit; compinit -u`],
  fish: ['fish/vendor_completions.d/app.fish', () => ''],
  powershell: ['app.ps1', (share) => `. '${share}/app.ps1'`],
  nushell: ['nushell/vendor/autoload/app.nu', () => ''],
};

const EVALUATED = {
  bash: 'eval "$(app completion bash)"',
  zsh: 'eval "$(app completion zsh)"',
  fish: 'app completion fish | source',
  powershell: 'app completion powershell | Out-String | Invoke-Expression',
};

function withProgram(shell) {
  const sandbox = sandboxForTest();
  putProgram(sandbox, 'one');
  return { sandbox, status: () => sandbox.run('app', ['completion', 'status', shell]).stdout };
}

test.for(Object.keys(PACKAGED))('%s: status recognises a packaged script that is loaded', (shell, { skip }) => {
  skip(isMissing(shell) || (shell === 'bash' && !existsSync(BASH_COMPLETION)));
  const { sandbox, status } = withProgram(shell);
  const [place, startup] = PACKAGED[shell];
  const file = sandbox.write(`share/${place}`, sandbox.run('app', ['completion', shell]).stdout);
  prepareHome(sandbox, shell);
  expect(status()).toContain('not installed');
  sandbox.env.XDG_DATA_DIRS = sandbox.path('share');
  prepareHome(sandbox, shell, startup(sandbox.path('share')));
  expect(status()).toMatch(new RegExp(`installed, current, loaded\\s+${file}\\s+.*self-contained`));
  putProgram(sandbox, 'two');
  // Nushell's script has no table, so a new command does not outdate it.
  expect(status()).toContain(`installed, ${shell === 'nushell' ? 'current' : 'out of date'}, loaded`);
  sandbox.write(file, shell === 'zsh' ? '#compdef app\n_files\n' : "# Another tool's.\n");
  expect(status()).toContain('not installed');
});

test.for(Object.keys(EVALUATED))('%s: status recognises a script that the start-up file prints', (shell, { skip }) => {
  skip(isMissing(shell));
  const { sandbox, status } = withProgram(shell);
  prepareHome(sandbox, shell, EVALUATED[shell]);
  expect(status()).toContain('installed, current, loaded');
});
