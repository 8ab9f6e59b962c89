import { frame } from '../complete/format.js';
import type { Request } from '../complete/request.js';
import { generateTable } from '../complete/script.js';
import { writeCache } from '../install/cache.js';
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
  writeCache(cache, generateTable({ ...tree.toSpec(), name }, shell), program, process.argv[1]);
  return { stdout: frame([]) };
}
