import { join } from 'node:path';
import { TOOLS } from './project.js';

// The packages that hold the executables; their parents' install scripts, which would link them, do not run.
export const BUN = join(TOOLS, '@oven/bun-linux-x64/bin/bun');
export const DENO = join(TOOLS, '@deno/linux-x64-glibc/deno');
export const nodeVersion = (version) => join(TOOLS, `node-${version}-x64/bin/node`);
