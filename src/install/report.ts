import type { Shell } from '../spec/types.js';
import { BLANK, type Line, renderMessage, type Screen } from './message.js';
import type { FileChange, HostOptions, InstallOutcome, InstallResult } from './types.js';

/** What a command prints, and whether it did all that was asked. */
export interface Report {
  readonly lines: readonly Line[];
  /** These come last, once for all joined reports. */
  readonly next?: NextSteps;
  readonly isDryRun?: boolean;
  readonly isComplete: boolean;
}

interface NextSteps {
  /** The commands that turn completion on in the open shell. */
  readonly activate: readonly string[];
  /** What to type before a first TAB. */
  readonly attempt?: string;
  /** The user has something to do first. */
  readonly isBlocked: boolean;
}

/** What is completed, and how to try that. */
export interface Completed {
  readonly name: string;
  readonly attempt?: string;
}

const DONE = { create: 'Created', update: 'Updated', remove: 'Removed' };
/** Matches the folder that holds the files that only Tabwright reads. */
const OWN_FOLDER = /^.*[/\\]tabwright(?=[/\\](launchers[/\\]|projects$))/;

/** The line to advise. A host's guard, such as a login check, may let its `completion` command through and no flag. */
export function installLine(name: string, shell: Shell | '', { command }: HostOptions): string {
  return `${name} ${command ? `${command} install` : '--install-completion'} ${shell}`;
}

export const warningLine = (text: string): Line => ({ mark: 'warning', text });
const detail = (text: string): Line => ({ indent: 2, text, role: 'note' });

function changeLines(change: FileChange, isInstall: boolean, dryRun: boolean): Line[] {
  const { path, action, lines = [], setAside, restored } = change;
  if (restored) return [detail(`${dryRun ? 'Would restore' : 'Restored'} ${path} as it was before the install`)];
  if (setAside) {
    const moved = `${dryRun ? 'Would move' : 'Moved'} ${path} to ${setAside}, until an uninstall gives it back`;
    return [{ indent: 2, text: moved }, ...changeLines({ path, action: 'create' }, isInstall, dryRun)];
  }
  if (action === 'unchanged') return [];
  if (!dryRun) return [detail(`${DONE[action]} ${path}`)];
  const block = lines.map((line): Line => ({ text: `    ${isInstall ? '+' : '-'} ${line}`, role: 'note' }));
  return [{ indent: 2, text: `Would ${action} ${path}` }, ...block];
}

/** The user's files are named. The launcher hook's are only counted, unless this is a dry run. */
function fileLines(changes: readonly FileChange[], isInstall: boolean, dryRun: boolean): Line[] {
  const made = changes.filter(({ action, setAside, restored }) => action !== 'unchanged' || setAside || restored);
  const own = made.filter(({ path, setAside, restored }) => OWN_FOLDER.test(path) && !setAside && !restored);
  const [first, second] = own;
  const action = own.every((other) => other.action === first?.action) ? first?.action : 'update';
  const counted = first &&
    second &&
    action && { path: `${own.length} files in ${OWN_FOLDER.exec(first.path)?.[0]}`, action };
  const shown = counted && !dryRun ? [...made.filter((change) => !own.includes(change)), counted] : made;
  return shown.length > 0 || !isInstall
    ? shown.flatMap((change) => changeLines(change, isInstall, dryRun))
    : [detail('Up to date: no file needs a change')];
}

function headline(name: string, result: InstallResult, isBlocked: boolean, dryRun: boolean): Line {
  const { shell, changes, manual, activate } = result;
  if (!activate && changes.length + manual.length === 0)
    return { text: `No ${shell} completion for ${name} is installed.` };
  if (dryRun) return { role: 'strong', text: `To ${activate ? 'complete' : 'stop completing'} ${name} in ${shell}:` };
  if (isBlocked) {
    const text = activate
      ? `TAB does not complete ${name} in ${shell} yet.`
      : `${name} is not fully uninstalled from ${shell}.`;
    return { mark: 'error', role: 'strong', text };
  }
  const isRestored = changes.some(({ restored }) => restored);
  const after = isRestored ? `complete ${name} as they did before the install` : `no longer complete ${name}`;
  return {
    mark: 'success',
    role: 'strong',
    text: activate ? `TAB completes ${name} in ${shell}.` : `New ${shell} sessions ${after}.`,
  };
}

export function reportInstall(subject: string | Completed, result: InstallOutcome, dryRun: boolean): Report {
  const { name, attempt } = typeof subject === 'string' ? { name: subject, attempt: `${subject} ` } : subject;
  const { changes, manual, warnings, activate } = result;
  const isInstall = activate !== undefined;
  const isBlocked = manual.length > 0 || Boolean(result.isBlocked);
  const byHand = manual.map(({ path, reason, lines }) => {
    const task = isInstall ? 'Add these lines to it yourself:' : 'Remove these lines from it yourself:';
    return `${path} was not changed, because ${reason}. ${task}\n\n${lines.map((line) => `  ${line}`).join('\n')}`;
  });
  const problems = [...byHand, ...warnings].flatMap((text) => [BLANK, warningLine(text)]);
  return {
    lines: [headline(name, result, isBlocked, dryRun), ...fileLines(changes, isInstall, dryRun), ...problems],
    next: activate && !dryRun ? { activate: [activate], attempt, isBlocked } : undefined,
    isDryRun: dryRun && changes.length + manual.length > 0,
    isComplete: manual.length === 0,
  };
}

export const reportOf = (...lines: Line[]): Report => ({ lines, isComplete: true });

export function joinReports(reports: readonly Report[]): Report {
  const steps = reports.flatMap(({ next }) => next ?? []);
  return {
    lines: reports
      .filter(({ lines }) => lines.length > 0)
      .flatMap(({ lines }, index) => (index > 0 ? [BLANK, ...lines] : lines)),
    next: steps[0] && {
      activate: [...new Set(steps.flatMap(({ activate }) => activate))],
      attempt: steps[0].attempt,
      isBlocked: steps.some(({ isBlocked }) => isBlocked),
    },
    isDryRun: reports.some(({ isDryRun }) => isDryRun),
    isComplete: reports.every(({ isComplete }) => isComplete),
  };
}

function closingLines({ next, isDryRun }: Report): Line[] {
  if (isDryRun) return [BLANK, { text: 'Nothing was changed.' }];
  if (!next) return [];
  // A start-up file needs the portable form. A person overlooks a lone dot, and reads `~` more easily.
  const commands = next.activate.map((command) =>
    command.replace(/^\. /, 'source ').replace(/"\$HOME(\/[\w./@+-]+)"$/, '~$1'),
  );
  return [
    BLANK,
    { text: `${next.isBlocked ? 'Once that is mended, open' : 'Open'} a new shell, or run this here:` },
    ...commands.map((command) => ({ indent: 2, text: '', command })),
    ...(next.attempt ? [{ text: 'Then try:', command: `${next.attempt}<TAB>` }] : []),
  ];
}

export function renderReport(report: Report, screen: Screen): string {
  return renderMessage([...report.lines, ...closingLines(report)], screen);
}
