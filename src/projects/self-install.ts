import { dirname, join } from 'node:path';
import { saveOwnTable } from '../cache/index.js';
import { DEFAULT_REQUEST_FLAG } from '../complete/request-flag.js';
import { HOOK_NAME } from '../complete/script/hook-names.js';
import { checkProgramName } from '../complete/script/script.js';
import { hasWalker, toShell } from '../complete/shells.js';
import { errors } from '../install/diagnosis.js';
import { ledgerProblems } from '../install/ledger.js';
import { installLine, type Report, reportInstall } from '../install/report.js';
import { detectShell } from '../install/shells/detect.js';
import { reportStatus } from '../install/status-report.js';
import type { HostOptions } from '../install/types.js';
import type { Spec } from '../spec/types.js';
import { runningFile } from '../system/bins.js';
import { findExecutables } from '../system/executables.js';
import { type System, systemOf } from '../system/folders.js';
import { isSameFolder, isWithin, physical } from '../system/paths.js';
import { allow, disallow } from './allow.js';
import { type AllowedFolder, readAllowed } from './allowed-list.js';
import { hookStatus } from './hook/files.js';
import { findTool, type Tool } from './tools.js';

// `npx app completion install`: an enhanced program allows itself, and no other tool, in the project that holds it.

/** The running program as a project's tool. Undefined if it was run from the user's PATH, or is not in the project. */
function asTool(name: string, system: System): Tool | undefined {
  const script = runningFile();
  const tool = findTool(name, process.cwd());
  const [onPath] = findExecutables(name, system);
  if (!tool) return undefined;
  // Launchers set this variable, and put the project's tools first on PATH.
  if (onPath && isSameFolder(physical(dirname(onPath)), physical(dirname(tool.executable))))
    return system.env.npm_config_user_agent ? tool : undefined;
  return script !== onPath && isWithin(script, join(tool.project, 'node_modules')) ? tool : undefined;
}

function install(spec: Spec, tool: Tool, options: HostOptions, system: System, isMain: boolean): Report | undefined {
  const shell = detectShell(options.shell, system);
  if (!hasWalker(shell)) return undefined;
  checkProgramName(spec.name);
  const flag = spec.completion?.flag ?? DEFAULT_REQUEST_FLAG;
  const installer = { name: spec.name, line: `npx ${installLine(spec.name, '', options).trim()}` };
  const result = allow({ shell, folder: tool.project, tool: spec.name, flag }, options, { installer });
  if (!options.dryRun && isMain) saveOwnTable(spec, HOOK_NAME, shell, system, tool);
  const line = `npx ${spec.name}`;
  return reportInstall({ name: `${line}, for ${tool.project},`, attempt: `${line} ` }, result, options.dryRun ?? false);
}

function status(entries: readonly AllowedFolder[], name: string, system: System, options: HostOptions): Report {
  const statuses = [...new Set(entries.map(({ shell }) => shell))].map((shell) => {
    const found = hookStatus(shell, `npx ${installLine(name, shell, options)}`, system);
    return { ...found, advice: [...errors(ledgerProblems(system)), ...found.advice] };
  });
  return reportStatus(statuses, system);
}

/**
 * Runs `install`, `uninstall` or `status` for a project's tool. Undefined if the per-user command should run.
 * `isMain` says that the program was run under the name in `spec`, and not under another of its names.
 */
export function runForProject(verb: string, spec: Spec, options: HostOptions, isMain: boolean): Report | undefined {
  const { name } = spec;
  const system = systemOf(options);
  const tool = asTool(name, system);
  if (!tool) return undefined;
  if (verb === 'install') return install(spec, tool, options, system, isMain);
  if (verb === 'status') {
    const shell = options.shell && toShell(options.shell);
    const covering = readAllowed(system).filter(
      (entry) =>
        (entry.tool ?? name) === name && entry.shell === (shell ?? entry.shell) && isWithin(tool.project, entry.folder),
    );
    return covering.length > 0 ? status(covering, name, system, options) : undefined;
  }
  const shell = detectShell(options.shell, system);
  const isOwn = (entry: AllowedFolder): boolean =>
    entry.shell === shell && entry.tool === name && isSameFolder(entry.folder, tool.project);
  if (!readAllowed(system).some(isOwn)) return undefined;
  return reportInstall(`npx ${name} in ${tool.project}`, disallow(shell, isOwn, options), options.dryRun ?? false);
}
