import type { Host } from '../../host/host.js';
import { settingsOf } from '../../host/stored-settings.js';
import { commandsOf, oldCommandWords, type Yargs } from './internals.js';

export function hostOf(yargs: Yargs, rootLevel?: { handlers: object; aliasMap: object }): Host {
  return {
    ...settingsOf(yargs),
    readTree: () => (require('#lazy/adapters/yargs/help') as typeof import('./help.js')).readTree(yargs),
    owns(word) {
      if (oldCommandWords(yargs)?.includes(word)) return true;
      const commands = rootLevel ?? commandsOf(yargs);
      return [commands?.handlers, commands?.aliasMap].some((named) => Object.keys(named ?? {}).includes(word));
    },
  };
}
