import type { Command } from 'commander';
import { failOpen, reportLeftAlone } from '../../host/fail-open.js';
import type { EnhanceOptions } from '../../host/options.js';
import { addExtras, setOptions } from '../../host/stored-settings.js';
import type { Extras, Spec } from '../../spec/types.js';
import { hostOf } from './host.js';
import { whyUnsupported } from './internals.js';
import { catchParses } from './parse.js';
import { routeHelp } from './route.js';

export * from '../../host/public-types.js';

/** A commander `Command` of any supported version. */
export interface CommanderProgram {
  readonly commands: readonly unknown[];
  readonly parseAsync: (...args: never[]) => unknown;
}

/** Gives a commander program tab completion and themed help. Call it any time before `parse`. */
export function enhance<T extends CommanderProgram>(program: T, options?: EnhanceOptions): T {
  const root = program as unknown as Command;
  if (typeof root?.parse !== 'function' || typeof root.parseOptions !== 'function' || !('commands' in root)) {
    throw new TypeError("enhance from 'tabwright/commander' needs a commander Command.");
  }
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
export function extend<T extends CommanderProgram>(target: T, extras: Extras): T {
  addExtras(target, extras);
  return target;
}

/** The whole program as plain data. Rejects with every option and extra that is wrong. */
export function toSpec(program: CommanderProgram): Promise<Spec> {
  return (require('#lazy/host/tree/whole-spec') as typeof import('../../host/tree/whole-spec.js')).wholeSpec(
    hostOf(program as unknown as Command),
  );
}
