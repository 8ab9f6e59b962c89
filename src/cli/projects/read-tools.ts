import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { saveTable } from '../../cache/index.js';
import { HOOK_NAME } from '../../complete/script/hook-names.js';
import { dependenciesOf, type Project } from '../../projects/manifest.js';
import { findTool } from '../../projects/tools.js';
import { readSource } from '../../read/read-source.js';
import { reasonOf } from '../../read/reading.js';
import type { Shell } from '../../spec/types.js';
import { isWithin } from '../../system/paths.js';
import { sanitize } from '../../terminal/text.js';
import { scriptRelay } from '../relay/words.js';

/** How many tools are read in parallel. They mostly wait for the disk, but a large one takes hundreds of megabytes. */
const AT_ONCE = Math.min(Math.max(availableParallelism(), 2), 4);

/** The commands of a project's direct dependencies, and a warning about dependencies that are not installed. */
export function toolsOf({ nearest, root }: Project): { readonly names: string[]; readonly warnings: string[] } {
  const dependencies = [...new Set([nearest, root])].flatMap(dependenciesOf);
  const missing = [...new Set(dependencies.filter(({ bins }) => !bins).map(({ name }) => name))];
  const warning = existsSync(join(root, '.pnp.cjs'))
    ? "Yarn's Plug'n'Play makes no node_modules/.bin, so its tools do not complete."
    : `Not installed yet: ${sanitize(missing.join(', '))}. Their tools are read at their first TAB.`;
  return {
    names: [...new Set(dependencies.flatMap(({ bins }) => bins ?? []))].sort(),
    warnings: missing.length > 0 ? [warning] : [],
  };
}

/** Reads the tool and caches its table. Returns the outcome as text for the user. */
async function readTool(name: string, { nearest, root }: Project, shell: Shell, seconds?: number): Promise<string> {
  const tool = findTool(name, nearest);
  if (!tool || !isWithin(tool.project, root))
    return "does not complete. It is not in this project's node_modules/.bin.";
  try {
    const source = { kind: 'program', file: tool.executable } as const;
    const reading = await readSource(source, { cwd: tool.project, seconds });
    const { spec, inputs } = reading;
    saveTable(spec, { name: HOOK_NAME, shell, ...tool }, { inputs, relay: scriptRelay(spec) });
    const how = reading.method === 'help text' ? 'completes, from its help text' : 'completes';
    return reading.warnings.length > 0 ? `${how}, in part. ${reading.warnings[0]}` : how;
  } catch (error) {
    return `does not complete. ${reasonOf(error)}`;
  }
}

/** Reads a few tools at once, and prints a line for each, in order. A terminal also shows which are being read. */
export async function readTools(
  names: readonly string[],
  project: Project,
  shell: Shell,
  seconds?: number,
): Promise<void> {
  const { stdout, stderr } = process;
  const width = Math.max(...names.map(({ length }) => length));
  const waiting = [...names];
  const running = new Set<string>();
  const outcomes = new Map<string, string>();
  let printed = 0;
  const show = (): void => {
    if (stderr.isTTY) stderr.write('\r\u001b[K');
    for (let name = names[printed]; name !== undefined && outcomes.has(name); name = names[++printed])
      stdout.write(`${sanitize(`  ${name.padEnd(width)}  ${outcomes.get(name)}`)}\n`);
    const progress = `  ${outcomes.size} of ${names.length} read; reading ${[...running].join(', ')}`;
    if (stderr.isTTY && running.size > 0) stderr.write(sanitize(progress).slice(0, (stderr.columns || 80) - 1));
  };
  const work = async (): Promise<void> => {
    for (let name = waiting.shift(); name !== undefined; name = waiting.shift()) {
      running.add(name);
      show();
      outcomes.set(name, await readTool(name, project, shell, seconds));
      running.delete(name);
    }
    show();
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
}
