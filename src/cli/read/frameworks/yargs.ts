import { hostOf } from '../../../adapters/yargs/host.js';
import {
  CONSTRUCTOR_FIELD,
  captureLevel,
  runnerKey,
  whyUnsupported,
  type Yargs,
} from '../../../adapters/yargs/internals.js';
import { type Interceptor, replaceMethod } from './interceptor.js';
import { yargsParse } from './yargs-parse.js';

export const interceptor: Interceptor = {
  name: 'yargs',
  field: CONSTRUCTOR_FIELD,
  signature: '__yargsString__',
  intercept(instance, onParse) {
    if (!('getInternalMethods' in instance)) return;
    replaceMethod<Yargs>(
      Object.getPrototypeOf(instance),
      runnerKey(instance) ?? 'parse',
      (original) =>
        function run(...args): unknown {
          const [words, , isFromCommand, , isForHelp] = args;
          if (isFromCommand === true || whyUnsupported(this)) return original.apply(this, args);
          const parse = { ...yargsParse(this, hostOf(this), captureLevel(this), words), isForHelp: isForHelp === true };
          return onParse(parse) === 'skip' ? { _: [], $0: this.$0 } : original.apply(this, args);
        },
    );
  },
};
