import type { Command } from 'commander';
import { optionsOf } from '../../host/attached.js';
import type { Host } from '../../host/host.js';

export function hostOf(program: Command): Host {
  return {
    options: optionsOf(program),
    readTree: (withHelpText) => (require('./read.js') as typeof import('./read.js')).readTree(program, withHelpText),
    owns: (word) =>
      program.commands?.some((command) => command.name() === word || command.aliases?.().includes(word)) ||
      program.options?.some(({ long }) => long === word),
  };
}
