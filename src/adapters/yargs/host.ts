import type { Host } from '../../host/host.js';
import { settingsOf } from '../../host/stored-settings.js';
import { oldCommandWords, subcommandsOf, type Yargs } from './internals.js';

export const loadHelp = (): typeof import('./help.js') => require('#lazy/adapters/yargs/help');

export function hostOf(yargs: Yargs, rootLevel?: { handlers: object; aliasMap: object }): Host {
  return {
    ...settingsOf(yargs),
    readTree: () => loadHelp().readTree(yargs),
    helpWidth: () => loadHelp().widthOf(yargs, process.stdout),
    owns(word) {
      if (oldCommandWords(yargs)?.includes(word)) return true;
      const commands = rootLevel ?? subcommandsOf(yargs);
      return [commands?.handlers, commands?.aliasMap].some((named) => Object.keys(named ?? {}).includes(word));
    },
  };
}
