import { interceptor as cac } from './cac.js';
import { interceptor as commander } from './commander.js';
import type { Interceptor } from './interceptor.js';
import { interceptor as oldYargs } from './old-yargs.js';
import { interceptor as yargs } from './yargs.js';

export const INTERCEPTORS: readonly Interceptor[] = [commander, yargs, oldYargs, cac];
