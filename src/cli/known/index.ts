import { isFromPackage } from '../../projects/tool-package.js';
import { commandName } from '../read/source.js';
import type { KnownTool } from './known-tool.js';
import { astro } from './tools/astro.js';
import { husky } from './tools/husky.js';
import { nest } from './tools/nest.js';
import { ng } from './tools/ng.js';
import { nx } from './tools/nx.js';
import { playwright } from './tools/playwright.js';
import { prisma } from './tools/prisma.js';
import { storybook } from './tools/storybook.js';
import { turbo } from './tools/turbo.js';
import { vite } from './tools/vite.js';
import { vitest } from './tools/vitest.js';
import { wrangler } from './tools/wrangler.js';

export const KNOWN_TOOLS: readonly KnownTool[] = [
  astro,
  husky,
  nest,
  ng,
  nx,
  playwright,
  prisma,
  storybook,
  turbo,
  vite,
  vitest,
  wrangler,
];

export function findKnownTool(executable: string): KnownTool | undefined {
  const isFrom = (name: string): boolean => isFromPackage(executable, name);
  return KNOWN_TOOLS.find(({ name, packages }) => name === commandName(executable) && packages.some(isFrom));
}
