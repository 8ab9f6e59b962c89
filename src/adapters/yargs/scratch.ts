import { holdExit, unlessStalled } from '../../host/runtime/exit.js';
import { loadedExports } from '../../host/runtime/private-state.js';
import { isThenable } from '../../spec/thenable.js';
import { messageOf } from '../../system/errors.js';
import { isFacadeOf, readWholeLevel, scratchBelow, type Yargs } from './internals.js';
import type { Handler, Level } from './level.js';

// A subcommand's options exist only once its builder has run. It runs on a throwaway instance:
// yargs's own freeze and unfreeze do not fully restore a live instance.

const ignore = (): undefined => undefined;

/**
 * Points the real instance's methods at `scratch`, and returns a function that undoes this.
 * Some builders call the outer instance, since in a real run it is the same object as their parameter.
 */
function redirect(real: Yargs, scratch: Yargs): () => void {
  const prototype = Object.getPrototypeOf(real);
  const names = Object.getOwnPropertyNames(prototype).filter((name) => name !== 'constructor');
  const singletons = loadedExports().filter((exports) => isFacadeOf(real, exports));
  const undo = [real, ...singletons].flatMap((outer) =>
    names.map((name) => {
      const original = Object.getOwnPropertyDescriptor(outer, name);
      // Bound, not wrapped: commandDir finds its caller by the depth of the stack.
      const value = Reflect.get(scratch, name).bind(scratch);
      Object.defineProperty(outer, name, { value, configurable: true, writable: true });
      return (): unknown =>
        Reflect.get(outer, name) === value &&
        (original ? Object.defineProperty(outer, name, original) : Reflect.deleteProperty(outer, name));
    }),
  );
  return (): void => {
    for (const step of undo) step();
  };
}

/**
 * Runs a command's builder, but none of the host's handlers or middleware.
 * Unless it `waits`, the result has only what an async builder has declared at once.
 */
export function runBuilder(real: Yargs, parent: Level, handler: Handler, waits = true): Level | Promise<Level> {
  const scratch = scratchBelow(real, parent, handler);
  const capture = (): Level => readWholeLevel(scratch);
  const { builder } = handler;
  if (typeof builder !== 'function') {
    for (const [key, settings] of Object.entries(builder)) scratch.option(key, settings);
    return capture();
  }
  const undoRedirect = redirect(real, scratch);
  let onExit: (error: Error) => void = ignore;
  const releaseExit = holdExit((error) => onExit(error));
  const restore = (): void => {
    releaseExit();
    undoRedirect();
  };
  const fail = (cause: unknown): never => {
    throw new Error(`The builder of the command "${handler.original}" failed: ${messageOf(cause)}`, { cause });
  };
  let result: unknown;
  try {
    result = builder(scratch, false);
  } catch (error) {
    fail(error);
  } finally {
    if (!waits || !isThenable(result)) restore();
  }
  if (!waits && isThenable(result)) result.then(undefined, ignore);
  if (!waits || !isThenable(result)) return capture();
  // If the builder calls `process.exit` from a callback, its own promise never settles.
  const exited = new Promise((_, reject) => {
    onExit = reject;
  });
  const built = Promise.race([result, exited]).then(capture, fail);
  return unlessStalled(built, `The builder of the command "${handler.original}"`).finally(restore);
}
