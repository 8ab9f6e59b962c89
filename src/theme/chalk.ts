import type { ChalkInstance } from 'chalk';
import type { ColorLevel } from '../terminal/detect.js';

// A host has no chalk installed, so its types must stay out of every file whose declarations the package exports.

export function chalkAt(level: ColorLevel): ChalkInstance {
  return new (require('#lazy/theme/chalk-class') as typeof import('./chalk-class.js')).Chalk({ level });
}
