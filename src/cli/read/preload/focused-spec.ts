import type { Host } from '../../../host/host.js';
import type { Task } from '../../../host/task.js';
import { Tree } from '../../../host/tree/tree.js';
import { findCommand } from '../../../spec/tree.js';
import type { Command, Spec } from '../../../spec/types.js';
import type { Focus } from '../focus.js';

/** The spec, with only the builders run that lead to the focus or lie below it. Adds their failures to `warnings`. */
export function* readFocusedSpec(host: Host, { path, isDeep }: Focus, warnings: string[]): Task<Spec> {
  const tree = new Tree(host, host.readTree(true));
  yield* tree.openPath(path);
  let command: Command | undefined = tree.toSpec();
  const names = path.map((word) => {
    command = command && findCommand(command, word);
    return command?.name ?? word;
  });
  if (isDeep || path.length > 0) warnings.push(...(yield* tree.openBelow(names)));
  return tree.toSpec();
}
