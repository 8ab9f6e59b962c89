import type { Command } from 'commander';
import type { Interceptor } from '../interceptor.js';
import { hostOf } from './host.js';
import { basePrototype, CONSTRUCTOR_FIELD } from './internals.js';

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
