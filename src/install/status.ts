import { cacheProblems, isTableCurrent } from '../cache/index.js';
import { generateLoader } from '../complete/script/loader.js';
import { checkProgramName, type Program } from '../complete/script/script.js';
import { SHELLS, toShell } from '../complete/shells.js';
import type { Shell, Spec } from '../spec/types.js';
import { systemOf } from '../system/folders.js';
import { type Advice, type Diagnosis, diagnose, errors } from './diagnosis.js';
import { occupantOf } from './edits/completion-file.js';
import { planInstall } from './install.js';
import { ledgerProblems, recordedInstallation } from './ledger.js';
import { packagedStatus } from './packaged.js';
import { installLine } from './report.js';
import { locationsOf } from './rival-lines.js';
import type { Location } from './shells/location.js';
import { tableProblem } from './table-problem.js';
import type { HostOptions, ShellStatus } from './types.js';

const NOT_OURS = 'Tabwright did not write that file. To replace it:';

/** The running program. Under a further name it may give another spec, but a printed script has one for all names. */
interface Running {
  readonly spec: Spec;
  readonly isSameName: boolean;
}

function statusIn(shell: Shell, program: Program, options: HostOptions, running?: Running): Diagnosis {
  const system = systemOf(options);
  const { name } = program;
  const absent = { shell, installed: false, current: false, loaded: false };
  const again = installLine(name, shell, options);
  let locations: Location[];
  try {
    locations = locationsOf(name, shell, system);
  } catch (error) {
    return { ...absent, advice: errors([(error as Error).message]) };
  }
  const [location] = locations as [Location];
  const { file } = location;
  const occupant = occupantOf(file);
  const ofLedger = errors(ledgerProblems(system));
  // Installing again mends neither the ledger nor the cache, so such a problem takes the place of that advice.
  const advising = (problems: Advice[], found: Diagnosis): Diagnosis =>
    problems.length > 0 ? { ...found, advice: problems } : found;
  if (!occupant?.isOurs) {
    const command = occupant ? `${again} --force` : again;
    const missing: Diagnosis = occupant
      ? { ...absent, file, advice: [{ text: NOT_OURS, command, level: 'error' }] }
      : { ...absent, advice: [{ text: 'To install it:', command, level: 'note' }] };
    return advising(ofLedger, packagedStatus(shell, location, running?.spec, command) ?? missing);
  }
  const relay = recordedInstallation(name, shell, system)?.relay ?? [];
  const answersItself = running && relay.length === 0;
  const cacheProblem =
    cacheProblems(name, shell, system)[0] ?? (answersItself ? tableProblem(program, shell, system) : undefined);
  const { isCurrent } = planInstall(name, generateLoader(program, shell, relay), locations, true, system);
  const own = running?.isSameName ? running.spec : undefined;
  const current = isCurrent && !cacheProblem && isTableCurrent(name, shell, system, own);
  const placed = { name, shell, locations, commands: [name, ...relay.slice(0, 1)] };
  const command = occupant.isLink && !isCurrent ? `${again} --force` : again;
  const found = diagnose(placed, { current, loaded: location.isLoaded() }, command, system);
  return advising([...ofLedger, ...errors(cacheProblem ? [cacheProblem] : [])], found);
}

/** The status in each shell. `running` is given if `program` is the running program. */
export function status(program: Program, options: HostOptions, running?: Running): Diagnosis[] {
  checkProgramName(program.name);
  return (options.shell ? [toShell(options.shell)] : SHELLS).map((shell) => statusIn(shell, program, options, running));
}

/** `status` for the public interface, whose advice is the first as plain text. */
export function plainStatus(program: Program, options: HostOptions): ShellStatus[] {
  return status(program, options).map(({ advice: [first], ...state }) => ({
    ...state,
    ...(first && { advice: first.command ? `${first.text} ${first.command}` : first.text }),
  }));
}
