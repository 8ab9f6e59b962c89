import { isThenable } from '../../spec/thenable.js';
import { divertOutput } from '../../terminal/divert.js';
import { runTask, type Task } from '../take-over/task.js';
import type { Tree } from '../tree/tree.js';
import { openLine, questionOf } from './question.js';

// Runs the builders that tell whether a line asks for Tabwright's help. What they print must not end up in the JSON.

/** For a parse that can wait. The result is a promise if a builder or a `define` on the line is async. */
export function isAsked(tree: Tree, args: readonly string[], endsProcess: boolean): boolean | Promise<boolean> {
  let printed = '';
  const restoreOutput = divertOutput((text) => {
    printed += text;
  });
  let reading: unknown;
  try {
    reading = runTask(openLine(tree, args));
  } finally {
    if (!(reading instanceof Promise)) restoreOutput();
  }
  if (!(reading instanceof Promise)) return questionOf(tree, args) !== undefined;
  return reading.finally(restoreOutput).then(() => {
    const isOurs = questionOf(tree, args) !== undefined;
    // The host has gone on meanwhile, so the text may be its own.
    if (!isOurs || !endsProcess) process.stdout.write(printed);
    return isOurs;
  });
}

/** Runs a task up to the first step that would have to wait. Returns true if that step has already begun. */
function runWithoutWaiting(task: Task<void>): boolean {
  for (let state = task.next(); !state.done && !state.value.expectsPromise; ) {
    const result = state.value.run();
    if (isThenable(result)) return true;
    state = task.next(result);
  }
  return false;
}

/** For a parse that cannot wait, so that an async `define` has no say. */
export function seemsAsked(tree: Tree, args: readonly string[]): boolean {
  const restoreOutput = divertOutput(() => {});
  try {
    return runWithoutWaiting(openLine(tree, args)) || questionOf(tree, args) !== undefined;
  } finally {
    restoreOutput();
  }
}
