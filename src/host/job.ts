import { failOpen } from './fail-open.js';
import { failure, type Outcome, printOutput } from './outcome.js';
import type { Handled, HostLine } from './own-line.js';
import { divertOutput, quietly } from './runtime/output.js';
import { takeOver } from './runtime/take-over.js';
import { call, recovering, runTask, type Task } from './task.js';

/** The work that one of Tabwright's lines asks for. */
export interface Job {
  readonly task: Task<Outcome>;
  readonly onError: (error: unknown) => Outcome;
  /** The user typed the line. Otherwise the program has passed it to its parser itself, in a test, a REPL or a bot. */
  readonly isTyped: boolean;
  /** The job shows help, which never ends a program that has turned exiting off. */
  readonly isHelp?: boolean;
  /** The caller ignores any other output, so the host need not be muted, which would cost a TAB milliseconds. */
  readonly keepsHostOutput?: boolean;
}

function endsProcess({ isTyped, isHelp }: Job, { exiting }: HostLine): boolean {
  return isTyped && !(isHelp && exiting === 'off');
}

/** Runs the job instead of the parse. */
export function runJob(job: Job, line: HostLine): Handled {
  if (endsProcess(job, line)) return { pending: takeOver(job, line.isAsync) };
  // A framework would neither wait for a slow pipe nor notice a full disk.
  const conclude = (outcome: Outcome): void =>
    line.conclude(job.isTyped && !line.collectsOutput ? printOutput(outcome) : outcome);
  const outcome = runTask(recovering(job.task, job.onError), (step) => quietly(step.run));
  if (outcome instanceof Promise) return { pending: outcome.then(conclude) };
  conclude(outcome);
  return {};
}

/**
 * Runs the job, if `findJob` finds that the line is ours. That reads the program's tree, so the result is a promise
 * while an async yargs builder has yet to tell.
 */
export function runJobIfAny(
  findJob: Task<Job | undefined>,
  line: HostLine,
): Handled | Promise<Handled | undefined> | undefined {
  const found = failOpen(() => quietly(() => runTask(findJob)));
  if (!(found instanceof Promise)) return found && runJob(found, line);
  // The host goes on meanwhile, so what is printed may be its own. It is held until it is known whether the host ends.
  let held = '';
  const restore = divertOutput((text) => {
    held += text;
  });
  const failed = (error: unknown): Job => ({
    task: call(() => failure(error), false),
    onError: failure,
    isTyped: line.isTyped(line.args),
    isHelp: true,
  });
  return found.catch(failed).then((job) => {
    restore();
    if (!job || !endsProcess(job, line)) process.stdout.write(held);
    return job && runJob(job, { ...line, isAsync: true });
  });
}
