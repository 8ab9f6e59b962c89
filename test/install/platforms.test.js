import { join } from 'node:path';
import { installCompletion } from 'tabwright';
import { describe, expect, test } from 'vitest';
import { sandboxForTest } from '../support/per-test.js';
import { isMissing } from '../support/tools.js';
import { putProgram } from './program.js';

const plan = (options) => installCompletion({ name: 'app' }, { dryRun: true, ...options });
const paths = (options) => plan(options).changes.map(({ path }) => path);

describe('macOS', () => {
  test.each([
    [[], '.bash_profile'],
    [['.profile'], '.profile'],
    [['.profile', '.bash_login'], '.bash_login'],
  ])('with %j, a login bash reads %s', (existing, expected) => {
    const sandbox = sandboxForTest();
    for (const file of existing) sandbox.write(`home/${file}`, '');
    expect(paths({ shell: 'bash', platform: 'darwin', env: sandbox.env }).slice(1)).toEqual(
      ['.bashrc', expected].map((file) => join(sandbox.home, file)),
    );
  });
});

describe('Windows', () => {
  const options = (sandbox) => ({ platform: 'win32', env: { PATH: sandbox.bin, USERPROFILE: 'C:\\Users\\Zoë' } });

  test('each PowerShell is asked for its profile, and a Restricted policy is a warning', () => {
    const sandbox = sandboxForTest();
    const answers = {
      pwsh: 'RemoteSigned|C:\\Users\\Zoë\\OneDrive\\PowerShell\\profile.ps1',
      powershell: 'Restricted|C:\\Users\\Zoë\\WindowsPowerShell\\profile.ps1',
    };
    for (const [name, answer] of Object.entries(answers)) {
      sandbox.write(
        `bin/${name}`,
        `#!/bin/sh\necho '<tabwright>${Buffer.from(answer).toString('base64')}</tabwright>'`,
        0o755,
      );
    }
    const { changes, warnings } = plan({ shell: 'pwsh', ...options(sandbox) });
    expect(changes.map(({ path }) => path.replace('C:\\Users\\Zoë\\', ''))).toEqual([
      'OneDrive\\PowerShell\\app.tabwright.ps1',
      'OneDrive\\PowerShell\\profile.ps1',
      'WindowsPowerShell\\app.tabwright.ps1',
      'WindowsPowerShell\\profile.ps1',
    ]);
    expect(changes[1].lines.join('')).toMatch(/^[ -~]+$/);
    expect(warnings[0]).toContain('execution policy of powershell is Restricted');
  });

  test('Git Bash gets a path with slashes', () => {
    const { changes } = plan({ shell: 'bash', ...options(sandboxForTest()) });
    expect(changes[0].path).toBe('C:\\Users\\Zoë\\.local\\share\\bash-completion\\completions\\app');
    expect(changes[1].lines[1]).toContain('. "$HOME/.local/share/bash-completion/completions/app"');
  });

  test('without PowerShell, the error says so', () => {
    expect(() => plan({ shell: 'powershell', ...options(sandboxForTest()) })).toThrow(
      'PowerShell (pwsh) is not on PATH',
    );
  });
});

describe.skipIf(isMissing('zsh', 'fish'))('which shell', () => {
  const INSTALL = 'app completion install --dry-run';

  function detected(command, args, env) {
    const sandbox = sandboxForTest();
    putProgram(sandbox, 'one');
    sandbox.write('work/package.json', JSON.stringify({ scripts: { setup: INSTALL } }));
    const { stdout, stderr } = sandbox.run(command, args, { env });
    return /bash-completion|zsh|fish/.exec(stdout)?.[0] ?? stderr;
  }

  test('the argument, then COMPLETE_SHELL, then the nearest shell above npm and sh', () => {
    const env = { SHELL: '/bin/bash' };
    expect(detected('zsh', ['-c', `${INSTALL} bash; true`], { COMPLETE_SHELL: 'fish' })).toBe('bash-completion');
    expect(detected('zsh', ['-c', `${INSTALL}; true`], { ...env, COMPLETE_SHELL: 'fish' })).toBe('fish');
    expect(detected('zsh', ['-c', 'npm run --silent setup; true'], env)).toBe('zsh');
  });

  test('under a shell that is not supported, SHELL; else an error that lists those that are', () => {
    const underKsh = ['-c', `exec -a ksh bash -c '${INSTALL}; true'`];
    expect(detected('bash', underKsh, { SHELL: '/usr/bin/fish' })).toBe('fish');
    expect(detected('bash', underKsh, { SHELL: '/bin/ksh' })).toBe(
      'error: Your shell, ksh, is not supported. Name one of: bash, zsh, fish, powershell, nushell, elvish.\n',
    );
  });
});
