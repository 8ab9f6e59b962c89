import type { ChalkInstance } from 'chalk';
import type { ColorLevel } from '../terminal/detect.js';

/** chalk builds its tables when it is loaded, which output without colour need not wait for. */
export function chalkAt(level: ColorLevel): ChalkInstance {
  return new (require('chalk') as typeof import('chalk')).Chalk({ level });
}
