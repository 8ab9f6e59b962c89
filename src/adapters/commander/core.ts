import type { Command } from 'commander';
import { failOpen, reportLeftAlone } from '../../host/fail-open.js';
import type { CoreOptions } from '../../host/options.js';
import { addExtras, checkParts, setOptions } from '../../host/stored-settings.js';
import type { Extras, ExtrasByKey } from '../../spec/extra-types.js';
import { whyUnsupported } from './internals.js';
import { catchParses } from './parse.js';
import { routeHelp } from './route.js';

export type { CoreOptions, Part } from '../../host/options.js';
export * from '../../host/public-types.js';

/** A commander `Command` of any supported version. */
export interface CommanderProgram {
  readonly commands: readonly unknown[];
  readonly parseAsync: (...args: never[]) => unknown;
}

type Subcommand<T> = T extends { createCommand(): infer C } ? C : T;

/** Gives a commander program the parts that `options.use` lists. Call it any time before `parse`. */
export function enhance<T extends CommanderProgram>(program: T, options: CoreOptions): T {
  const root = program as unknown as Command;
  if (typeof root?.parse !== 'function' || typeof root.parseOptions !== 'function' || !('commands' in root)) {
    throw new TypeError("enhance from 'tabwright/commander' needs a commander Command.");
  }
  checkParts(options);
  failOpen(() => {
    if (!setOptions(root, options)) return;
    catchParses(root);
    const reason = whyUnsupported(root);
    if (reason) reportLeftAlone(reason);
    else routeHelp(root);
  });
  return program;
}

/** Adds settings that commander has no API for, by path from `target`: the program or a subcommand. */
export function extend<T extends CommanderProgram, Key extends string = string>(
  target: T,
  extras: ExtrasByKey<Key, Subcommand<T>>,
): T {
  addExtras(target, extras as Extras);
  return target;
}
