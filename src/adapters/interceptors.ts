import { interceptor as cac } from './cac/intercept.js';
import { interceptor as commander } from './commander/intercept.js';
import type { Interceptor } from './interceptor.js';
import { interceptor as yargs } from './yargs/intercept.js';

export const INTERCEPTORS: readonly Interceptor[] = [commander, yargs, cac];
