import type { Flag } from '../../spec/types.js';
import type { KnownTool } from '../known-tool.js';
import { viteModes } from './vite.js';

const INTEGRATIONS =
  'alpinejs cloudflare db markdoc mdx netlify node partytown preact react sitemap solid-js svelte tailwind vercel vue';

const MODE: Flag = { names: ['--mode'], placeholder: 'mode', description: 'Choose the .env files' };
const FORCE: Flag = { names: ['--force'], description: 'Discard the cached content' };
const SERVER: Flag[] = [
  { names: ['--port'], placeholder: 'port', description: 'Listen on this port' },
  { names: ['--host'], placeholder: 'address', takes: 'optional', description: 'Accept other machines' },
  { names: ['--open'], description: 'Show the site in a browser' },
];

export const astro: KnownTool = {
  name: 'astro',
  packages: ['astro'],
  // Astro loads a native addon before it shows a command's page, and a confined program cannot.
  commands: [
    { name: 'dev', flags: [...SERVER, MODE, FORCE] },
    { name: 'preview', flags: SERVER },
    {
      name: 'build',
      flags: [MODE, FORCE, { names: ['--outDir'], placeholder: 'dir', description: 'Write the site here' }],
    },
  ],
  extras: {
    '* --mode': { complete: viteModes },
    'add <...>': { complete: INTEGRATIONS.split(' ') },
  },
};
