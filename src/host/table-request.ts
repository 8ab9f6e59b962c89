import { frame } from '../complete/format.js';
import type { Request } from '../complete/request.js';
import { leaveTable } from '../install/cache.js';
import { ownFiles } from '../install/own-files.js';
import type { Host } from './host.js';
import type { Outcome } from './take-over.js';
import type { Task } from './task.js';
import { Tree } from './tree.js';

/** A loader's request. Wrong extras are left out, as in any TAB. */
export function* cacheTable(
  host: Host,
  { shell, program, cache, name }: Extract<Request, { verb: 'table' }>,
): Task<Outcome> {
  const tree = new Tree(host, host.readTree(false));
  yield* tree.openAll();
  const origin = { executable: program, script: process.argv[1], files: ownFiles() };
  leaveTable({ ...tree.toSpec(), name }, shell, origin, { folder: cache });
  return { stdout: frame([]) };
}
