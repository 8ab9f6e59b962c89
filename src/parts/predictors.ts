import type { Part } from '../host/options.js';
import type { PartCode } from '../host/parts.js';

const code: PartCode = {
  requests: (): typeof import('./completion/request.js') => require('#lazy/parts/completion/request'),
};

/** Only the answers to the scripts that `tabwright generate` writes. `completion` includes it. */
export const predictors: Part = { name: 'predictors', code };
