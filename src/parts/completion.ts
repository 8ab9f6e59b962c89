import type { Part } from '../host/options.js';
import type { PartCode } from '../host/parts.js';

const code: PartCode = {
  requests: (): typeof import('./completion/request.js') => require('#lazy/parts/completion/request'),
  command: (): typeof import('./completion/command.js') => require('#lazy/parts/completion/command'),
};

/** Tab completion: the answers to a shell, the scripts, and the `completion` command. */
export const completion: Part = { name: 'completion', code };
