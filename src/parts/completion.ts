import type { Part } from '../host/options.js';
import type { PartCode } from '../host/parts.js';
import { predictors } from './predictors.js';

const code: PartCode = {
  ...predictors.code,
  cache: (): typeof import('../cache/index.js') => require('#lazy/cache/index'),
  command: (): typeof import('./completion/command.js') => require('#lazy/parts/completion/command'),
};

/** Tab completion: the answers to a shell, the scripts, and the `completion` command. */
export const completion: Part = { name: 'completion', code };
