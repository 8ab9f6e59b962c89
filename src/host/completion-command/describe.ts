import { SHELLS } from '../../complete/shells.js';
import type { Argument, Command, Flag } from '../../spec/types.js';

const help: Flag = { names: ['-h', '--help'], description: 'Show help', takes: 0, inherited: true };
const dryRun: Flag = { names: ['--dry-run'], description: 'Show what would change, and change nothing', takes: 0 };

function shell(description: string): Argument {
  return { name: 'shell', description, choices: SHELLS };
}

function force(verb: string): Flag {
  return { names: ['--force'], description: `${verb} a completion file that another tool wrote`, takes: 0 };
}

/** The command that an enhanced program gains, as help shows it and TAB completes it. */
export function describeCompletionCommand(program: string, name: string): Command {
  const detected = shell('By default, the one that you are in');
  return {
    name,
    summary: 'Set up tab completion',
    description: 'Set up tab completion. Given the name of a shell, print a self-contained script for it.',
    standalone: true,
    flags: [help],
    args: [shell('The shell to print a script for')],
    examples: [
      { comment: 'Install it for your shell', command: `${program} ${name} install` },
      { comment: 'Try it in this bash session only', command: `eval "$(${program} ${name} bash)"` },
    ],
    commands: [
      {
        name: 'install',
        description: 'Install completion for new shells',
        args: [detected],
        flags: [dryRun, force('Replace')],
      },
      {
        name: 'uninstall',
        description: 'Remove what install made',
        args: [detected],
        flags: [dryRun, force('Remove')],
      },
      {
        name: 'status',
        description: 'Say whether it is installed, current and loaded',
        args: [shell('By default, all')],
      },
    ],
  };
}
