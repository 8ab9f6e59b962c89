import { existsSync } from 'node:fs';
import { entryName } from '../../complete/script/script.js';
import { findExecutables } from '../../system/executables.js';
import { dataFolder, type System } from '../../system/folders.js';
import { askShell } from './ask.js';
import { type LoadedCompletion, type Location, withScratchFolders } from './location.js';

const BLOCKING_POLICIES = ['Restricted', 'AllSigned'];

/**
 * Evaluates a PowerShell expression. The result is URL-encoded, which survives any code page and is allowed in
 * constrained language mode.
 */
function evaluate(executable: string, options: string[], expression: string, system: System): string | undefined {
  const command = `'<tabwright>' + [uri]::EscapeDataString(${expression}) + '</tabwright>'`;
  const quiet = { ...system, env: { ...system.env, POWERSHELL_TELEMETRY_OPTOUT: '1' } };
  // PowerShell writes to its cache and data folders whenever it starts, and a probe should change no files. But on Unix
  // the data folder also holds the user's modules, which a profile may import.
  const hasModules = existsSync(system.path.join(dataFolder(system), 'powershell', 'Modules'));
  const answer = withScratchFolders(['XDG_CACHE_HOME', ...(hasModules ? [] : ['XDG_DATA_HOME'])], quiet, (scratched) =>
    askShell(executable, [...options, '-NonInteractive', '-Command', command], scratched),
  );
  return answer && decodeURIComponent(answer);
}

/**
 * Evaluates `expression` with the program's completer in `$found`, if it has one. PowerShell has no command that lists
 * its completers, so this reads a private table. Where that fails, none is found.
 */
function askAboutCompleter(executable: string, name: string, expression: string, system: System): string {
  const steps = [
    "$private = [Reflection.BindingFlags] 'NonPublic,Instance'",
    "$context = $ExecutionContext.GetType().GetField('_context', $private).GetValue($ExecutionContext)",
    "$table = $context.GetType().GetProperty('NativeArgumentCompleters', $private).GetValue($context)",
    `$found = $table['${name}']`,
    `if ($found) { ${expression} }`,
  ];
  return evaluate(executable, [], `[string] $(try { ${steps.join('; ')} } catch { })`, system) ?? '';
}

function loadedCompletion(executable: string, name: string, system: System): LoadedCompletion {
  const holder = 'Get-Variable _tabwright_* | Where-Object { [object]::ReferenceEquals($_.Value, $found) }';
  const expression = `[string] $(foreach ($variable in @(${holder})) { $variable.Name }) + '|' + $found.File`;
  const [, completer, file] = /^(.*?)\|(.*)$/s.exec(askAboutCompleter(executable, name, expression, system)) ?? [];
  return { completer, file };
}

function existingCompletion(executable: string, name: string, system: System): string | undefined {
  const expression = "'found|' + $found.File + '|' + ([string] $found).Contains('_tabwright_')";
  const answer = askAboutCompleter(executable, name, expression, system);
  const [isOthers, file] = /^found\|(.*)\|False$/s.exec(answer) ?? [];
  if (!isOthers || file?.endsWith('.tabwright.ps1')) return undefined;
  return `the argument completer ${file ? `in ${file}` : 'that your profile registers'}`;
}

/** The location for one PowerShell executable, or a message that says why it has none. */
function locate(executable: string, name: string, system: System): Location | string {
  const question = "[string] (Get-ExecutionPolicy) + '|' + $PROFILE.CurrentUserAllHosts";
  const [, policy = '', profile] =
    /^(\w*)\|(.+)$/s.exec(evaluate(executable, ['-NoProfile'], question, system) ?? '') ?? [];
  if (!profile) return `${executable} did not say where its profile is. Check that it starts, and install again.`;
  // Under these policies, a new profile would make every start print an error, and an edit would break a signed one.
  if (BLOCKING_POLICIES.includes(policy)) {
    return `The execution policy of ${executable} is ${policy}, so it gets no completion. Run \`Set-ExecutionPolicy -Scope CurrentUser RemoteSigned\` in it, and install again.`;
  }
  // The path is computed, not literal, because the profile may be in any code page. Nothing tests that the file exists:
  // a cmdlet would load its module at every start, and constrained language mode forbids a .NET method.
  const file = `($PROFILE.CurrentUserAllHosts -replace '[^\\\\/]+$', '${name}.tabwright.ps1')`;
  const probe = `[string] (Test-Path variable:global:${entryName(name)}_load)`;
  return {
    file: system.path.join(system.path.dirname(profile), `${name}.tabwright.ps1`),
    startupFiles: [profile],
    laterFiles: [system.path.join(system.path.dirname(profile), 'Microsoft.PowerShell_profile.ps1')],
    lines: [`try { & ${file} } catch [Management.Automation.CommandNotFoundException] { }`],
    activate: `& ${file}`,
    isLoaded: () => evaluate(executable, [], probe, system)?.includes('True'),
    loadedCompletion: () => loadedCompletion(executable, name, system),
    existingCompletion: () => existingCompletion(executable, name, system),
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
