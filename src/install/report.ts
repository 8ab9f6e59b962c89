import type { Shell } from '../spec/types.js';
import type { FileChange, HostOptions, InstallResult, ShellStatus } from './types.js';

/** What a command prints, and whether it did all that was asked. */
export interface Report {
  readonly text: string;
  readonly isComplete: boolean;
}

const DONE = { create: 'Created', update: 'Updated', remove: 'Removed', unchanged: 'Up to date:' };

/** The line to advise. A host's guard, such as a login check, may let its `completion` command through and no flag. */
export function installLine(name: string, shell: Shell, { command }: HostOptions): string {
  return `${name} ${command ? `${command} install` : '--install-completion'} ${shell}`;
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

function changeLines(change: FileChange, isInstall: boolean, dryRun: boolean): string[] {
  const { path, action, lines = [], setAside, restored } = change;
  if (restored) return [`${dryRun ? 'Would restore' : 'Restored'} ${path} as it was before the install`];
  if (setAside) {
    const moved = `${dryRun ? 'Would move' : 'Moved'} ${path} to ${setAside}, until an uninstall gives it back`;
    return [moved, ...changeLines({ path, action: 'create' }, isInstall, dryRun)];
  }
  if (!dryRun || action === 'unchanged') return [`${DONE[action]} ${path}`];
  return [`Would ${action} ${path}`, ...indented(lines.map((line) => `${isInstall ? '+' : '-'} ${line}`))];
}

export function reportInstall(name: string, result: InstallResult, dryRun: boolean): Report {
  const { shell, changes, manual, warnings, activate } = result;
  const isInstall = activate !== undefined;
  const lines = changes.flatMap((change) => changeLines(change, isInstall, dryRun));
  for (const { path, reason, lines: block } of manual) {
    lines.push('', `${path} was not changed, because ${reason}.`);
    lines.push(
      isInstall ? 'Add these lines to it yourself:' : 'Remove these lines from it yourself:',
      '',
      ...indented(block),
    );
  }
  for (const warning of warnings) lines.push('', `Warning: ${warning}`);
  if (!isInstall && changes.length === 0 && manual.length === 0) {
    lines.push(`No ${shell} completion for ${name} is installed.`);
  } else if (dryRun) {
    lines.push('', 'Nothing was changed.');
  } else if (isInstall) {
    const when = manual.length > 0 ? 'Then TAB' : result.loaded === false ? 'Once that is mended, TAB' : 'TAB';
    lines.push(
      '',
      `${when} completes ${name} in every new ${shell} session. For this one, run:`,
      '',
      ...indented([activate]),
    );
  } else if (manual.length === 0) {
    const isRestored = changes.some(({ restored }) => restored);
    const outcome = isRestored ? `complete ${name} as they did before the install` : `no longer complete ${name}`;
    lines.push('', `New ${shell} sessions ${outcome}.`);
  }
  return { text: `${lines.join('\n').replace(/^\n/, '')}\n`, isComplete: manual.length === 0 };
}

export function reportStatus(statuses: readonly ShellStatus[]): string {
  const lines = statuses.flatMap(({ shell, installed, current, loaded, file, advice }) => {
    const loading = loaded === undefined ? 'loading not checked' : loaded ? 'loaded' : 'not loaded';
    const state = installed ? `installed, ${current ? 'current' : 'out of date'}, ${loading}` : 'not installed';
    return [shell.padEnd(12) + state, ...[file, advice].flatMap((line) => (line ? [' '.repeat(12) + line] : []))];
  });
  return `${lines.join('\n')}\n`;
}
