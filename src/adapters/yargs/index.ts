import type { EnhanceOptions } from '../../host/options.js';
import { ALL_PARTS } from '../../parts/all.js';
import type { Spec } from '../../spec/types.js';
import { enhance as enhanceWith, type YargsProgram } from './core.js';
import { hostOf } from './host.js';
import { instanceOf } from './internals.js';

export * from '../../host/public-types.js';
export { extend, type YargsProgram } from './core.js';

/** Gives a yargs program tab completion and themed help. Call it any time before `parse`. */
export function enhance<T extends YargsProgram>(cli: T, options?: EnhanceOptions): T {
  return enhanceWith(cli, { ...options, use: ALL_PARTS });
}

/** The whole program as plain data; every builder runs. Rejects with every option and extra that is wrong. */
export function toSpec(cli: YargsProgram): Promise<Spec> {
  return (require('#lazy/host/tree/whole-spec') as typeof import('../../host/tree/whole-spec.js')).wholeSpec(
    hostOf(instanceOf(cli, 'toSpec')),
  );
}
