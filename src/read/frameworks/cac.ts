import type { CAC } from 'cac';
import { hostOf } from '../../adapters/cac/host.js';
import { CONSTRUCTOR_FIELD, isCac } from '../../adapters/cac/internals.js';
import type { Interceptor } from './interceptor.js';

export const interceptor: Interceptor = {
  name: 'cac',
  field: CONSTRUCTOR_FIELD,
  signature: '@@global@@',
  intercept(instance, onParse) {
    if (!isCac(instance)) return;
    let prototype = Object.getPrototypeOf(instance);
    while (!Object.hasOwn(prototype, 'mri')) prototype = Object.getPrototypeOf(prototype);
    prototype.parse = function parse(this: CAC): object {
      onParse(hostOf(this), this);
      return { args: [], options: {} };
    };
  },
};
