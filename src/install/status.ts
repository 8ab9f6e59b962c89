import { generateLoader } from '../complete/loader.js';
import { checkProgramName, type Program } from '../complete/script.js';
import type { Shell } from '../complete/shells.js';
import { SHELLS, toShell } from '../complete/shells.js';
import type { Spec } from '../spec/types.js';
import { readIfThere } from './files.js';
import { planInstall } from './install.js';
import { readLedger } from './ledger.js';
import { LOCATIONS } from './locations/index.js';
import type { Location } from './locations/location.js';
import { obstacles } from './obstacles.js';
import { isTableCurrent } from './own-table.js';
import { isOurs } from './plan.js';
import { type System, systemOf } from './system.js';
import type { InstallOptions, ShellStatus } from './types.js';

function statusIn(shell: Shell, program: Program, system: System, own?: Spec): ShellStatus {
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
  const current = edits.length === 0 && manual.length === 0 && isTableCurrent(name, shell, system, own);
  const loaded = location.isLoaded();
  const [obstacle] = obstacles(
    { name, shell, relay: relay ?? [] },
    locations,
    loaded === false ? [location] : [],
    system,
  );
  const advice = current ? obstacle : `To bring it up to date: ${again}`;
  return { shell, installed: true, current, loaded, file, ...(advice && { advice }) };
}

/** `own` is the whole spec of the running program, if that is the one asked about. */
export function status(program: Program, options: Omit<InstallOptions, 'dryRun' | 'force'>, own?: Spec): ShellStatus[] {
  checkProgramName(program.name);
  const system = systemOf(options);
  return (options.shell ? [toShell(options.shell)] : SHELLS).map((shell) => statusIn(shell, program, system, own));
}
