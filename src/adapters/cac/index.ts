import type { CAC } from 'cac';
import type { EnhanceOptions } from '../../host/options.js';
import { ALL_PARTS } from '../../parts/all.js';
import type { Spec } from '../../spec/types.js';
import { type CacProgram, enhance as enhanceWith } from './core.js';
import { hostOf } from './host.js';

export * from '../../host/public-types.js';
export { type CacProgram, type CacTarget, extend } from './core.js';

/** Gives a cac program tab completion and themed help. Call it any time before `parse`. */
export function enhance<T extends CacProgram>(program: T, options?: EnhanceOptions): T {
  return enhanceWith(program, { ...options, use: ALL_PARTS });
}

/** The whole program as plain data. Rejects with every option and extra that is wrong. */
export function toSpec(program: CacProgram): Promise<Spec> {
  return (require('#lazy/host/tree/whole-spec') as typeof import('../../host/tree/whole-spec.js')).wholeSpec(
    hostOf(program as unknown as CAC),
  );
}
