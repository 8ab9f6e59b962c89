import type { KnownTool } from '../known-tool.js';
import { viteModes } from './vite.js';

const INTEGRATIONS =
  'alpinejs cloudflare deno lit markdoc mdx netlify node partytown preact react sitemap solid-js starlight svelte tailwind vercel vue';

export const astro: KnownTool = {
  name: 'astro',
  packages: ['astro'],
  // Not `check`, which offers to install a package, or `create-key`, which makes a key.
  pages: ['add', 'build', 'dev', 'preferences', 'preview', 'sync', 'telemetry'],
  extras: {
    '* --mode': { complete: viteModes },
    '* --port': { placeholder: 'port' },
    'add <...>': { complete: INTEGRATIONS.split(' ') },
  },
};
