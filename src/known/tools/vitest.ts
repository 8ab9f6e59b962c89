import type { KnownTool } from '../known-tool.js';
import { viteModes } from './vite.js';

export const vitest: KnownTool = {
  name: 'vitest',
  packages: ['vitest'],
  extras: {
    '* --mode': { complete: (folder, files) => [...new Set(['test', ...viteModes(folder, files)])] },
    '* --environment': { complete: ['node', 'jsdom', 'happy-dom', 'edge-runtime'] },
    '* --reporter': { complete: ['blob', 'default', 'dot', 'github-actions', 'json', 'junit', 'tap', 'verbose'] },
    '* --pool': { complete: ['forks', 'threads', 'vmForks', 'vmThreads'] },
  },
};
