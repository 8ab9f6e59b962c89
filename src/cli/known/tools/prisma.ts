import type { KnownTool } from '../known-tool.js';

const below = (parent: string, names: string): string[] => names.split(' ').map((name) => `${parent} ${name}`);

export const prisma: KnownTool = {
  name: 'prisma',
  packages: ['prisma'],
  pages: [...below('migrate', 'dev reset deploy status resolve diff'), ...below('db', 'pull push seed execute')],
};
