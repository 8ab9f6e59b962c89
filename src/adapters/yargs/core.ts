import { failOpen, reportLeftAlone } from '../../host/fail-open.js';
import { printHelp } from '../../host/host.js';
import type { CoreOptions } from '../../host/options.js';
import { addExtras, checkParts, optionsOf, setOptions, settingsOf } from '../../host/stored-settings.js';
import type { Extras, ExtrasByKey } from '../../spec/extra-types.js';
import type { Stream } from '../../terminal/detect.js';
import { followParses, type ParsePosition, type Progress } from './entered-commands.js';
import { loadHelp } from './host.js';
import { instanceOf, loggedTo, replaceHelp, subcommandsOf, whyUnsupported, type Yargs } from './internals.js';
import { catchParses, catchPublicParses } from './parse.js';

export type { CoreOptions, Part } from '../../host/options.js';
export * from '../../host/public-types.js';

/** A yargs instance or yargs 17's singleton, also as `import * as yargs` gives it. */
export type YargsProgram =
  | { readonly parse: (...args: never[]) => unknown }
  | { readonly default: { readonly parse: (...args: never[]) => unknown } };

/** Routes help and usage errors to the renderer, which is loaded only when one is shown. */
function routeHelp(yargs: Yargs, progress: Progress): void {
  const errorStream = (): Stream | undefined => loggedTo(yargs, process.stderr);
  replaceHelp<ParsePosition>(yargs, {
    page: (snapshot, printedTo) =>
      failOpen(() => loadHelp().help(yargs, snapshot ?? progress.position(), progress.args, printedTo)),
    snapshot() {
      const now = progress.position();
      return { ...now, level: { ...now.level, texts: progress.texts() } };
    },
    print(log) {
      printHelp(settingsOf(yargs), log);
      return failOpen(() => loadHelp().strayNote(yargs, progress.position(), progress.args, errorStream()));
    },
    error: (failure) =>
      failOpen(() => loadHelp().usageError(yargs, progress.position(), progress.args, failure, errorStream())) ??
      failure.message,
  });
}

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
    const progress = followParses(yargs);
    catchParses(yargs, outers, progress);
    if (optionsOf(yargs)?.help !== false) routeHelp(yargs, progress);
  });
  return cli;
}

/** Adds settings that yargs has no API for, by path from `target`: the program or a builder's instance. */
export function extend<T extends YargsProgram, Key extends string = string>(target: T, extras: ExtrasByKey<Key>): T {
  // The program and a builder's instance are one object; what tells them apart is the current table of commands.
  const level = subcommandsOf(instanceOf(target, 'extend'))?.handlers;
  if (level) addExtras(level, extras as Extras);
  return target;
}
