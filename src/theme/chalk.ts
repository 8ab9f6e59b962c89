import type { ChalkInstance } from 'chalk';
import type { ColorLevel } from '../terminal/detect.js';

export function chalkAt(level: ColorLevel): ChalkInstance {
  return new (require('#lazy/theme/chalk-class') as typeof import('./chalk-class.js')).Chalk({ level });
}
