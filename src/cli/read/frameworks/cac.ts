import type { CAC } from 'cac';
import { hostOf } from '../../../adapters/cac/host.js';
import { CONSTRUCTOR_FIELD, isCac } from '../../../adapters/cac/internals.js';
import { type CaughtParse, type Interceptor, replaceMethod } from './interceptor.js';

function parseOf(cli: CAC): CaughtParse {
  return {
    program: cli,
    host: hostOf(cli),
    whenToParseFor: () => (cli.commands?.length === 0 && !cli.showHelpOnExit ? 'only if confined' : undefined),
    lateCommands: () => [],
  };
}

export const interceptor: Interceptor = {
  name: 'cac',
  field: CONSTRUCTOR_FIELD,
  signature: '@@global@@',
  intercept(instance, onParse) {
    if (!isCac(instance)) return;
    let prototype = Object.getPrototypeOf(instance);
    while (!Object.hasOwn(prototype, 'mri')) prototype = Object.getPrototypeOf(prototype);
    replaceMethod<CAC>(
      prototype,
      'parse',
      (original) =>
        function parse(...args): unknown {
          return onParse(parseOf(this)) === 'run' ? original.apply(this, args) : { args: [], options: {} };
        },
    );
  },
};
