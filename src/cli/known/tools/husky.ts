import type { KnownTool } from '../known-tool.js';

export const husky: KnownTool = {
  name: 'husky',
  packages: ['husky'],
  hasNoHelp: true,
  commands: [{ name: 'init', description: 'Set up Git hooks in this project' }],
};
