import type { Host } from '../../host/host.js';
import { optionsOf } from '../../host/stored-settings.js';
import { oldCommandWords, type Yargs } from './internals.js';

export function hostOf(yargs: Yargs, rootLevel?: { handlers: object; aliasMap: object }): Host {
  return {
    options: optionsOf(yargs),
    readTree: () => (require('#lazy/adapters/yargs/read') as typeof import('./read.js')).readTree(yargs),
    owns(word) {
      if (oldCommandWords(yargs)?.includes(word)) return true;
      const commands = rootLevel ?? yargs.getInternalMethods?.().getCommandInstance?.();
      return [commands?.handlers, commands?.aliasMap].some((named) => Object.keys(named ?? {}).includes(word));
    },
  };
}
