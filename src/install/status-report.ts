import type { Shell } from '../spec/types.js';
import { findExecutables } from '../system/executables.js';
import type { System } from '../system/folders.js';
import type { Advice, Diagnosis } from './diagnosis.js';
import { aligned, BLANK, type Line } from './message.js';
import { type Report, reportOf } from './report.js';
import { detectShell } from './shells/detect.js';

const EXECUTABLES: Partial<Record<Shell, readonly string[]>> = { powershell: ['pwsh', 'powershell'], nushell: ['nu'] };

/** The mark of the gravest advice. */
function markOf(advice: readonly Advice[]): Line['mark'] {
  return (['error', 'warning'] as const).find((mark) => advice.some(({ level }) => level === mark)) ?? 'success';
}

function linesOf({ shell, installed, current, loaded, file, advice }: Diagnosis): Line[] {
  const loading = loaded === undefined ? 'loading not checked' : loaded ? 'loaded' : 'not loaded';
  const text = installed ? `installed, ${current ? 'current' : 'out of date'}, ${loading}` : 'not installed';
  const below: Line[] = [...(file ? [{ text: file, role: 'note' } as const] : []), ...advice];
  const mark = loaded === false ? 'error' : markOf(advice);
  return [{ mark, label: shell, text }, ...below.map((line) => ({ ...line, indent: 2 }))];
}

function currentShell(system: System): Shell | undefined {
  try {
    return detectShell(undefined, system);
  } catch {
    return undefined;
  }
}

/** Of several shells, one that the user does not have is left out. The advice to install is given once, and last. */
export function reportStatus(statuses: readonly Diagnosis[], system: System): Report {
  const isThere = ({ shell, installed }: Diagnosis): boolean =>
    installed || (EXECUTABLES[shell] ?? [shell]).some((name) => findExecutables(name, system).length > 0);
  const shown = statuses.length > 1 && statuses.some(isThere) ? statuses.filter(isThere) : statuses;
  const absent = shown.filter(({ installed, advice }) => !installed && advice[0]?.level === 'note');
  const rows = aligned(shown.filter((status) => !absent.includes(status)).flatMap(linesOf));
  if (!absent[0]) return reportOf(...rows);
  const shell = absent.length > 1 ? currentShell(system) : absent[0].shell;
  const own = absent.find((status) => status.shell === shell);
  const { text, command = '' } = (own ?? absent[0]).advice[0] as Advice;
  const names = absent.map((status) => status.shell).join(', ');
  return reportOf(
    ...rows,
    { mark: 'note', text: `not installed in ${names}` },
    BLANK,
    own ? { text, command } : { text: 'To install it in one of those:', command: command.replace(/\S+$/, '<shell>') },
  );
}
