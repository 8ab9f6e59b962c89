import { cacheProblems, isTableCurrent } from '../cache/index.js';
import { generateLoader } from '../complete/script/loader.js';
import { checkProgramName, type Program } from '../complete/script/script.js';
import { SHELLS, toShell } from '../complete/shells.js';
import type { Shell, Spec } from '../spec/types.js';
import { systemOf } from '../system/folders.js';
import { locationsOf } from './earlier.js';
import { occupantOf } from './edits/completion-file.js';
import { planInstall } from './install.js';
import { findInstallation, ledgerProblems, readLedger } from './ledger.js';
import { obstacles, tableProblem } from './obstacles.js';
import { packagedStatus } from './packaged.js';
import { installLine } from './report.js';
import type { Location } from './shells/location.js';
import { TO_INSTALL } from './status-report.js';
import type { HostOptions, ShellStatus } from './types.js';

/** The running program. Under a further name it may give another spec, but a printed script has one for all names. */
interface Running {
  readonly spec: Spec;
  readonly isSameName: boolean;
}

function statusIn(shell: Shell, program: Program, options: HostOptions, running?: Running): ShellStatus {
  const system = systemOf(options);
  const { name } = program;
  const absent = { shell, installed: false, current: false, loaded: false };
  const again = installLine(name, shell, options);
  let locations: Location[];
  try {
    locations = locationsOf(name, shell, system);
  } catch (error) {
    return { ...absent, advice: (error as Error).message };
  }
  const [location] = locations as [Location];
  const { file } = location;
  const occupant = occupantOf(file);
  const [ledgerProblem] = ledgerProblems(system);
  const replacing = occupant ? `${again} --force` : again;
  const packaged = occupant?.isOurs ? undefined : packagedStatus(shell, location, running?.spec, replacing);
  if (packaged) return { ...packaged, advice: ledgerProblem ?? packaged.advice };
  if (!occupant) return { ...absent, advice: ledgerProblem ?? `${TO_INSTALL} ${again}` };
  if (!occupant.isOurs)
    return { ...absent, file, advice: `Tabwright did not write that file. To replace it: ${replacing}` };
  const relay = (ledgerProblem ? undefined : findInstallation(readLedger(system), name, shell))?.relay ?? [];
  const answersItself = running && relay.length === 0;
  const cacheProblem =
    cacheProblems(name, shell, system)[0] ?? (answersItself ? tableProblem(program, shell, system) : undefined);
  const { isCurrent } = planInstall(name, generateLoader(program, shell, relay), locations, true, system);
  const own = running?.isSameName ? running.spec : undefined;
  const current = isCurrent && !cacheProblem && isTableCurrent(name, shell, system, own);
  const loaded = location.isLoaded();
  const [obstacle] = obstacles({ name, shell, relay }, locations, loaded === false ? [location] : [], system);
  const renewal = `To bring it up to date: ${again}${occupant.isLink && !isCurrent ? ' --force' : ''}`;
  // Installing again fixes neither a ledger problem nor a cache problem, so those are reported first.
  const advice = ledgerProblem ?? cacheProblem ?? (current ? obstacle : renewal);
  return { shell, installed: true, current, loaded, file, ...(advice && { advice }) };
}

/** The status in each shell. `running` is given if `program` is the running program. */
export function status(program: Program, options: HostOptions, running?: Running): ShellStatus[] {
  checkProgramName(program.name);
  return (options.shell ? [toShell(options.shell)] : SHELLS).map((shell) => statusIn(shell, program, options, running));
}
