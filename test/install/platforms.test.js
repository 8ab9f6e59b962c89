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

  const PROFILES = {
    pwsh: 'C:\\Users\\Zoë\\OneDrive\\PowerShell\\profile.ps1',
    powershell: 'C:\\Users\\Zoë\\WindowsPowerShell\\profile.ps1',
  };

  /** Each stand-in answers with its policy, unless it has none, or inherits what another PowerShell has set. */
  function planWith(policies) {
    const sandbox = sandboxForTest();
    for (const [name, policy] of Object.entries(policies)) {
      const answer = policy && `<tabwright>${encodeURIComponent(`${policy}|${PROFILES[name]}`)}</tabwright>`;
      const text = `#!/bin/sh\n[ "$PSModulePath$PSMODULEPATH$PSExecutionPolicyPreference" ] || echo '${answer}'`;
      sandbox.write(`bin/${name}`, text, 0o755);
    }
    const { platform, env } = options(sandbox);
    const inherited = { PSModulePath: 'of 7', PSMODULEPATH: 'of 7', PSExecutionPolicyPreference: 'Bypass' };
    const { changes, warnings } = plan({ shell: 'pwsh', platform, env: { ...env, ...inherited } });
    return { changes, warnings, files: changes.map(({ path }) => path.replace('C:\\Users\\Zoë\\', '')) };
  }

  test('each PowerShell is asked for its profile', () => {
    const { changes, files } = planWith({ pwsh: 'RemoteSigned', powershell: 'RemoteSigned' });
    expect(files).toEqual([
      'OneDrive\\PowerShell\\app.tabwright.ps1',
      'OneDrive\\PowerShell\\profile.ps1',
      'WindowsPowerShell\\app.tabwright.ps1',
      'WindowsPowerShell\\profile.ps1',
    ]);
    expect(changes[1].lines.join('')).toMatch(/^[ -~]+$/);
  });

  test.each([
    ['Restricted', /policy of powershell is Restricted.*Set-ExecutionPolicy/],
    ['AllSigned', /policy of powershell is AllSigned.*Set-ExecutionPolicy/],
    ['', /powershell did not say where its profile is/],
  ])('one that answers "%s" is left alone: a warning, or an error if there is no other', (policy, message) => {
    const { files, warnings } = planWith({ pwsh: 'RemoteSigned', powershell: policy });
    expect(files).toEqual(['OneDrive\\PowerShell\\app.tabwright.ps1', 'OneDrive\\PowerShell\\profile.ps1']);
    expect(warnings[0]).toMatch(message);
    expect(() => planWith({ powershell: policy })).toThrow(message);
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
