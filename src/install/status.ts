import { dirname } from 'node:path';
import { generateLoader } from '../complete/loader.js';
import { checkProgramName, type Program } from '../complete/script.js';
import type { Shell } from '../complete/shells.js';
import { SHELLS, toShell } from '../complete/shells.js';
import { findExecutables } from './executables.js';
import { canWrite, missingFolders, readIfThere } from './files.js';
import { planInstall } from './install.js';
import { readLedger } from './ledger.js';
import { LOCATIONS } from './locations/index.js';
import type { Location } from './locations/location.js';
import { isOurs } from './plan.js';
import { cacheFolder, type System, systemOf } from './system.js';
import type { InstallOptions, ShellStatus } from './types.js';

function obstacle(
  name: string,
  shell: Shell,
  location: Location,
  loaded: boolean | undefined,
  system: System,
): string | undefined {
  const cache = cacheFolder(system, shell);
  const [outermost] = missingFolders(cache);
  if (location.warning) return location.warning;
  if (loaded === false) {
    const file = location.startupFiles[0];
    return file
      ? `A new shell does not load it. Check that ${file} runs to its end, and that no later line replaces the completion or runs compinit again.`
      : `A new shell does not load it. Check that no other completion for ${name} comes first.`;
  }
  if (findExecutables(name, system).length === 0) return `${name} is not on your PATH.`;
  return canWrite(outermost ? dirname(outermost) : cache)
    ? undefined
    : `Tables cannot be cached: ${cache} is read-only. Set XDG_CACHE_HOME.`;
}

function statusIn(shell: Shell, program: Program, system: System): ShellStatus {
  const { name } = program;
  const absent = { shell, installed: false, current: false, loaded: false };
  const again = `${name} --install-completion ${shell}`;
  let locations: Location[];
  try {
    locations = LOCATIONS[shell](name, system);
  } catch (error) {
    return { ...absent, advice: (error as Error).message };
  }
  const [location] = locations as [Location];
  const { file } = location;
  const content = readIfThere(file);
  if (!content) return { ...absent, advice: `To install it: ${again}` };
  if (!isOurs(content))
    return { ...absent, file, advice: `Tabwright did not write that file. To replace it: ${again} --force` };
  const relay = readLedger(system).installations.find((other) => other.name === name && other.shell === shell)?.relay;
  const { edits, manual } = planInstall(name, generateLoader(program, shell, relay), locations, true);
  const current = edits.length === 0 && manual.length === 0;
  const loaded = location.isLoaded();
  const advice = current ? obstacle(name, shell, location, loaded, system) : `To bring it up to date: ${again}`;
  return { shell, installed: true, current, loaded, file, ...(advice && { advice }) };
}

export function status(program: Program, options: Omit<InstallOptions, 'dryRun' | 'force'>): ShellStatus[] {
  checkProgramName(program.name);
  const system = systemOf(options);
  return (options.shell ? [toShell(options.shell)] : SHELLS).map((shell) => statusIn(shell, program, system));
}
