import { ENGLISH, fill } from '../../spec/labels.js';
import { findCommand } from '../../spec/tree.js';
import { type Argument, type Command, type Flag, SHELLS, type Spec } from '../../spec/types.js';

function shell(description: string): Argument {
  return { name: 'shell', description, choices: SHELLS };
}

function switchNamed(name: string, description: string): Flag {
  return { names: [name], description, takes: 0 };
}

/**
 * The command that an enhanced program gains, as help shows it and TAB completes it.
 * With `needsWord`, its name alone is the program's operand, so help shows it only with a shell or a verb.
 */
export function describeCompletionCommand(
  program: string,
  name: string,
  authorsLabels: Command['labels'],
  needsWord: boolean,
): Command {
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
    ...(needsWord && { term: `${name} install` }),
    args: [{ ...shell(labels.completionShell), ...(needsWord && { required: true }) }],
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

export const INSTALL_FLAG = '--install-completion';

/** The `completion` command of a program for which ours is not added, if the hidden flags stand in for ours. */
export function rivalCommand(spec: Spec): Command | undefined {
  const lacksFlags = spec.completion?.predictorsOnly || spec.flags?.some(({ names }) => names.includes(INSTALL_FLAG));
  return lacksFlags ? undefined : findCommand(spec, 'completion');
}

/** Names our hidden flags in the help of a program's own `completion` command, where its users will look. */
export function withHiddenFlagsNamed(spec: Spec, program: string): Spec {
  const own = rivalCommand(spec);
  if (!own) return spec;
  const line = fill(spec.labels?.completionFlags ?? ENGLISH.completionFlags, {
    command: `\`${program} ${INSTALL_FLAG}\``,
    status: '`--completion-status`',
    uninstall: '`--uninstall-completion`',
  });
  const epilog = own.epilog ? `${own.epilog}\n\n${line}` : line;
  return { ...spec, commands: spec.commands?.map((command) => (command === own ? { ...own, epilog } : command)) };
}
