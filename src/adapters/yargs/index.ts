import { failOpen, reportLeftAlone } from '../../host/fail-open.js';
import type { EnhanceOptions } from '../../host/options.js';
import { addExtras, setOptions } from '../../host/stored-settings.js';
import type { Extras, Spec } from '../../spec/types.js';
import { hostOf } from './host.js';
import { realInstance, whyUnsupported, type Yargs } from './internals.js';
import { catchParses, catchPublicParses } from './parse.js';
import { routeHelp } from './route.js';
import { watch } from './watch.js';

export * from '../../host/public-types.js';

/** A yargs instance or yargs 17's singleton, also as `import * as yargs` gives it. */
export type YargsProgram =
  | { readonly parse: (...args: never[]) => unknown }
  | { readonly default: { readonly parse: (...args: never[]) => unknown } };

function instanceOf(cli: object, caller: string): Yargs {
  const yargs = cli && realInstance(cli);
  if (typeof yargs?.parse === 'function' && typeof yargs.getOptions === 'function') return yargs;
  throw new TypeError(`${caller} from 'tabwright/yargs' needs a yargs instance, such as yargs(hideBin(process.argv)).`);
}

/** Gives a yargs program tab completion and themed help. Call it any time before `parse`. */
export function enhance<T extends YargsProgram>(cli: T, options?: EnhanceOptions): T {
  const yargs = instanceOf(cli, 'enhance');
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
    if (options?.help !== false) routeHelp(yargs, watcher);
  });
  return cli;
}

/** Adds settings that yargs has no API for, by path from `target`: the program or a builder's instance. */
export function extend<T extends YargsProgram>(target: T, extras: Extras): T {
  // The program and a builder's instance are one object; what tells them apart is the current table of commands.
  const level = instanceOf(target, 'extend').getInternalMethods?.().getCommandInstance?.().handlers;
  if (level) addExtras(level, extras);
  return target;
}

/** The whole program as plain data; every builder runs. Rejects with every option and extra that is wrong. */
export function toSpec(cli: YargsProgram): Promise<Spec> {
  return (require('#lazy/host/tree/whole-spec') as typeof import('../../host/tree/whole-spec.js')).wholeSpec(
    hostOf(instanceOf(cli, 'toSpec')),
  );
}
