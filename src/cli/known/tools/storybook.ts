import type { KnownTool } from '../known-tool.js';

export const storybook: KnownTool = {
  name: 'storybook',
  packages: ['storybook'],
  unlisted: ['dev', 'build', 'index', 'tools', 'skills'],
  // It loads a native addon before it shows these.
  pages: ['dev', 'build', 'index'],
};
