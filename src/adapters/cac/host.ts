import type { CAC } from 'cac';
import type { Host } from '../../host/host.js';
import { settingsOf } from '../../host/stored-settings.js';

export function hostOf(cli: CAC): Host {
  return {
    ...settingsOf(cli),
    readTree: (withHelpText) =>
      (require('#lazy/adapters/cac/help') as typeof import('./help.js')).readTree(cli, withHelpText),
    owns: (word) => cli.commands?.some((command) => command.isMatched?.(word)),
  };
}
