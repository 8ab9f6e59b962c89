import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { entryName } from '../../complete/script.js';
import { askShell, findExecutables } from '../executables.js';
import type { System } from '../system.js';
import { answers, type Location } from './location.js';

/** PowerShell writes to its cache and data folders whenever it starts; a question should leave no trace. */
function askPowerShell(executable: string, expression: string, system: System): string | undefined {
  const scratch = mkdtempSync(join(tmpdir(), 'tabwright-'));
  const env = { ...system.env, XDG_CACHE_HOME: scratch, XDG_DATA_HOME: scratch, POWERSHELL_TELEMETRY_OPTOUT: '1' };
  const command = `'<tabwright>' + [Convert]::ToBase64String([Text.Encoding]::UTF8.GetBytes(${expression})) + '</tabwright>'`;
  try {
    const answer = askShell(executable, ['-NoProfile', '-NonInteractive', '-Command', command], { ...system, env });
    return answer && Buffer.from(answer, 'base64').toString();
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

export function powershell(name: string, system: System): Location[] {
  const { path, platform } = system;
  const executables = ['pwsh', ...(platform === 'win32' ? ['powershell'] : [])].filter(
    (executable) => findExecutables(executable, system).length > 0,
  );
  if (executables.length === 0) {
    throw new Error('PowerShell (pwsh) is not on PATH, so its profile cannot be found. Run this from PowerShell.');
  }
  return executables.map((executable) => {
    const answer = askPowerShell(
      executable,
      "[string] (Get-ExecutionPolicy) + '|' + $PROFILE.CurrentUserAllHosts",
      system,
    );
    const [, policy, profile] = /^(\w*)\|(.+)$/s.exec(answer ?? '') ?? [];
    if (!profile)
      throw new Error(`${executable} did not say where its profile is. Check that it starts, and try again.`);
    // No cmdlets: the first one would load its module at every start. No path: the profile may be in any code page.
    const file = `([IO.Path]::GetDirectoryName($PROFILE.CurrentUserAllHosts) + '/${name}.tabwright.ps1')`;
    const probe = `'<tabwright>' + (Test-Path variable:global:${entryName(name)}_load) + '</tabwright>'`;
    const isBlocked = policy === 'Restricted' || policy === 'AllSigned';
    return {
      file: path.join(path.dirname(profile), `${name}.tabwright.ps1`),
      startupFiles: [profile],
      lines: [`if ([IO.File]::Exists${file}) { . ${file} }`],
      activate: `. ${file}`,
      warning: isBlocked
        ? `The execution policy of ${executable} is ${policy}, so it will not load the completion. To allow it: Set-ExecutionPolicy -Scope CurrentUser RemoteSigned`
        : undefined,
      isLoaded: () => answers(executable, ['-NonInteractive', '-Command', probe], system, 'True'),
    };
  });
}
