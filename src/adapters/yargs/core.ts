import { failOpen, reportLeftAlone } from '../../host/fail-open.js';
import type { CoreOptions } from '../../host/options.js';
import { addExtras, checkParts, optionsOf, setOptions } from '../../host/stored-settings.js';
import type { Extras, ExtrasByKey } from '../../spec/extra-types.js';
import { watch } from './entered-commands.js';
import { commandsOf, instanceOf, whyUnsupported, type Yargs } from './internals.js';
import { catchParses, catchPublicParses } from './parse.js';
import { routeHelp } from './route.js';

export type { CoreOptions, Part } from '../../host/options.js';
export * from '../../host/public-types.js';

/** A yargs instance or yargs 17's singleton, also as `import * as yargs` gives it. */
export type YargsProgram =
  | { readonly parse: (...args: never[]) => unknown }
  | { readonly default: { readonly parse: (...args: never[]) => unknown } };

/** Gives a yargs program the parts that `options.use` lists. Call it any time before `parse`. */
export function enhance<T extends YargsProgram>(cli: T, options: CoreOptions): T {
  const yargs = instanceOf(cli, 'enhance');
  checkParts(options);
  failOpen(() => {
    if (!setOptions(yargs, options)) return;
    const outers = typeof cli === 'function' ? [yargs, cli as Yargs] : [yargs];
    const reason = whyUnsupported(yargs);
    if (reason) {
      reportLeftAlone(reason);
      catchPublicParses(yargs, outers);
      return;
    }
    const watcher = watch(yargs);
    catchParses(yargs, outers, watcher);
    if (optionsOf(yargs)?.help !== false) routeHelp(yargs, watcher);
  });
  return cli;
}

/** Adds settings that yargs has no API for, by path from `target`: the program or a builder's instance. */
export function extend<T extends YargsProgram, Key extends string = string>(target: T, extras: ExtrasByKey<Key>): T {
  // The program and a builder's instance are one object; what tells them apart is the current table of commands.
  const level = commandsOf(instanceOf(target, 'extend'))?.handlers;
  if (level) addExtras(level, extras as Extras);
  return target;
}
