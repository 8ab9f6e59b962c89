import { ENGLISH, fill } from '../../spec/labels.js';
import { findCommand } from '../../spec/tree.js';
import { type Argument, type Command, type Flag, SHELLS, type Spec } from '../../spec/types.js';

function shell(description: string): Argument {
  return { name: 'shell', description, choices: SHELLS };
}

function switchNamed(name: string, description: string): Flag {
  return { names: [name], description, takes: 0 };
}

/** The command that an enhanced program gains, as help shows it and TAB completes it. */
export function describeCompletionCommand(program: string, name: string, authorsLabels: Command['labels']): Command {
  const labels = { ...ENGLISH, ...authorsLabels };
  const detected = shell(labels.completionCurrentShell);
  const dryRun = switchNamed('--dry-run', labels.completionDryRun);
  return {
    name,
    summary: labels.completionSummary,
    description: labels.completionDescription,
    standalone: true,
    givesWay: true,
    flags: [{ names: ['-h', '--help'], description: labels.completionHelp, takes: 0, inherited: true }],
    args: [shell(labels.completionShell)],
    examples: [
      { comment: labels.completionInstallExample, command: `${program} ${name} install` },
      { comment: labels.completionTryExample, command: `eval "$(${program} ${name} bash)"` },
    ],
    commands: [
      {
        name: 'install',
        description: labels.completionInstall,
        args: [detected],
        flags: [dryRun, switchNamed('--force', labels.completionForceInstall)],
      },
      {
        name: 'uninstall',
        description: labels.completionUninstall,
        args: [detected],
        flags: [dryRun, switchNamed('--force', labels.completionForceUninstall)],
      },
      {
        name: 'status',
        description: labels.completionStatus,
        args: [shell(labels.completionAllShells)],
      },
    ],
  };
}

/** Names our hidden flags in the help of a program's own `completion` command, where its users will look. */
export function withHiddenFlagsNamed(spec: Spec): Spec {
  const own = findCommand(spec, 'completion');
  if (!own || spec.flags?.some(({ names }) => names.includes('--install-completion'))) return spec;
  const line = fill(spec.labels?.completionFlags ?? ENGLISH.completionFlags, {
    command: `\`${spec.name} --install-completion\``,
    status: '`--completion-status`',
    uninstall: '`--uninstall-completion`',
  });
  const epilog = own.epilog ? `${own.epilog}\n\n${line}` : line;
  return { ...spec, commands: spec.commands?.map((command) => (command === own ? { ...own, epilog } : command)) };
}
