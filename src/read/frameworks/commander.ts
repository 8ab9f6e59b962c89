import type { Command } from 'commander';
import { hostOf } from '../../adapters/commander/host.js';
import { basePrototype, CONSTRUCTOR_FIELD } from '../../adapters/commander/internals.js';
import type { Interceptor } from './interceptor.js';

export const interceptor: Interceptor = {
  name: 'commander',
  field: CONSTRUCTOR_FIELD,
  signature: 'commander.unknownCommand',
  intercept(instance, onParse) {
    if (!('parseOptions' in instance)) return;
    const prototype = basePrototype(instance);
    function parse(this: Command): Command {
      onParse(hostOf(this), this);
      return this;
    }
    Object.assign(prototype, { parse, parseAsync: parse });
  },
};
