import { saveTable } from '../../cache/index.js';
import { frame } from '../../complete/reply-format.js';
import type { Request } from '../../complete/request.js';
import type { Host } from '../../host/host.js';
import type { Outcome } from '../../host/outcome.js';
import type { Task } from '../../host/task.js';
import { Tree } from '../../host/tree/tree.js';
import type { Spec } from '../../spec/types.js';

/** The spec with every command, for a table. Invalid extras are skipped. */
export function* readTableSpec(host: Host): Task<Spec> {
  const tree = new Tree(host, host.readTree(false));
  yield* tree.openAll();
  return tree.toSpec();
}

/** Answers a loader's request for a table, by writing the table to the cache. */
export function* cacheTable(
  host: Host,
  { shell, program, cache, name, project }: Extract<Request, { verb: 'table' }>,
): Task<Outcome> {
  const spec = yield* readTableSpec(host);
  saveTable(spec, { name, shell, executable: program, project, folder: cache });
  return { stdout: frame([]) };
}
