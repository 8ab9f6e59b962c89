import type { Part } from '../host/options.js';
import type { PartCode } from '../host/parts.js';

const code: PartCode = {
  pages: (): typeof import('./help/page.js') => require('#lazy/parts/help/page'),
  themeShape: () => (require('#lazy/parts/help/theme-shape') as typeof import('./help/theme-shape.js')).themeShape,
};

/** Themed help pages and usage errors, with links and labels. */
export const help: Part = { name: 'help', code };
