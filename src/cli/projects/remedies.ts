import { existsSync } from 'node:fs';
import { join, relative } from 'node:path';
import { DIALECTS } from '../../complete/shells.js';
import type { Advice } from '../../install/diagnosis.js';
import { type Project, readManifest } from '../../projects/manifest.js';
import { findTool } from '../../projects/tools.js';
import type { Shell } from '../../spec/types.js';
import { isAlwaysOnPath } from '../../system/executables.js';
import { systemOf } from '../../system/folders.js';
import { contractHome } from '../../theme/formatters.js';
import type { Fault } from '../read/reading.js';
import { DEFAULT_TIME_LIMIT } from '../read/reading.js';

// The commands that mend a fault of a project or of a tool, as the user can type them in the current folder.

export type Remedy = Pick<Advice, 'text' | 'command'>;

/** The shell that a report is about. `isNamed`: the user gave `--shell`, and so a remedy must too. */
export interface ChosenShell {
  readonly shell: Shell;
  readonly isNamed: boolean;
}

export function installCommand({ shell, isNamed }: ChosenShell, ...words: string[]): string {
  const typed = (word: string): string => {
    const short = shell === 'powershell' ? word : contractHome(word);
    return /^~?[\w@+=:./-]*$/.test(short) ? short : DIALECTS[shell].quote(word);
  };
  return ['tabwright install', ...words.map(typed), ...(isNamed ? ['--shell', shell] : [])].join(' ');
}

const LOCK_FILES = { 'pnpm-lock.yaml': 'pnpm', 'yarn.lock': 'yarn', 'bun.lock': 'bun', 'bun.lockb': 'bun' };

/** The command that installs the project's dependencies. */
export function dependenciesCommand({ root }: Project): string {
  const declared = /^(npm|pnpm|yarn|bun)@/.exec(String(readManifest(root)?.packageManager))?.[1];
  const locked = Object.entries(LOCK_FILES).find(([file]) => existsSync(join(root, file)))?.[1];
  return `${declared ?? locked ?? 'npm'} install`;
}

/** The argument of `install` that names a project's tool. A global program of its name would come first. */
export function toolArgument(name: string): string {
  const tool = isAlwaysOnPath(name, systemOf({})) ? findTool(name, '.') : undefined;
  return tool ? relative('.', tool.executable) : name;
}

export function remedyFor(fault: Fault, name: string, project: Project, chosen: ChosenShell): Remedy | undefined {
  switch (fault.kind) {
    case 'timeout': {
      const longer = Math.min(Math.ceil(Math.max(fault.seconds, DEFAULT_TIME_LIMIT) * 3), 3600);
      return { text: 'To wait longer:', command: installCommand(chosen, '--timeout', String(longer)) };
    }
    case 'missing module':
      return {
        text: 'To install what is missing:',
        command: `${dependenciesCommand(project)}; ${installCommand(chosen, '--force')}`,
      };
    case 'confined':
      return {
        text: `To let \`${name} --help\` run freely here:`,
        command: installCommand(chosen, toolArgument(name)),
      };
    case 'offline':
      return undefined;
    case 'other':
      return { text: 'Each is read again when it changes. To retry now:', command: installCommand(chosen, '--force') };
  }
}
