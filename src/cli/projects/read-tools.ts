import { availableParallelism } from 'node:os';
import { dependenciesOf, type Project } from '../../projects/manifest.js';
import { findTool, type Tool } from '../../projects/tools.js';
import type { Shell } from '../../spec/types.js';
import { messageOf } from '../../system/errors.js';
import { isWithin } from '../../system/paths.js';
import { sanitize } from '../../terminal/text.js';
import { otherFault, UnreadableProgram } from '../read/reading.js';
import type { ToolOutcome, ToolOutcomes } from './tool-table.js';
import { makeToolTable, savedOutcome } from './tool-table.js';

/** How many tools are read in parallel. They mostly wait for the disk, but a large one takes hundreds of megabytes. */
const AT_ONCE = Math.min(Math.max(availableParallelism(), 2), 4);
/** After this many milliseconds, a tool no longer holds back the tools after it. */
const SLOW_AFTER = 3000;

/** Slow tools included, no more than this many are read in parallel. */
const AT_MOST = AT_ONCE + 4;

/** Each tool's name, with the name of the dependency that provides it. */
export type Tools = ReadonlyMap<string, string>;

const NOT_LINKED: ToolOutcome = {
  verdict: 'failed',
  fault: { kind: 'missing module', reason: "It is not in this project's node_modules/.bin." },
};

export interface ToolOptions {
  readonly shell: Shell;
  /** The time limit for one start, in seconds. Giving one reads every tool again, as `force` does. */
  readonly timeout?: number;
  readonly force?: boolean;
}

/** The commands of a project's direct dependencies. */
export function toolsOf({ nearest, root }: Project): Tools {
  const dependencies = [...new Set([nearest, root])].flatMap(dependenciesOf);
  const pairs = dependencies.flatMap(({ name, bins = [] }) => bins.map((bin) => [bin, name] as const));
  return new Map(pairs.sort(([a], [b]) => (a < b ? -1 : 1)));
}

function linkedTool(name: string, { nearest, root }: Project): Tool | undefined {
  const tool = findTool(name, nearest);
  return tool && isWithin(tool.project, root) ? tool : undefined;
}

/** Reads the tool unless it is unchanged. */
async function readTool(name: string, project: Project, { shell, timeout, force }: ToolOptions): Promise<ToolOutcome> {
  const tool = linkedTool(name, project);
  if (!tool) return NOT_LINKED;
  const isForced = force || timeout !== undefined;
  try {
    const saved = isForced ? undefined : savedOutcome(tool, shell);
    return saved ?? (await makeToolTable(tool, shell, timeout, undefined, isForced));
  } catch (error) {
    const fault = error instanceof UnreadableProgram ? error.fault : otherFault(messageOf(error));
    const kept = savedOutcome(tool, shell);
    if (!kept || kept.verdict === 'failed') return { verdict: 'failed', fault };
    return { verdict: 'in part', reason: `It keeps its earlier table. ${fault.reason}` };
  }
}

/** The outcomes in the tools' order. A second executable with no help, such as a server, is no failure of its package. */
function thatCount(tools: Tools, outcomes: ToolOutcomes): ToolOutcomes {
  const names = [...tools.keys()];
  const hasFailed = (name: string): boolean => outcomes.get(name)?.verdict === 'failed';
  const counts = (name: string): boolean =>
    !hasFailed(name) || names.every((other) => tools.get(other) !== tools.get(name) || hasFailed(other));
  return new Map(names.filter(counts).map((name) => [name, outcomes.get(name) as ToolOutcome]));
}

/** What the cache says of each tool, with none started. Those in `enhanced` answer for themselves. */
export function savedOutcomes(tools: Tools, project: Project, shell: Shell, enhanced: readonly string[]): ToolOutcomes {
  const outcomeOf = (name: string): ToolOutcome => {
    const tool = linkedTool(name, project);
    if (!tool) return NOT_LINKED;
    return enhanced.includes(name) ? { verdict: 'whole' } : (savedOutcome(tool, shell) ?? { verdict: 'not read yet' });
  };
  return thatCount(tools, new Map([...tools.keys()].map((name) => [name, outcomeOf(name)])));
}

/** On a terminal, keeps one line that says which tools are being read. With none, it clears that line. */
function showProgress(read: number, total: number, running: readonly string[]): void {
  const { stderr } = process;
  if (!stderr.isTTY || process.env.TERM === 'dumb') return;
  const status = running.length > 0 ? sanitize(`  ${read} of ${total} tools read; reading ${running.join(', ')}`) : '';
  stderr.write(`\r\u001b[K${status.slice(0, (stderr.columns || 80) - 1)}`);
}

/** Resolves once the reading has ended or has become slow. */
function endedOrSlow(reading: Promise<unknown>): Promise<void> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, SLOW_AFTER);
    reading.then(() => clearTimeout(timer)).then(resolve);
  });
}

/** Reads a few tools at once. A terminal shows which are being read. */
export async function readTools(tools: Tools, project: Project, options: ToolOptions): Promise<ToolOutcomes> {
  const names = [...tools.keys()];
  const outcomes = new Map<string, ToolOutcome>();
  const running = new Set<string>();
  const draw = (): void => showProgress(outcomes.size, names.length, [...running]);
  const finish = (name: string, outcome: ToolOutcome): void => {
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
  return thatCount(tools, outcomes);
}
