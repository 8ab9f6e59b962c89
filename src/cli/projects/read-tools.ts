import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { dependenciesOf, type Project } from '../../projects/manifest.js';
import { findTool } from '../../projects/tools.js';
import { reasonOf } from '../../read/reading.js';
import type { Shell } from '../../spec/types.js';
import { isWithin } from '../../system/paths.js';
import { sanitize } from '../../terminal/text.js';
import { showProgress } from './progress.js';
import { makeToolTable, savedOutcome, UNREADABLE } from './tool-table.js';

/** How many tools are read in parallel. They mostly wait for the disk, but a large one takes hundreds of megabytes. */
const AT_ONCE = Math.min(Math.max(availableParallelism(), 2), 4);
/** After this many milliseconds, a tool no longer holds back the tools after it. */
const SLOW_AFTER = 3000;

/** Slow tools included, no more than this many are read in parallel. */
const AT_MOST = AT_ONCE + 4;

/** Each tool's name, with the name of the dependency that provides it. */
export type Tools = ReadonlyMap<string, string>;

/** How well each tool completes, as a verdict and then perhaps a reason, in order of their names. */
export type Outcomes = ReadonlyMap<string, string>;

export const NOT_LINKED = "It is not in this project's node_modules/.bin.";

export interface ToolOptions {
  readonly shell: Shell;
  /** The time limit for one start, in seconds. Giving one reads every tool again, as `force` does. */
  readonly timeout?: number;
  readonly force?: boolean;
}

export function usesPlugAndPlay({ root }: Project): boolean {
  return existsSync(join(root, '.pnp.cjs'));
}

/** The commands of a project's direct dependencies, and a warning about dependencies that are not installed. */
export function toolsOf(project: Project): { readonly tools: Tools; readonly warnings: string[] } {
  const { nearest, root } = project;
  const dependencies = [...new Set([nearest, root])].flatMap(dependenciesOf);
  const missing = [...new Set(dependencies.filter(({ bins }) => !bins).map(({ name }) => name))];
  const warning = usesPlugAndPlay(project)
    ? "Yarn's Plug'n'Play makes no node_modules/.bin, so its tools do not complete."
    : `Not installed yet: ${sanitize(missing.join(', '))}. Their tools are read at their first TAB.`;
  const pairs = dependencies.flatMap(({ name, bins = [] }) => bins.map((bin) => [bin, name] as const));
  return {
    tools: new Map(pairs.sort(([a], [b]) => (a < b ? -1 : 1))),
    warnings: missing.length > 0 ? [warning] : [],
  };
}

/** Reads the tool unless it is unchanged, and returns the outcome as text for the user. */
async function readTool(name: string, { nearest, root }: Project, options: ToolOptions): Promise<string> {
  const { shell, timeout, force } = options;
  const tool = findTool(name, nearest);
  if (!tool || !isWithin(tool.project, root)) return `${UNREADABLE} ${NOT_LINKED}`;
  try {
    const saved = force || timeout !== undefined ? undefined : savedOutcome(tool, shell);
    return saved ?? (await makeToolTable(tool, shell, timeout));
  } catch (error) {
    return `${savedOutcome(tool, shell) ? 'completes in part. It keeps its earlier table.' : UNREADABLE} ${reasonOf(error)}`;
  }
}

/** Resolves once the reading has ended or has become slow. */
function endedOrSlow(reading: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, SLOW_AFTER);
    reading.then(() => clearTimeout(timer)).then(resolve);
  });
}

/** Reads a few tools at once. A terminal shows which are being read. */
export async function readTools(tools: Tools, project: Project, options: ToolOptions): Promise<Outcomes> {
  const names = [...tools.keys()];
  const outcomes = new Map<string, string>();
  const running = new Set<string>();
  const draw = (): void => showProgress(outcomes.size, names.length, [...running]);
  const finish = (name: string, outcome: string): void => {
    outcomes.set(name, outcome);
    running.delete(name);
    draw();
  };
  const waiting = [...names];
  const readings = new Set<Promise<void>>();
  const work = async (): Promise<void> => {
    for (let next = waiting.shift(); next !== undefined; next = waiting.shift()) {
      const name = next;
      running.add(name);
      draw();
      const reading = readTool(name, project, options).then((outcome) => finish(name, outcome));
      readings.add(reading);
      reading.then(() => readings.delete(reading));
      await endedOrSlow(reading);
      while (readings.size >= AT_MOST) await Promise.race(readings);
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  await Promise.all(readings);
  // A second executable with no help, such as a server, is no failure of its package.
  const hasFailed = (name: string): boolean => outcomes.get(name)?.startsWith(UNREADABLE) ?? false;
  const counts = (name: string): boolean =>
    !hasFailed(name) || names.every((other) => tools.get(other) !== tools.get(name) || hasFailed(other));
  return new Map(names.filter(counts).map((name) => [name, outcomes.get(name) as string]));
}
