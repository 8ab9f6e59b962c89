import type { KnownTool } from '../known-tool.js';

export const storybook: KnownTool = {
  name: 'storybook',
  packages: ['storybook'],
  // It loads a native addon before it shows these.
  pages: ['dev', 'build', 'index'],
};
