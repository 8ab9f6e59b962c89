import type { KnownTool } from '../known-tool.js';
import { viteModes } from './vite.js';

export const vitest: KnownTool = {
  name: 'vitest',
  packages: ['vitest'],
  extras: {
    '* --mode': { complete: (...asked) => ['test', ...viteModes(...asked)] },
    '* --environment': { complete: ['node', 'jsdom', 'happy-dom', 'edge-runtime'] },
    '* --pool': { complete: ['forks', 'threads', 'vmForks', 'vmThreads'] },
  },
};
