import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { findShell, SHELLS, toShell } from '../../complete/shells.js';
import type { Shell } from '../../spec/types.js';
import type { System } from '../../system/folders.js';
import { askShell } from './ask.js';

/** Unsupported shells. `sh` and `dash` are omitted, because npm and shims run everything through them. */
const OTHER_SHELLS = /^(t?csh|[mo]?ksh\d*|xonsh|yash|osh|ysh)$/;
const MOST_ANCESTORS = 32;

function programName(path: string): string {
  return path.replace(/^.*[/\\]/, '').replace(/^-|\.(exe|dll)$|-?[\d.]+$|-(preview|static)$/gi, '');
}

function unixProcess(pid: number): { readonly parent: number; readonly args: readonly string[] } {
  try {
    const parent = /^PPid:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
    return { parent: Number(parent), args: readFileSync(`/proc/${pid}/cmdline`, 'utf8').split('\0') };
  } catch {
    const { stdout } = spawnSync('ps', ['-o', 'ppid=,args=', '-p', String(pid)], { encoding: 'utf8' });
    const [parent, ...args] = (stdout ?? '').trim().split(/\s+/);
    return { parent: Number(parent), args };
  }
}

/** Node cannot see another process's parent on Windows. PowerShell 7 can, and 5.1 through WMI. */
function windowsAncestors(system: System): string[] {
  const ask = (executable: string, start: string, parent: string): string | undefined => {
    const query = `${start}; '<tabwright>'; 1..${MOST_ANCESTORS} | % { if ($at) { $at.Name; $at = ${parent} } }; '</tabwright>'`;
    return askShell(executable, ['-NoProfile', '-NonInteractive', '-Command', query], system);
  };
  const all = '$all = @{}; Get-CimInstance Win32_Process | % { $all[[int] $_.ProcessId] = $_ }';
  const names =
    ask('pwsh', `$at = Get-Process -Id ${process.ppid}`, '$at.Parent') ??
    ask('powershell', `${all}; $at = $all[${process.ppid}]`, '$all[[int] $at.ParentProcessId]');
  // In Git Bash, a shim's `exec` breaks the chain of parent processes.
  return [
    ...(names ?? '').split(/\r?\n/).map(programName),
    ...(system.env.MSYSTEM && !system.env.SHELL ? ['bash'] : []),
  ];
}

function* ancestorNames(system: System): Generator<string> {
  if (process.platform === 'win32') return yield* windowsAncestors(system);
  for (let pid = process.ppid, count = 0; pid > 1 && count < MOST_ANCESTORS; count++) {
    const { parent, args } = unixProcess(pid);
    const name = programName(args[0] ?? '');
    // Installed as a .NET tool, PowerShell is an argument of dotnet.
    yield name === 'dotnet' ? programName(args[1] ?? '') : name;
    pid = parent;
  }
}

export function detectShell(given: string | undefined, system: System): Shell {
  const { COMPLETE_SHELL, SHELL = '' } = system.env;
  if (given !== undefined) return toShell(given);
  if (COMPLETE_SHELL) return toShell(programName(COMPLETE_SHELL));
  let seen = programName(SHELL);
  for (const name of ancestorNames(system)) {
    const shell = findShell(name);
    if (shell) return shell;
    if (!OTHER_SHELLS.test(name)) continue;
    seen = name;
    break;
  }
  const shell = findShell(programName(SHELL));
  if (shell) return shell;
  const cause = seen ? `Your shell, ${seen}, is not supported.` : 'Your shell could not be detected.';
  throw new Error(`${cause} Name one of: ${SHELLS.join(', ')}.`);
}
