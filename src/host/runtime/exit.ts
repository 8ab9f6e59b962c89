import { debug } from '../../system/debug.js';

/** Makes `process.exit` throw while the host's code runs only to be inspected. Returns a function that restores it. */
export function holdExit(onExit?: (error: Error) => void): () => void {
  const { exit } = process;
  let isHeld = true;
  process.exit = (code): never => {
    // Overlapping holds can be released in any order, so a released hold's stub may be reinstalled. It must then exit.
    if (!isHeld) return exit(code);
    const error = new Error(`it called process.exit(${code ?? ''})`);
    onExit?.(error);
    throw error;
  };
  return (): void => {
    isHeld = false;
    process.exit = exit;
  };
}

/** In seconds. A server or a timer may keep the process alive, although nothing will ever settle the promise. */
const LONGEST_WAIT = 30;

/** The error for work of the host's that never finishes. Unlike its other errors, this one fails the whole job. */
export class Stalled extends Error {}

/** Makes a promise of the host's reject, once it is clear that it will never settle. `work` names it in that error. */
export function unlessStalled<T>(result: PromiseLike<T>, work: string): Promise<T> {
  let giveUp = (): void => {};
  const stalled = new Promise<never>((_, reject) => {
    giveUp = (): void => reject(new Stalled(`${work} did not finish.`));
  });
  const timer = setTimeout(giveUp, LONGEST_WAIT * 1000).unref();
  process.once('beforeExit', giveUp);
  return Promise.race([result, stalled]).finally(() => {
    clearTimeout(timer);
    process.off('beforeExit', giveUp);
  });
}

/** Runs the author's code, which meanwhile can neither end the process nor crash it. */
export async function keepingAlive<T>(work: () => Promise<T>): Promise<T> {
  const note = (error: unknown): void => debug('error', error);
  process.on('uncaughtException', note).on('unhandledRejection', note);
  const releaseExit = holdExit();
  try {
    return await work();
  } finally {
    releaseExit();
    process.off('uncaughtException', note).off('unhandledRejection', note);
  }
}
