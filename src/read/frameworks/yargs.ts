import { hostOf } from '../../adapters/yargs/host.js';
import { CONSTRUCTOR_FIELD, runnerKey, type Yargs } from '../../adapters/yargs/internals.js';
import type { Interceptor } from './interceptor.js';

export const interceptor: Interceptor = {
  name: 'yargs',
  field: CONSTRUCTOR_FIELD,
  signature: '__yargsString__',
  intercept(instance, onParse) {
    if (!('getInternalMethods' in instance)) return;
    Reflect.set(Object.getPrototypeOf(instance), runnerKey(instance) ?? 'parse', function parse(this: Yargs): object {
      onParse(hostOf(this), this);
      return { _: [], $0: this.$0 };
    });
  },
};
