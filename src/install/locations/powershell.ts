import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { entryName } from '../../complete/script.js';
import { askShell, findExecutables } from '../executables.js';
import type { System } from '../system.js';
import type { Location } from './location.js';

const BLOCKING_POLICIES = ['Restricted', 'AllSigned'];

/** The value of an expression. Escaped as in a URL, it passes any code page, and constrained language mode allows that. */
function evaluate(executable: string, options: string[], expression: string, system: System): string | undefined {
  // PowerShell writes to its cache and data folders whenever it starts; a question should leave no trace.
  const scratch = mkdtempSync(join(tmpdir(), 'tabwright-'));
  const env = { ...system.env, XDG_CACHE_HOME: scratch, XDG_DATA_HOME: scratch, POWERSHELL_TELEMETRY_OPTOUT: '1' };
  const command = `'<tabwright>' + [uri]::EscapeDataString(${expression}) + '</tabwright>'`;
  try {
    const answer = askShell(executable, [...options, '-NonInteractive', '-Command', command], { ...system, env });
    return answer && decodeURIComponent(answer);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** One PowerShell's place, or the sentence that says why it has none. */
function locate(executable: string, name: string, system: System): Location | string {
  const question = "[string] (Get-ExecutionPolicy) + '|' + $PROFILE.CurrentUserAllHosts";
  const [, policy = '', profile] =
    /^(\w*)\|(.+)$/s.exec(evaluate(executable, ['-NoProfile'], question, system) ?? '') ?? [];
  if (!profile) return `${executable} did not say where its profile is. Check that it starts, and install again.`;
  // A profile would make every start print an error, and an edit would break a signed one.
  if (BLOCKING_POLICIES.includes(policy)) {
    return `The execution policy of ${executable} is ${policy}, so it gets no completion. Run \`Set-ExecutionPolicy -Scope CurrentUser RemoteSigned\` in it, and install again.`;
  }
  // No path: the profile may be in any code page. No test for the file: a cmdlet would load its module at every start,
  // and constrained language mode forbids a method.
  const file = `($PROFILE.CurrentUserAllHosts -replace '[^\\\\/]+$', '${name}.tabwright.ps1')`;
  const probe = `[string] (Test-Path variable:global:${entryName(name)}_load)`;
  return {
    file: system.path.join(system.path.dirname(profile), `${name}.tabwright.ps1`),
    startupFiles: [profile],
    lines: [`try { & ${file} } catch [Management.Automation.CommandNotFoundException] { }`],
    activate: `& ${file}`,
    isLoaded: () => evaluate(executable, [], probe, system)?.includes('True'),
  };
}

export function powershell(name: string, system: System): Location[] {
  const found = ['pwsh', ...(system.platform === 'win32' ? ['powershell'] : [])]
    .filter((executable) => findExecutables(executable, system).length > 0)
    .map((executable) => locate(executable, name, system));
  const warning = found.filter((place) => typeof place === 'string').join(' ') || undefined;
  const locations = found.filter((place) => typeof place !== 'string');
  if (locations.length > 0) return locations.map((location) => ({ ...location, warning }));
  throw new Error(
    warning ?? 'PowerShell (pwsh) is not on PATH, so its profile cannot be found. Run this from PowerShell.',
  );
}
