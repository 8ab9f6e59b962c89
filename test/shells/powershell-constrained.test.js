import { describe, expect, onTestFinished, test } from 'vitest';
import { putProgram } from '../install/program.js';
import { sandboxForTest } from '../support/per-test.js';
import { isMissing } from '../support/tools.js';
import { appSandbox } from './suite.js';

const literal = (text) => `'${text.replaceAll("'", "''")}'`;

/** Runs `setup` and completes each line in constrained language mode. Returns the texts, or any error or noise. */
function completeConstrained(sandbox, setup, lines) {
  const script = sandbox.write(
    'constrained.ps1',
    `Set-StrictMode -Version Latest
${setup}
$ExecutionContext.SessionState.LanguageMode
foreach ($line in ${lines.map(literal).join(', ')}) { (TabExpansion2 $line $line.Length).CompletionMatches.CompletionText -join ' | ' }
$Error`,
  );
  const command = `$ExecutionContext.SessionState.LanguageMode = 'ConstrainedLanguage'; . ${literal(script)}`;
  const { stdout, stderr } = sandbox.run('pwsh', ['-NoProfile', '-Command', command]);
  const [mode, ...results] = (stdout + stderr).trimEnd().split('\n');
  expect(mode).toBe('ConstrainedLanguage');
  return results;
}

describe.skipIf(isMissing('powershell'))('PowerShell in constrained language mode', () => {
  test('a script completes with plain strings', () => {
    const { sandbox, script } = appSandbox('powershell');
    onTestFinished(() => sandbox.remove());
    const cases = {
      'app bu': 'build | bundle',
      "short 'build' --mode=d": '--mode=dev',
      'app build --only js,c': 'css',
      'app build --text "a2': "'a2 it''s'",
      'app build --config si': 'site.toml',
      'app build --mode dot': 'dot',
      'app make web -m $mode --input "é $mode" --context bui': "'build.dev.é dev.web.end'",
    };
    const setup = `Set-Alias short app; $mode = 'dev'; . ${literal(sandbox.write('script.ps1', script))}`;
    expect(completeConstrained(sandbox, setup, Object.keys(cases))).toEqual(Object.values(cases));
  });

  test('the installed profile is silent, and its TAB follows an upgrade', () => {
    const sandbox = sandboxForTest();
    putProgram(sandbox, 'one');
    expect(sandbox.run('app', ['completion', 'install', 'pwsh']).status).toBe(0);
    putProgram(sandbox, 'two');
    sandbox.takeRequests();
    const results = completeConstrained(sandbox, '. $PROFILE.CurrentUserAllHosts', ['app x', 'app pick y']);
    expect(results).toEqual(['x-two', 'y-two']);
    expect(sandbox.takeRequests()).toEqual(['v1:table:powershell', 'v1:complete:powershell']);
  });
});
