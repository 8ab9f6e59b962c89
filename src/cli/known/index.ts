import { basename, dirname, join, sep } from 'node:path';
import { binsOf, readManifest } from '../../projects/manifest.js';
import { isWithin, physical } from '../../system/paths.js';
import { finalTarget } from '../../system/shims.js';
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

/** Whether a project's tool comes from the package `name`. That needs no shim to be understood: their forms change. */
function isFromPackage(executable: string, name: string): boolean {
  const [bin, target] = [dirname(executable), finalTarget(executable)];
  const folder = join(dirname(bin), name);
  // Two packages may publish one command. Where a link or a shim can be followed, it tells which of them has got it.
  if (!isWithin(target, physical(bin)))
    return isWithin(target, physical(folder)) || target.replaceAll(sep, '/').includes(`/node_modules/${name}/`);
  return Object.hasOwn(binsOf(name, readManifest(folder)), basename(executable).replace(/\.(cmd|exe|ps1)$/i, ''));
}

export function findKnownTool(executable: string): KnownTool | undefined {
  const isFrom = (name: string): boolean => isFromPackage(executable, name);
  return KNOWN_TOOLS.find(({ name, packages }) => name === commandName(executable) && packages.some(isFrom));
}
