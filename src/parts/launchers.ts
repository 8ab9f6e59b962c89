import type { Part } from '../host/options.js';
import type { PartCode } from '../host/parts.js';

const code: PartCode = {
  projects: (): typeof import('../projects/self-install.js') => require('#lazy/projects/self-install'),
};

/** Lets `npx app completion install` set up completion for a project's copy. It needs `completion`. */
export const launchers: Part = { name: 'launchers', code };
