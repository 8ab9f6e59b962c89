import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../../support/tools.js';
import { TOOLS } from './project.js';

// The packages that hold the executables; their parents' install scripts, which would link them, do not run.
export const BUN = join(TOOLS, '@oven/bun-linux-x64/bin/bun');
export const DENO = join(TOOLS, '@deno/linux-x64-glibc/deno');

export function nodeVersion(version) {
  const node = join(ROOT, '.shells/node', version, 'bin/node');
  if (!existsSync(node)) throw new Error(`Node ${version} is not installed. scripts/install-nodes.sh does that.`);
  return node;
}
